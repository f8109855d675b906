package org.helifit.engine.cluster;

import org.helifit.model.Job;
import org.helifit.study.ReplicaSource;

/** The payloads of a {@link Channel}. */
sealed interface Letter {
  record Keep(long id, ReplicaSource source) implements Letter {}

  /** No further task will name this source, unless it is sent again. */
  record Forget(long id) implements Letter {}

  record Replicas(long ticket, long source, int first, int count) implements Letter {}

  record Numbers(long ticket, Job job) implements Letter {}

  record Cancel(long ticket) implements Letter {}

  /** The result is a batch or rows of numbers, in the store's encoding. */
  record Done(long ticket, byte[] result) implements Letter {}

  record Failed(long ticket, String reason, boolean inputFault) implements Letter {}
}
