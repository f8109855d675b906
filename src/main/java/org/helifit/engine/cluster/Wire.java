package org.helifit.engine.cluster;

import org.apache.pekko.actor.typed.ActorRef;
import org.helifit.store.Build;
import org.jspecify.annotations.Nullable;

/**
 * The messages that helifit itself sends between machines; any of them may be lost. Tasks and
 * results go through a {@link ReliableChannel}. Hello and Farewell must keep their class names and
 * fields, so that different versions can tell each other that they differ.
 */
sealed interface Wire {

  /**
   * A worker process offers itself, until it has an answer.
   *
   * @param incarnation tells it from an earlier process at its address
   * @param code its {@link Build#CODE}; null from a version that sends none
   */
  record Hello(
      ActorRef<CoordinatorSession.Command> worker,
      long incarnation,
      Build build,
      @Nullable String code,
      int threads)
      implements Wire, WorkerRegistry.Command {}

  /** The worker may join the cluster. */
  record Welcome(ActorRef<WorkerSession.Command> session, ActorRef<ReliableChannel.Command> channel)
      implements Wire, CoordinatorSession.Command {}

  /** The sender ends the session. */
  record Farewell(Cause cause, String text)
      implements Wire, CoordinatorSession.Command, WorkerSession.Command {}

  /** Why a session ends. */
  enum Cause {
    /** The campaign is over. */
    ENDED,
    /** The worker was told to stop. */
    LEFT,
    /** The worker is not wanted. */
    REFUSED,
    /** One of them cannot go on. */
    BROKEN,
    /** They lost touch; the worker may come back. */
    LOST
  }

  /**
   * One end of a channel is alive.
   *
   * @param sent how many chunks it has sent before this heartbeat
   * @param round how often it has gone back to send chunks again
   * @param received how many chunks it has
   */
  record Heartbeat(ActorRef<ReliableChannel.Command> sender, long sent, int round, long received)
      implements Wire, ReliableChannel.Command {}

  /** A piece of a message. The pieces of all messages are numbered in one row, from 0. */
  record Chunk(long number, byte[] bytes, boolean last) implements Wire, ReliableChannel.Command {}

  /** The sender has the first so many chunks. */
  record Receipt(long received) implements Wire, ReliableChannel.Command {}

  /** The sender has only the first so many chunks; the next was lost in this round. */
  record Resend(int round, long received) implements Wire, ReliableChannel.Command {}
}
