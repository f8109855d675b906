package org.helifit.statistics;

import org.helifit.model.Replica;

/**
 * A statistic that takes replicas one at a time, in memory that does not grow with their number.
 * Given them in index order, it repeats to the last bit. Not thread-safe.
 *
 * @param <S> its immutable summary
 */
public interface Accumulator<S> {
  void add(Replica replica);

  /** Of the replicas so far; there must be one. */
  S summary();
}
