package org.helifit.study;

import java.util.List;
import java.util.Optional;
import org.helifit.model.Replica;

/** Makes numbered replicas, each a pure function of its number. Thread-safe. */
@FunctionalInterface
public interface ReplicaSource {
  Replica make(int index);

  /** Consecutive replicas, the same as one by one, if it is quicker to make them together. */
  default Optional<List<Replica>> makeTogether(int first, int count) {
    return Optional.empty();
  }
}
