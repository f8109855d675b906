package org.helifit.engine.cluster;

import java.util.Map;
import java.util.WeakHashMap;
import org.helifit.study.ReplicaSource;

/** Each replica source, serialized once for all workers and kept while its study uses it. */
final class SerializedSources {
  /** The message that makes a worker keep a source under this id. */
  record Entry(long id, byte[] bytes) {}

  private final Map<ReplicaSource, Entry> sources = new WeakHashMap<>();
  private long ids;

  synchronized Entry of(ReplicaSource source) {
    return sources.computeIfAbsent(source, this::serialize);
  }

  private Entry serialize(ReplicaSource source) {
    long id = ++ids;
    return new Entry(id, TaskCodec.encode(new TaskMessage.Keep(id, source)));
  }
}
