package org.helifit.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.helifit.numerics.Vectors;

/** The priors of all parameters, and the positions of those that they leave free. */
public record FreeParameters(List<Prior> priors, int[] positions) {
  static FreeParameters of(List<Prior> priors) {
    return of(priors, new int[0]);
  }

  /** With the given positions first, as far as they are free. */
  static FreeParameters of(List<Prior> priors, int[] first) {
    return new FreeParameters(
        List.copyOf(priors),
        IntStream.concat(Arrays.stream(first), IntStream.range(0, priors.size()))
            .distinct()
            .filter(i -> !priors.get(i).fixed())
            .toArray());
  }

  int count() {
    return positions.length;
  }

  List<Prior> freePriors() {
    return Arrays.stream(positions).mapToObj(priors::get).toList();
  }

  /** The entries of the free parameters. A row that ends early is zero from there on. */
  double[] select(double[] all) {
    return Vectors.of(positions.length, i -> positions[i] < all.length ? all[positions[i]] : 0);
  }

  /** What the fixed parameters contribute to row . parameters. */
  double fixedPart(double[] row) {
    double sum = 0;
    for (int i = 0; i < row.length; i++) {
      sum += priors.get(i).fixed() ? row[i] * priors.get(i).mean() : 0;
    }
    return sum;
  }

  /** All parameters. Rounding may have left a free one a last digit outside its bounds. */
  double[] expand(double[] free) {
    double[] all = new double[priors.size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = priors.get(i).mean();
    }
    for (int i = 0; i < positions.length; i++) {
      Prior prior = priors.get(positions[i]);
      all[positions[i]] = Math.max(prior.lower(), Math.min(prior.upper(), free[i]));
    }
    return all;
  }

  /** A tangent in the free parameters, with what the fixed ones give moved to its targets. */
  QuadraticTerm.Tangent restrict(QuadraticTerm.Tangent tangent) {
    double[][] rows = tangent.rows();
    boolean unchanged =
        count() == priors.size() && IntStream.range(0, count()).allMatch(i -> positions[i] == i);
    return unchanged
        ? tangent
        : new QuadraticTerm.Tangent(
            Arrays.stream(rows).map(this::select).toArray(double[][]::new),
            IntStream.range(0, rows.length)
                .mapToDouble(i -> tangent.targets()[i] - fixedPart(rows[i]))
                .toArray());
  }
}
