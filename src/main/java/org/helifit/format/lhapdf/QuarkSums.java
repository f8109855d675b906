package org.helifit.format.lhapdf;

import java.util.Arrays;
import java.util.List;
import org.helifit.collinear.Flavours;

/** Some sets, such as JAM15, give q + qbar under the id 900 + that of the quark. */
final class QuarkSums {
  private static final int OFFSET = 900;

  private QuarkSums() {}

  /** The block with a column for each quark and antiquark that its sums imply. */
  static Subgrid resolve(Subgrid block, double[] ids) {
    List<Integer> columns = Arrays.stream(ids).mapToObj(id -> (int) id).toList();
    Subgrid resolved = block;
    for (int quark = Flavours.DOWN; quark <= Flavours.TOP; quark++) {
      int sum = columns.indexOf(OFFSET + quark);
      for (int id : new int[] {quark, -quark}) {
        if (sum >= 0 && !columns.contains(id)) {
          resolved = withColumn(resolved, id, sum, columns.indexOf(-id));
        }
      }
    }
    return resolved;
  }

  /** The new column is the sum less the partner, or half of the sum if there is no partner. */
  private static Subgrid withColumn(Subgrid block, int id, int sum, int partner) {
    int width = block.places().length;
    int[] places = Arrays.copyOf(block.places(), width + 1);
    places[width] = Flavours.index(id);
    double[][] values = new double[block.values().length][block.x().size() * (width + 1)];
    for (int scale = 0; scale < values.length; scale++) {
      for (int knot = 0; knot < block.x().size(); knot++) {
        double[] row =
            Arrays.copyOfRange(block.values()[scale], knot * width, knot * width + width + 1);
        row[width] = partner < 0 ? row[sum] / 2 : row[sum] - row[partner];
        System.arraycopy(row, 0, values[scale], knot * row.length, row.length);
      }
    }
    return new Subgrid(
        block.x(),
        block.q2(),
        places,
        values,
        block.onlySums() || partner < 0 && Math.abs(id) <= Flavours.STRANGE);
  }
}
