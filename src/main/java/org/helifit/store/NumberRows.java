package org.helifit.store;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A job's result as bytes: a count of rows, then each row's length and numbers. */
public final class NumberRows {
  private NumberRows() {}

  public static byte[] encode(double[][] rows) {
    int numbers = Arrays.stream(rows).mapToInt(row -> row.length).sum();
    ByteBuffer out =
        ByteBuffer.allocate(Integer.BYTES * (1 + rows.length) + Double.BYTES * numbers)
            .putInt(rows.length);
    for (double[] row : rows) {
      out.putInt(row.length).asDoubleBuffer().put(row);
      out.position(out.position() + Double.BYTES * row.length);
    }
    return out.array();
  }

  public static double[][] decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    double[][] rows = new double[in.getInt()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new double[in.getInt()];
      in.asDoubleBuffer().get(rows[i]);
      in.position(in.position() + Double.BYTES * rows[i].length);
    }
    return rows;
  }
}
