package org.helifit.engine;

import java.util.Map;
import java.util.concurrent.ThreadFactory;
import java.util.stream.Stream;
import org.helifit.error.InputException;

/** The cores that this process may use: those of its batch job, not of the whole node. */
public final class Cores {
  private static final int MOST_THREADS = 4096;

  private Cores() {}

  /** Refuses a number of numerical threads below the least, or beyond any machine. */
  public static void requireThreads(String what, int count, int least) {
    if (count < least || count > MOST_THREADS) {
      throw new InputException(
          what + " must lie between " + least + " and " + MOST_THREADS + ", not " + count);
    }
  }

  public static int available() {
    return available(Runtime.getRuntime().availableProcessors(), System.getenv());
  }

  /** The JVM knows of affinity masks and control groups, but some schedulers use neither. */
  static int available(int visible, Map<String, String> environment) {
    return Stream.of("SLURM_CPUS_PER_TASK", "SLURM_CPUS_ON_NODE", "NCPUS", "PBS_NUM_PPN", "NSLOTS")
        .map(name -> environment.getOrDefault(name, ""))
        .filter(value -> value.matches("[1-9]\\d{0,5}"))
        .findFirst()
        .map(value -> Math.min(visible, Integer.parseInt(value)))
        .orElse(visible);
  }

  /** Parallel streams would take every visible core. It has effect only before the first one. */
  public static void share(int threads) {
    System.setProperty(
        "java.util.concurrent.ForkJoinPool.common.parallelism",
        Integer.toString(Math.max(1, threads - 1)));
  }

  /** Makes threads that do not keep the process alive. */
  public static ThreadFactory daemons(String name) {
    return work -> {
      Thread thread = new Thread(work, "helifit " + name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
