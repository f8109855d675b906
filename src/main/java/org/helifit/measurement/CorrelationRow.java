package org.helifit.measurement;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A point's row in a correlation matrix of statistical errors. Since each point carries its own
 * row, any selection of points keeps just its part of the matrix.
 *
 * @param group the name of a matrix that spans several sets, or {@link #OWN_SET}
 * @param index the point's place in the matrix
 * @param entries its correlation with each point of the matrix
 */
public record CorrelationRow(String group, int index, double[] entries) {
  /** The group of a matrix that holds the points of one set alone. */
  public static final String OWN_SET = "";

  /**
   * The errors of one set's points, each with its row of a matrix; unchanged if that has no rows.
   */
  static List<Errors> attach(double[][] matrix, List<Errors> points) {
    return matrix.length == 0
        ? points
        : IntStream.range(0, points.size())
            .mapToObj(i -> points.get(i).with(new CorrelationRow(OWN_SET, i, matrix[i])))
            .toList();
  }

  public boolean spansSets() {
    return !group.equals(OWN_SET);
  }

  /** The correlation with another point, which is 0 outside this matrix. */
  public double with(@Nullable CorrelationRow other, boolean sameSet) {
    return other != null && group.equals(other.group) && (sameSet || spansSets())
        ? entries[other.index]
        : 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CorrelationRow row
        && group.equals(row.group)
        && index == row.index
        && Arrays.equals(entries, row.entries);
  }

  @Override
  public int hashCode() {
    return Objects.hash(group, index, Arrays.hashCode(entries));
  }

  @Override
  public String toString() {
    return group + "[" + index + "]" + Arrays.toString(entries);
  }
}
