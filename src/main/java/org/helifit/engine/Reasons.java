package org.helifit.engine;

import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** Failures as users read them. */
public final class Reasons {
  public static final String OUT_OF_MEMORY =
      "out of memory; raise the heap (HELIFIT_JAVA_OPTS=-Xmx...) or use fewer workers. Finished work is kept";

  private static final int DEEPEST_CAUSE = 20;

  private Reasons() {}

  /** Whether the heap is behind a failure, however that is wrapped. It allocates nothing. */
  public static boolean isOutOfMemory(Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0;
        cause != null && !(cause instanceof OutOfMemoryError) && depth < DEEPEST_CAUSE;
        depth++) {
      cause = cause.getCause();
    }
    return cause instanceof OutOfMemoryError;
  }

  /** The failure without the wrappers that futures and parallel streams put around it. */
  public static Throwable cause(Throwable failure) {
    Throwable inner = failure.getCause();
    boolean wrapper =
        failure instanceof CompletionException
            || failure instanceof ExecutionException
            || inner != null
                && inner.getClass() == failure.getClass()
                && inner.toString().equals(failure.getMessage());
    return wrapper && inner != null ? cause(inner) : failure;
  }

  public static String of(Throwable failure) {
    Throwable cause = cause(failure);
    if (isOutOfMemory(cause)) {
      return OUT_OF_MEMORY;
    }
    String message = cause.getMessage();
    return message == null || cause instanceof Error ? cause.toString() : message;
  }
}
