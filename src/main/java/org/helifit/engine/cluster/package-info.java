/**
 * Workers on other machines, on Pekko Cluster.
 *
 * <p>On the coordinator the {@code WorkerRegistry} admits worker processes. Each gets a {@code
 * WorkerSession}, whose {@code RemoteTaskSender} pulls tasks from the queue. Their counterparts in
 * the worker process are the {@code CoordinatorSession} and the {@code RemoteTaskRunner}. A {@code
 * ReliableChannel} on each side carries the {@code TaskMessage}s between sender and runner.
 */
package org.helifit.engine.cluster;
