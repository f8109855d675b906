package org.helifit.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.helifit.error.InputException;
import org.helifit.format.lhapdf.LhapdfWriter;
import org.helifit.model.Extent;
import org.helifit.model.Quantity;
import org.helifit.model.Replica;
import org.helifit.model.Validity;
import org.helifit.numerics.Range;
import org.helifit.numerics.Vectors;
import org.helifit.smallx.equations.Variables;
import org.helifit.smallx.solver.EvolutionSettings;
import org.helifit.store.Build;
import org.helifit.study.card.RunCard;
import org.jspecify.annotations.Nullable;

/**
 * A fit's helicity PDFs as an LHAPDF6 replica set. By default it covers the theory's range, and it
 * makes LHAPDF refuse any point outside.
 *
 * @param error the largest interpolation error found, as a fraction of the band's width
 */
public record LhapdfExport(
    Path folder, int replicas, double[] x, double[] q2, double error, List<String> warnings) {
  /** The ends of a set; null for that of the theory's range. */
  public record Ends(
      @Nullable Double minX,
      @Nullable Double maxX,
      @Nullable Double minQ2,
      @Nullable Double maxQ2) {
    public static final Ends USUAL = new Ends(null, null, null, null);
  }

  public static final double PROMISED_ERROR = 1e-3;

  private static final double MARGIN = 1e-9;
  private static final int MOST_X_KNOTS = 400;
  private static final int MOST_Q_KNOTS = 120;
  private static final List<Integer> IDS = List.of(-3, -2, -1, 1, 2, 3, 21);
  private static final List<Quantity> PARTONS =
      List.of(
          Quantity.S_BAR,
          Quantity.U_BAR,
          Quantity.D_BAR,
          Quantity.D,
          Quantity.U,
          Quantity.S,
          Quantity.GLUON);

  /**
   * Writes the set as a new folder within {@code parent}.
   *
   * @param count how many replicas to take; 0 for all
   */
  public static LhapdfExport write(
      StoredFit fit, String name, Path parent, int count, Ends wanted) {
    LhapdfWriter.requirePlainName(name);
    int replicas = replicas(fit, count);
    RunCard card = fit.card();
    EvolutionSettings evolution = card.evolution();
    Extents extents = extents(fit, wanted);
    double[] ends = extents.x();
    double[] scales = extents.q2();
    Theory theory = Theory.of(card, new Extent(ends[0], scales[1]));
    double[] someX = Vectors.logSpaced(ends[0], ends[1], 16);
    double[] someQ2 = Vectors.logSpaced(scales[0], scales[1], 4);
    // The two axes share the promised error, with room for what the samples miss.
    double tolerance = 0.4 * PROMISED_ERROR;
    Knots x =
        Knots.between(
            ends[0],
            ends[1],
            at -> rows(theory, new double[] {at}, someQ2),
            fit.parameters(),
            tolerance,
            MOST_X_KNOTS);
    Knots q2 =
        Knots.between(
            scales[0],
            scales[1],
            at -> rows(theory, someX, new double[] {at}),
            fit.parameters(),
            tolerance,
            // No number of knots follows the steps of a lattice.
            evolution.resolution() > 0 ? MOST_Q_KNOTS / 2 : MOST_Q_KNOTS);
    double[][] columns =
        Vectors.transposed(rows(theory, x.values(), q2.values()).toArray(double[][]::new));
    Iterator<Replica> stored = fit.run().replicas(replicas);
    double[] q = Arrays.stream(q2.values()).map(Math::sqrt).toArray();
    // The square of a rounded root may miss an end of the range, which LHAPDF would then refuse.
    q[0] *= 1 - MARGIN;
    q[q.length - 1] *= 1 + MARGIN;
    Path folder =
        new LhapdfWriter(name, description(fit), x.values(), q, IDS, evolution::alphaS)
            .write(
                parent,
                replicas,
                number -> {
                  double[] xf = Vectors.combination(stored.next().parameters(), columns);
                  return (id, ix, iq) ->
                      xf[(ix * q2.values().length + iq) * IDS.size() + IDS.indexOf(id)];
                });
    List<String> warnings = new ArrayList<>(theory.warnings());
    card.validity()
        .warning("the set", new Range(ends[0], ends[1]), new Range(scales[0], scales[1]))
        .ifPresent(warnings::add);
    return new LhapdfExport(
        folder, replicas, x.values(), q2.values(), x.error() + q2.error(), warnings);
  }

  private static int replicas(StoredFit fit, int count) {
    long most = Math.min(fit.result().replicas(), LhapdfWriter.MOST_REPLICAS);
    long wanted = count == 0 ? fit.result().replicas() : count;
    if (wanted < 1 || wanted > most) {
      throw new InputException(
          "the fit has "
              + fit.result().replicas()
              + " replicas, and an LHAPDF set holds at most "
              + LhapdfWriter.MOST_REPLICAS
              + "; pass --replicas with a number from 1 to "
              + most);
    }
    return (int) wanted;
  }

  private static double reach(StoredFit fit) {
    double fitted =
        fit.result().sets().stream()
            .flatMap(set -> set.points().stream())
            .mapToDouble(point -> point.probe().q2())
            .max()
            .orElse(0);
    return Math.max(
        fit.card().validity().q2().upper(), Math.max(fitted, fit.card().analysis().q2()));
  }

  /** x Delta f, with x outermost and the partons innermost. */
  private static List<double[]> rows(Theory theory, double[] xs, double[] q2s) {
    List<double[]> rows = new ArrayList<>();
    for (double x : xs) {
      for (double q2 : q2s) {
        PARTONS.forEach(
            parton ->
                rows.add(theory.observables().model().at(parton, x, q2).times(x).coefficients()));
      }
    }
    return rows;
  }

  private static String description(StoredFit fit) {
    return String.format(
        Locale.ROOT,
        "Helicity PDFs x Delta f from small-x evolution (%s, arXiv:2308.07461), by helifit %s with %d points;"
            + " valid only within XMin to XMax and QMin to QMax; mem=0 is the mean of the replicas",
        fit.card().evolution().kernel().name(),
        Build.CURRENT.version(),
        fit.result().goodness().points());
  }

  private record Extents(double[] x, double[] q2) {}

  private static Extents extents(StoredFit fit, Ends wanted) {
    RunCard card = fit.card();
    EvolutionSettings evolution = card.evolution();
    Validity valid = card.validity();
    double leastQ2 = evolution.variables().leastQ2();
    double[] ends = {
      Objects.requireNonNullElse(wanted.minX(), card.analysis().minX()),
      Objects.requireNonNullElse(wanted.maxX(), valid.x().upper())
    };
    double[] scales = {
      Objects.requireNonNullElse(
          wanted.minQ2(),
          Math.max(leastQ2, Math.min(card.data().cuts().minQ2(), card.analysis().q2()))),
      Objects.requireNonNullElse(wanted.maxQ2(), reach(fit))
    };
    if (!(ends[0] >= Variables.LEAST_X && ends[0] < ends[1] && ends[1] <= 1)) {
      throw new InputException(
          "--x-min and --x-max must rise within [1e-30, 1], but are "
              + ends[0]
              + " and "
              + ends[1]);
    }
    if (!(scales[0] >= leastQ2 && scales[0] < scales[1] && scales[1] <= Variables.MOST_Q2)) {
      throw new InputException(
          "--q2-min and --q2-max must rise within ["
              + leastQ2
              + ", 1e12], but are "
              + scales[0]
              + " and "
              + scales[1]);
    }
    return new Extents(ends, scales);
  }
}
