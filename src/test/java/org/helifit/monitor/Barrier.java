package org.helifit.monitor;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.helifit.engine.FaultHooks;
import org.helifit.study.ReplicaSource;

/** Holds the base fit at one replica until it is opened, and loses another for good. */
public final class Barrier implements FaultHooks, AutoCloseable {
  public static final String REASON = "<b>bad</b> luck";

  private final CompletableFuture<Boolean> opened = new CompletableFuture<>();
  private final int held;
  private final int lost;

  public Barrier(int held, int lost) {
    this.held = held;
    this.lost = lost;
  }

  @Override
  public ReplicaSource source(String study, ReplicaSource source) {
    return index -> {
      if (study.equals("base") && index == lost) {
        throw new IllegalStateException(REASON);
      }
      if (study.equals("base") && index == held) {
        opened.join();
      }
      return source.make(index);
    };
  }

  public void open() {
    opened.complete(true);
  }

  @Override
  public void close() {
    open();
  }

  /** The limit only keeps a broken build from hanging. */
  public static void await(Callable<Boolean> condition) throws Exception {
    long limit = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
    while (!condition.call()) {
      if (System.nanoTime() - limit > 0) {
        throw new AssertionError("the condition never came true");
      }
      Thread.sleep(50);
    }
  }
}
