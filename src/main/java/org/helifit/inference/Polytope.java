package org.helifit.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.helifit.numerics.Vectors;

/**
 * The allowed region: lower[k] <= rows[k] . point <= upper[k] for every k. The bounds of the priors
 * come first, in the order of their parameters.
 *
 * @param names of the constraint behind each further face
 */
public record Polytope(double[][] rows, double[] lower, double[] upper, List<String> names) {
  /** Constraints are tightened by this much of their terms, so that rounding cannot break them. */
  private static final double ROUNDING = 1e-9;

  /** The bounds of the priors and the constraints, on the free parameters. */
  static Polytope of(FreeParameters free, List<LinearConstraint> constraints) {
    List<LinearConstraint> faces = new ArrayList<>();
    List<Prior> priors = free.freePriors();
    for (int i = 0; i < priors.size(); i++) {
      if (priors.get(i).bounded()) {
        double[] row = new double[priors.size()];
        row[i] = 1;
        faces.add(new LinearConstraint("", row, priors.get(i).lower(), priors.get(i).upper()));
      }
    }
    List<String> names = new ArrayList<>();
    for (LinearConstraint constraint : constraints) {
      double[] row = free.select(constraint.row());
      double fixed = free.fixedPart(constraint.row());
      double margin = 0;
      for (int i = 0; i < row.length; i++) {
        margin += ROUNDING * Math.abs(row[i]) * priors.get(i).sigma();
      }
      LinearConstraint face =
          new LinearConstraint(
              "", row, constraint.lower() - fixed + margin, constraint.upper() - fixed - margin);
      if (!heldByTheBox(face, priors)) {
        faces.add(face);
        names.add(constraint.name());
      }
    }
    return new Polytope(
        faces.stream().map(LinearConstraint::row).toArray(double[][]::new),
        Vectors.of(faces, LinearConstraint::lower),
        Vectors.of(faces, LinearConstraint::upper),
        names);
  }

  /** Such a face changes nothing but the time that each step takes. */
  private static boolean heldByTheBox(LinearConstraint face, List<Prior> priors) {
    double least = 0;
    double most = 0;
    for (int i = 0; i < priors.size(); i++) {
      double slope = face.row()[i];
      if (slope != 0) {
        least += slope * (slope > 0 ? priors.get(i).lower() : priors.get(i).upper());
        most += slope * (slope > 0 ? priors.get(i).upper() : priors.get(i).lower());
      }
    }
    return least >= face.lower() && most <= face.upper();
  }

  /** The region for w, where point = origin + sum of w[j] axes[j], with rows of unit length. */
  Polytope inCoordinates(double[] origin, double[][] axes) {
    double[][] columns = Vectors.transposed(axes);
    return mapped(origin, row -> Vectors.combination(row, columns));
  }

  /** The same for any linear map, which is given by what it makes of a face's row. */
  Polytope mapped(double[] origin, UnaryOperator<double[]> rowMap) {
    Polytope moved =
        new Polytope(
            new double[rows.length][], new double[rows.length], new double[rows.length], names);
    for (int k = 0; k < rows.length; k++) {
      double[] row = rowMap.apply(rows[k]);
      double length = Math.sqrt(Vectors.dot(row, row));
      double scale = length > 0 ? 1 / length : 1;
      double offset = Vectors.dot(rows[k], origin);
      moved.rows[k] = Vectors.scaled(scale, row);
      moved.lower[k] = scale * (lower[k] - offset);
      moved.upper[k] = scale * (upper[k] - offset);
    }
    return moved;
  }

  double width(int face) {
    return upper[face] - lower[face];
  }

  double middle(int face) {
    return (upper[face] + lower[face]) / 2;
  }

  /** As [coordinate][face], which is the quick way to the values of all faces. */
  double[][] columns(int size) {
    return rows.length == 0 ? new double[size][0] : Vectors.transposed(rows);
  }

  /** With these faces only, and without names. */
  Polytope only(int[] faces) {
    return new Polytope(
        Arrays.stream(faces).mapToObj(k -> rows[k]).toArray(double[][]::new),
        Vectors.of(faces.length, i -> lower[faces[i]]),
        Vectors.of(faces.length, i -> upper[faces[i]]),
        List.of());
  }

  /** Every face moved inward. */
  Polytope shrunk(double margin) {
    return new Polytope(
        rows,
        Arrays.stream(lower).map(bound -> bound + margin).toArray(),
        Arrays.stream(upper).map(bound -> bound - margin).toArray(),
        names);
  }
}
