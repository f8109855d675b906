package org.helifit.store;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.helifit.model.Replica;

/** Consecutive replicas: those that were made, and those that failed, each in index order. */
public record Batch(List<Replica> replicas, List<Lost> lost) {

  /** A replica that failed. */
  public record Lost(int index, String reason) {}

  public int size() {
    return replicas.size() + lost.size();
  }

  /**
   * Big-endian: the two counts and the width, then index, variant and parameters of each replica,
   * then the failures. The replicas' extras fill the rest, if there are any.
   */
  public byte[] encode() {
    int width = replicas.isEmpty() ? 0 : replicas.get(0).parameters().length;
    ByteBuffer made =
        ByteBuffer.allocate(3 * Integer.BYTES + replicas.size() * Double.BYTES * (1 + width));
    made.putInt(replicas.size()).putInt(lost.size()).putInt(width);
    for (Replica replica : replicas) {
      made.putInt(replica.index()).putInt(replica.variant());
      for (double parameter : replica.parameters()) {
        made.putDouble(parameter);
      }
    }
    int extras = replicas.isEmpty() ? 0 : replicas.get(0).extras().length;
    if (lost.isEmpty() && extras == 0) {
      return made.array();
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream(made.capacity());
    out.writeBytes(made.array());
    for (Lost failure : lost) {
      byte[] reason = failure.reason().getBytes(StandardCharsets.UTF_8);
      out.writeBytes(
          ByteBuffer.allocate(2 * Integer.BYTES)
              .putInt(failure.index())
              .putInt(reason.length)
              .array());
      out.writeBytes(reason);
    }
    ByteBuffer rest = ByteBuffer.allocate(replicas.size() * extras * Double.BYTES);
    DoubleBuffer numbers = rest.asDoubleBuffer();
    replicas.forEach(replica -> numbers.put(replica.extras()));
    out.writeBytes(rest.array());
    return out.toByteArray();
  }

  public static Batch decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int made = in.getInt();
    int failed = in.getInt();
    int width = in.getInt();
    Batch batch = new Batch(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < made; i++) {
      Replica replica = new Replica(in.getInt(), in.getInt(), new double[width]);
      for (int j = 0; j < width; j++) {
        replica.parameters()[j] = in.getDouble();
      }
      batch.replicas.add(replica);
    }
    for (int i = 0; i < failed; i++) {
      int index = in.getInt();
      byte[] reason = new byte[in.getInt()];
      in.get(reason);
      batch.lost.add(new Lost(index, new String(reason, StandardCharsets.UTF_8)));
    }
    DoubleBuffer rest = in.asDoubleBuffer();
    if (rest.hasRemaining()) {
      int extras = rest.remaining() / made;
      batch.replicas.replaceAll(
          replica -> {
            double[] own = new double[extras];
            rest.get(own);
            return new Replica(replica.index(), replica.variant(), replica.parameters(), own);
          });
    }
    return batch;
  }
}
