package org.helifit.engine;

import org.helifit.statistics.Accumulator;
import org.helifit.study.ReplicaSource;

/** Where a test can step between the engine and its numerical work, to make that fail. */
public interface FaultHooks {
  FaultHooks NONE = new FaultHooks() {};

  default <R> R compute(Task<R> task) {
    return task.compute();
  }

  default ReplicaSource source(String study, ReplicaSource source) {
    return source;
  }

  default <S> Accumulator<S> accumulator(String study, Accumulator<S> accumulator) {
    return accumulator;
  }
}
