package org.helifit.engine.cluster;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.helifit.store.NumberRows;
import org.helifit.study.ReplicaSource;

/**
 * Each replica source, serialized once for all workers and kept while its study uses it. The
 * triangles of its quadratic forms are large and shared by many sources, so they are tables that
 * travel apart.
 */
final class SerializedSources {
  /**
   * The message that makes a worker keep a source or a table under this id.
   *
   * @param tables those that the worker must hold before it reads the message
   */
  record Entry(long id, byte[] bytes, List<Entry> tables) {}

  private final Map<ReplicaSource, Entry> sources = new WeakHashMap<>();
  private final Map<double[][], Entry> tables = new WeakHashMap<>();
  private long ids;

  synchronized Entry of(ReplicaSource source) {
    return sources.computeIfAbsent(source, this::serialize);
  }

  private Entry serialize(ReplicaSource source) {
    long id = ++ids;
    Map<Long, Entry> needed = new LinkedHashMap<>();
    byte[] bytes =
        TaskCodec.encode(
            new TaskMessage.Keep(id, source),
            rows -> {
              Entry table = tables.computeIfAbsent(rows, SerializedSources::table);
              needed.put(table.id(), table);
              return table.id();
            });
    return new Entry(id, bytes, List.copyOf(needed.values()));
  }

  /** Its id is a digest, so that equal tables have one; it is negative, unlike those of sources. */
  private static Entry table(double[][] rows) {
    long id =
        ByteBuffer.wrap(DigestUtils.sha256(NumberRows.encode(rows))).getLong() | Long.MIN_VALUE;
    return new Entry(id, TaskCodec.encode(new TaskMessage.Table(id, rows)), List.of());
  }
}
