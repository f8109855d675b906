package org.helifit.statistics;

import java.util.List;
import org.helifit.model.Replica;

/**
 * A statistic that takes replicas batch by batch, in memory that does not grow with their number.
 * Given the same batches in the same order, it repeats to the last bit.
 *
 * @param <S> its immutable summary
 */
public interface Accumulator<S> {
  /**
   * Does the costly part of the work on one or more replicas, which changes nothing and may run on
   * any thread. The step that it returns adds the batch; only one thread at a time may run steps or
   * summarize.
   */
  Runnable prepare(List<Replica> batch);

  /** Of the replicas so far; there must be one. */
  S summary();
}
