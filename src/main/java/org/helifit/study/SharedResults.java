package org.helifit.study;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * Results that several studies need, started once for each key. They are held softly, so that a
 * long scan cannot fill the heap; one that was dropped or has failed is started again.
 */
public final class SharedResults<V> {
  private final Map<Object, SoftReference<CompletableFuture<V>>> results = new HashMap<>();

  /** The size at which the keys of dropped results are next removed. */
  private int sweepAt;

  public synchronized CompletableFuture<V> get(Object key, Supplier<CompletableFuture<V>> start) {
    SoftReference<CompletableFuture<V>> reference = results.get(key);
    CompletableFuture<V> result = reference == null ? null : reference.get();
    if (result == null || result.isCompletedExceptionally()) {
      result = start.get();
      if (results.size() >= sweepAt) {
        results.values().removeIf(held -> held.refersTo(null));
        sweepAt = 2 * results.size() + 1;
      }
      results.put(key, new SoftReference<>(result));
    }
    return result;
  }
}
