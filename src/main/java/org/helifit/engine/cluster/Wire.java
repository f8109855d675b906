package org.helifit.engine.cluster;

import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.delivery.ConsumerController;
import org.helifit.store.Build;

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
   */
  record Hello(
      ActorRef<CoordinatorSession.Command> worker, long incarnation, Build build, int threads)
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
   * @param consumer where the other end's chunks should go
   * @param receivedBytes the size of all the messages that have arrived there whole
   */
  record Heartbeat(
      ActorRef<ReliableChannel.Command> sender,
      ActorRef<ConsumerController.Command<byte[]>> consumer,
      long receivedBytes)
      implements Wire, ReliableChannel.Command {}
}
