package org.helifit.engine;

import java.lang.ref.SoftReference;

/**
 * Notices a full heap. In one, the handling of an OutOfMemoryError can fail too, and then nobody
 * hears of it. But the JVM clears all soft references before it throws one, which gives it away.
 */
final class HeapWatch {
  private static final int RESERVE_BYTES = 256 << 10;

  /** Beyond this share, the collector takes most of the time. */
  private static final double FULL = 0.9;

  private final OutOfMemoryError exhausted = new OutOfMemoryError("Java heap space");
  private SoftReference<byte[]> reserve = new SoftReference<>(new byte[RESERVE_BYTES]);

  /** To be called often, since the JVM also clears a soft reference that is left unused. */
  void check() {
    if (reserve.get() == null) {
      Runtime runtime = Runtime.getRuntime();
      runtime.gc();
      if (runtime.totalMemory() - runtime.freeMemory() > FULL * runtime.maxMemory()) {
        throw exhausted;
      }
      reserve = new SoftReference<>(new byte[RESERVE_BYTES]);
    }
  }
}
