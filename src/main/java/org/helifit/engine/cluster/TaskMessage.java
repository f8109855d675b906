package org.helifit.engine.cluster;

import org.helifit.numerics.Job;
import org.helifit.study.ReplicaSource;

/** What a {@link ReliableChannel} carries. A ticket is the queue's number for a task. */
sealed interface TaskMessage {
  /** The worker is to keep this source, which later tasks name by its id. */
  record Keep(long id, ReplicaSource source) implements TaskMessage {}

  /** The worker is to keep this table, which later sources name by its id. */
  record Table(long id, double[][] rows) implements TaskMessage {}

  /** Nothing further will name this source or table, unless it is sent again. */
  record Forget(long id) implements TaskMessage {}

  record Replicas(long ticket, long source, int first, int count) implements TaskMessage {}

  record Numbers(long ticket, Job job) implements TaskMessage {}

  record Cancel(long ticket) implements TaskMessage {}

  /** What a running task has said of itself. */
  record Working(long ticket, String step, double fraction) implements TaskMessage {}

  /** The result is a batch or rows of numbers, in the store's encoding. */
  record Done(long ticket, byte[] result) implements TaskMessage {}

  record Failed(long ticket, String reason, boolean inputFault) implements TaskMessage {}
}
