package org.helifit.allx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.helifit.model.JoinedParts;
import org.helifit.model.LinearForm;
import org.helifit.model.Parton;
import org.helifit.numerics.Range;
import org.helifit.numerics.Vectors;

/**
 * Where both models should hold. There each hPDF's difference between them is a Gaussian process
 * with mean zero, imposed on a geometric grid of nodes.
 *
 * @param tolerance in units of 0.025 in x Delta q, and of 0.05 in x Delta g
 */
public record Overlap(Range x, Range q2, double tolerance, int xNodes, int q2Nodes) {
  private static final double QUARK_TOLERANCE = 0.025;
  private static final double GLUON_TOLERANCE = 0.05;

  // The correlation lengths, in ln x and ln Q2.
  private static final double X_LENGTH = 1;
  private static final double Q2_LENGTH = 2;

  /** The standard deviation of the difference of x Delta f. */
  public double tolerance(Parton parton) {
    return tolerance * (parton == Parton.GLUON ? GLUON_TOLERANCE : QUARK_TOLERANCE);
  }

  /** The differences at the nodes, recombined so that they are independent and standard normal. */
  public List<LinearForm> whitened(JoinedParts model) {
    double[] xs = Vectors.logSpaced(x.lower(), x.upper(), xNodes);
    double[] q2s = Vectors.logSpaced(q2.lower(), q2.upper(), q2Nodes);
    List<LinearForm> all = new ArrayList<>();
    for (Parton parton : Parton.values()) {
      List<List<LinearForm>> rows = new ArrayList<>();
      for (double scale : q2s) {
        rows.add(
            innovations(
                Arrays.stream(xs).mapToObj(at -> difference(model, parton, at, scale)).toList(),
                StrictMath.log(xs[1] / xs[0]) / X_LENGTH));
      }
      IntStream.range(0, xNodes)
          .forEach(
              i ->
                  all.addAll(
                      innovations(
                          rows.stream().map(row -> row.get(i)).toList(),
                          StrictMath.log(q2s[1] / q2s[0]) / Q2_LENGTH)));
    }
    return all;
  }

  private LinearForm difference(JoinedParts model, Parton parton, double at, double scale) {
    return model
        .smallX(parton, at, scale)
        .plus(-1, model.partner(parton, at, scale))
        .times(at / tolerance(parton));
  }

  /** An exponential covariance is Markovian: each node depends on the one before alone. */
  private static List<LinearForm> innovations(List<LinearForm> nodes, double spacing) {
    double correlation = StrictMath.exp(-spacing);
    double scale = 1 / Math.sqrt(-StrictMath.expm1(-2 * spacing));
    return IntStream.range(0, nodes.size())
        .mapToObj(
            i ->
                i == 0
                    ? nodes.get(0)
                    : nodes.get(i).plus(-correlation, nodes.get(i - 1)).times(scale))
        .toList();
  }
}
