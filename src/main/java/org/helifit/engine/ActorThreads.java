package org.helifit.engine;

import com.typesafe.config.Config;
import java.lang.Thread.UncaughtExceptionHandler;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.pekko.actor.LightArrayRevolverScheduler;
import org.apache.pekko.dispatch.DispatcherPrerequisites;
import org.apache.pekko.dispatch.ExecutorServiceConfigurator;
import org.apache.pekko.dispatch.ExecutorServiceFactory;
import org.apache.pekko.dispatch.ForkJoinExecutorConfigurator;
import org.apache.pekko.dispatch.MonitorableThreadFactory;
import org.apache.pekko.dispatch.ThreadPoolExecutorConfigurator;
import org.apache.pekko.event.LoggingAdapter;

/**
 * Pekko's threads, except that a full heap is first told to the process's own handler: Pekko's
 * needs memory, so it may fail in turn. engine.conf names the two classes.
 */
final class ActorThreads {
  private ActorThreads() {}

  /** The executor of a dispatcher, of the kind that its key {@code pool} names. */
  static final class Pool extends ExecutorServiceConfigurator {
    private final ExecutorServiceConfigurator pool;

    Pool(Config config, DispatcherPrerequisites prerequisites) {
      super(config, prerequisites);
      String kind = config.getString("pool");
      pool =
          kind.equals("fork-join-executor")
              ? new ForkJoinExecutorConfigurator(config.getConfig(kind), prerequisites)
              : new ThreadPoolExecutorConfigurator(config.getConfig(kind), prerequisites);
    }

    @Override
    public ExecutorServiceFactory createExecutorServiceFactory(String id, ThreadFactory threads) {
      return pool.createExecutorServiceFactory(id, watched(threads));
    }
  }

  static final class Timers extends LightArrayRevolverScheduler {
    Timers(Config config, LoggingAdapter log, ThreadFactory threads) {
      super(config, log, watched(threads));
    }
  }

  private static ThreadFactory watched(ThreadFactory threads) {
    UncaughtExceptionHandler process = Thread.getDefaultUncaughtExceptionHandler();
    if (process == null || !(threads instanceof MonitorableThreadFactory pekko)) {
      return threads;
    }
    return new MonitorableThreadFactory(
        pekko.name(),
        pekko.daemonic(),
        pekko.contextClassLoader(),
        (thread, failure) -> {
          if (Reasons.isOutOfMemory(failure)) {
            process.uncaughtException(thread, failure);
          }
          pekko.exceptionHandler().uncaughtException(thread, failure);
        },
        new AtomicLong());
  }
}
