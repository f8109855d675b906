package org.helifit.study;

import org.helifit.model.Replica;

/** Makes numbered replicas, each a pure function of its number. Thread-safe. */
@FunctionalInterface
public interface ReplicaSource {
  Replica make(int index);
}
