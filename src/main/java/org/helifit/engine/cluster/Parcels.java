package org.helifit.engine.cluster;

import java.util.Map;
import java.util.WeakHashMap;
import org.helifit.study.ReplicaSource;

/** Each replica source, serialized once for all workers and kept while its study uses it. */
final class Parcels {
  /** The letter that makes a worker keep a source under this id. */
  record Parcel(long id, byte[] letter) {}

  private final Map<ReplicaSource, Parcel> parcels = new WeakHashMap<>();
  private long ids;

  synchronized Parcel of(ReplicaSource source) {
    return parcels.computeIfAbsent(source, this::pack);
  }

  private Parcel pack(ReplicaSource source) {
    long id = ++ids;
    return new Parcel(id, Codec.encode(new Letter.Keep(id, source)));
  }
}
