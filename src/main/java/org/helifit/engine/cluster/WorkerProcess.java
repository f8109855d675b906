package org.helifit.engine.cluster;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorSystem;
import org.helifit.engine.ActorConfiguration;
import org.helifit.engine.Engine;
import org.helifit.engine.FaultHooks;
import org.helifit.error.InputException;
import org.helifit.store.Build;
import org.jspecify.annotations.Nullable;

/**
 * Works for a coordinator until its campaign ends. After losing touch it starts afresh, with a new
 * actor system, since a cluster never takes a member back.
 */
public final class WorkerProcess {
  /**
   * Whom to work for, and how.
   *
   * @param advertised where the coordinator reaches this process; null to find that out
   * @param waitLimit how long to wait for a coordinator that is not there yet, or any more
   * @param code this build's {@link Build#CODE}, which must be the coordinator's
   */
  public record Options(
      Endpoint coordinator,
      @Nullable Endpoint advertised,
      Security security,
      int threads,
      Duration waitLimit,
      String code,
      FaultHooks hooks) {}

  /**
   * How the work ended.
   *
   * @param orderly whether the campaign ended, or this process was told to leave
   */
  public record Ending(boolean orderly, String text) {}

  private static final Duration PROBE_INTERVAL = Duration.ofMillis(250);
  private static final Duration LONGEST_EXIT = Duration.ofSeconds(5);
  private static final Wire.Farewell LEFT = new Wire.Farewell(Wire.Cause.LEFT, "left");

  private final Options options;
  private final Consumer<String> news;
  private final Config overrides;
  private final CompletableFuture<Boolean> leaving = new CompletableFuture<>();
  private final CompletableFuture<Boolean> over = new CompletableFuture<>();

  /** Tells {@code news} when it waits, joins or loses touch. */
  public WorkerProcess(Options options, Consumer<String> news) {
    this(options, news, ConfigFactory.empty());
  }

  WorkerProcess(Options options, Consumer<String> news, Config overrides) {
    this.options = options;
    this.news = news;
    this.overrides = overrides;
    options.security().requireFor(options.coordinator());
    Endpoint advertised = options.advertised();
    if (advertised != null) {
      if (advertised.address().isAnyLocalAddress()) {
        throw new InputException(
            "--advertise needs an address that the coordinator can call, not " + advertised);
      }
      options.security().requireFor(advertised);
    }
  }

  /**
   * Returns when there is no more to do.
   *
   * @throws InputException if the certificates or the version keep this worker out
   */
  public Ending run() {
    try {
      Wire.Farewell farewell = awaitAndWork();
      while (farewell.cause() == Wire.Cause.LOST) {
        news.accept(farewell.text());
        farewell = awaitAndWork();
      }
      if (farewell.cause() == Wire.Cause.REFUSED) {
        throw new InputException(farewell.text());
      }
      return new Ending(farewell.cause() != Wire.Cause.BROKEN, farewell.text());
    } finally {
      over.complete(true);
    }
  }

  /** From another thread: hands the tasks back at once, and waits briefly until that is done. */
  public void leave() {
    leaving.complete(true);
    completesWithin(over, LONGEST_EXIT);
  }

  /** Waits for the coordinator, and works for it once. */
  private Wire.Farewell awaitAndWork() {
    long deadline = System.nanoTime() + options.waitLimit().toNanos();
    String coordinator = "the coordinator at " + options.coordinator();
    String seconds = options.waitLimit().toSeconds() + " s";
    boolean seenWithoutTls = false;
    boolean announced = false;
    do {
      try {
        TlsProbe probe = TlsProbe.at(options.coordinator());
        Optional<String> mismatch = probe.mismatch(options.security());
        if (mismatch.isEmpty()) {
          return runSession(probe.local(), Duration.ofNanos(deadline - System.nanoTime()));
        }
        // A coordinator that starts or dies during a probe looks like one without TLS.
        if (seenWithoutTls || probe.certificate() != null) {
          throw new InputException(coordinator + " " + mismatch.get());
        }
        seenWithoutTls = true;
      } catch (IOException e) {
        seenWithoutTls = false;
        if (System.nanoTime() - deadline >= 0) {
          return new Wire.Farewell(
              Wire.Cause.BROKEN,
              (coordinator + " did not answer within " + seconds + " (" + e.getMessage() + ")")
                  + "; is 'helifit run --listen' running there? --wait sets the time");
        }
        if (!announced) {
          news.accept("waiting up to " + seconds + " for " + coordinator);
          announced = true;
        }
      }
    } while (!completesWithin(leaving, PROBE_INTERVAL));
    return LEFT;
  }

  /** Joins from this address, if the coordinator answers in the time that remains. */
  private Wire.Farewell runSession(InetAddress local, Duration remaining) {
    CoordinatorSession.Outcome outcome = new CoordinatorSession.Outcome();
    Config config = ActorConfiguration.of(overrides.withFallback(transport(local)), 1);
    ActorSystem<CoordinatorSession.Command> system =
        ActorSystem.create(CoordinatorSession.create(options, outcome), Engine.SYSTEM, config);
    CompletableFuture<?> stopped = system.getWhenTerminated().toCompletableFuture();
    Wire.Farewell crash =
        new Wire.Farewell(
            Wire.Cause.BROKEN, "the actor system stopped, perhaps for lack of memory");
    stopped.whenComplete((done, failure) -> outcome.end().complete(crash));
    leaving.thenRun(() -> system.tell(CoordinatorSession.Signal.LEAVE));
    try {
      String self = Transport.nameOf(system.address());
      Duration least = ReliableChannel.silenceLimit(config);
      Duration time = remaining.compareTo(least) > 0 ? remaining : least;
      if (!completesWithin(CompletableFuture.anyOf(outcome.welcomed(), outcome.end()), time)) {
        return unanswered(self);
      }
      if (outcome.welcomed().isDone()) {
        news.accept("working for " + options.coordinator() + " as " + self);
      }
      return outcome.end().join();
    } finally {
      system.terminate();
      completesWithin(stopped, LONGEST_EXIT);
    }
  }

  private Wire.Farewell unanswered(String self) {
    return new Wire.Farewell(
        Wire.Cause.BROKEN,
        options.coordinator()
            + " took the connection but sent no answer: its campaign has ended, it is no helifit"
            + (" run, or it cannot call this worker back at " + self)
            + " (open the firewall, or give --advertise HOST:PORT)");
  }

  private Config transport(InetAddress local) {
    Endpoint advertised = options.advertised();
    if (advertised == null) {
      return Transport.ofWorker(local, new InetSocketAddress(local, 0), options.security());
    }
    // Behind address translation the advertised address is not this machine's own.
    InetAddress own =
        Transport.isOfThisMachine(advertised.address()) ? advertised.address() : local;
    InetSocketAddress bound = new InetSocketAddress(own, advertised.port());
    Transport.requireFree(bound, advertised.toString());
    return Transport.ofWorker(advertised.address(), bound, options.security());
  }

  private static boolean completesWithin(CompletableFuture<?> event, Duration time) {
    return event
        .handle((value, failure) -> true)
        .completeOnTimeout(false, time.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }
}
