package org.helifit.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.helifit.collinear.HelicityEvolution;
import org.helifit.error.InputException;
import org.helifit.format.lhapdf.LhapdfWriter;
import org.helifit.model.Extent;
import org.helifit.model.Model;
import org.helifit.model.Replica;
import org.helifit.numerics.Range;
import org.helifit.numerics.Vectors;
import org.helifit.smallx.equations.Variables;
import org.helifit.store.Build;
import org.helifit.study.card.Settings;
import org.jspecify.annotations.Nullable;

/**
 * A fit's helicity PDFs as an LHAPDF6 replica set. By default it covers the theory's range, and it
 * makes LHAPDF refuse any point outside.
 *
 * @param error the largest interpolation error found, as a fraction of the band's width
 */
public record LhapdfExport(
    Path folder, int replicas, double[] x, double[] q2, double error, List<String> warnings) {
  public static final double PROMISED_ERROR = 1e-3;

  /** The two axes share the promised error, with room for what the samples miss. */
  private static final double TOLERANCE = 0.4 * PROMISED_ERROR;

  private static final double MARGIN = 1e-9;
  private static final int MOST_X_KNOTS = 400;
  private static final int MOST_Q_KNOTS = 120;

  /**
   * What a set covers; null for the usual.
   *
   * @param part small-x or dglap
   */
  public record Ends(
      @Nullable String part,
      @Nullable Double minX,
      @Nullable Double maxX,
      @Nullable Double minQ2,
      @Nullable Double maxQ2) {}

  /**
   * Writes the set as a new folder within {@code parent}.
   *
   * @param count how many replicas to take; 0 for all
   */
  public static LhapdfExport write(
      StoredFit fit, String name, Path parent, int count, Ends wanted) {
    LhapdfWriter.requirePlainName(name);
    int replicas = replicas(fit, count);
    ExportedPart part = ExportedPart.of(fit, wanted.part());
    Range xs = xs(part, wanted);
    Range scales =
        range("--q2-min and --q2-max", wanted.minQ2(), wanted.maxQ2(), part.q2(), part.defined());
    Theory theory =
        Theory.of(
            fit.card(), part.isDglap() ? new Extent(1, 1) : new Extent(xs.lower(), scales.upper()));
    Model model = theory.observables().model();
    double[] someX = Vectors.logSpaced(xs.lower(), xs.upper(), part.isDglap() ? 32 : 16);
    double[] someQ2 = Vectors.logSpaced(scales.lower(), scales.upper(), 4);
    Knots x =
        Knots.between(
            xs.lower(),
            xs.upper(),
            at -> rows(part, model, new double[] {at}, someQ2),
            fit.parameters(),
            TOLERANCE,
            part.narrowest(),
            MOST_X_KNOTS);
    // No number of knots follows the steps of a lattice.
    int most =
        model.partAt(part.isDglap() ? 1 : 0).resolution() > 0 ? MOST_Q_KNOTS / 2 : MOST_Q_KNOTS;
    double[] edges = edges(part, scales);
    List<Knots> subgrids =
        IntStream.range(1, edges.length)
            .mapToObj(
                i ->
                    Knots.between(
                        edges[i - 1],
                        edges[i],
                        at -> rows(part, model, someX, new double[] {at}),
                        fit.parameters(),
                        TOLERANCE,
                        part.narrowest(),
                        most))
            .toList();
    double[] q2 = Vectors.joined(subgrids.stream().map(Knots::values));
    double[][] columns =
        Vectors.transposed(rows(part, model, x.values(), q2).toArray(double[][]::new));
    double[] q = Arrays.stream(q2).map(Math::sqrt).toArray();
    // The square of a rounded root may miss an end of the range, which LHAPDF would then refuse.
    q[0] *= 1 - MARGIN;
    q[q.length - 1] *= 1 + MARGIN;
    Iterator<Replica> stored = fit.run().replicas(replicas);
    List<Integer> ids = part.ids();
    Path folder =
        new LhapdfWriter(
                name, description(fit, part), x.values(), q, ids, part.alphaS(), part.heavyMasses())
            .write(
                parent,
                replicas,
                number -> {
                  double[] xf = Vectors.combination(stored.next().parameters(), columns);
                  return (id, ix, iq) ->
                      xf[(iq * x.values().length + ix) * ids.size() + ids.indexOf(id)];
                });
    List<String> warnings = new ArrayList<>(theory.warnings());
    part.validity().warning("the set", xs, scales).ifPresent(warnings::add);
    return new LhapdfExport(
        folder,
        replicas,
        x.values(),
        q2,
        x.error() + subgrids.stream().mapToDouble(Knots::error).max().orElseThrow(),
        warnings);
  }

  private static Range range(
      String options, @Nullable Double least, @Nullable Double most, Range usual, Range limits) {
    Range range =
        new Range(least == null ? usual.lower() : least, most == null ? usual.upper() : most);
    if (!(range.lower() >= limits.lower()
        && range.lower() < range.upper()
        && range.upper() <= limits.upper())) {
      throw new InputException(
          options
              + " must rise within ["
              + Settings.spell(limits.lower())
              + ", "
              + Settings.spell(limits.upper())
              + "], but are "
              + range.lower()
              + " and "
              + range.upper());
    }
    return range;
  }

  private static int replicas(StoredFit fit, int count) {
    long most = Math.min(fit.result().replicas(), LhapdfWriter.MOST_REPLICAS);
    long wanted = count == 0 ? fit.result().replicas() : count;
    if (wanted < 1 || wanted > most) {
      throw new InputException(
          "the fit has %s replicas, and an LHAPDF set holds at most %s; pass --replicas with a number from 1 to %s"
              .formatted(fit.result().replicas(), LhapdfWriter.MOST_REPLICAS, most));
    }
    return (int) wanted;
  }

  /** With Q2 outermost and the partons innermost. */
  private static List<double[]> rows(ExportedPart part, Model model, double[] xs, double[] q2s) {
    List<double[]> rows = new ArrayList<>();
    for (double q2 : q2s) {
      for (double x : xs) {
        rows.addAll(part.rows(model, x, q2));
      }
    }
    return rows;
  }

  private static String description(StoredFit fit, ExportedPart part) {
    return String.format(
        Locale.ROOT,
        "Helicity PDFs x Delta f from %s, by helifit %s with %d points;"
            + " valid only within XMin to XMax and QMin to QMax; mem=0 is the mean of the replicas",
        part.origin(),
        Build.CURRENT.version(),
        fit.result().goodness().points());
  }

  /** Of the subgrids, which meet at the thresholds. */
  private static double[] edges(ExportedPart part, Range scales) {
    return DoubleStream.concat(
            DoubleStream.of(scales.lower(), scales.upper()),
            part.heavyMasses().stream()
                .skip(1)
                .mapToDouble(mass -> mass * mass)
                .filter(at -> at > scales.lower() && at < scales.upper()))
        .sorted()
        .toArray();
  }

  private static Range xs(ExportedPart part, Ends wanted) {
    return range(
        "--x-min and --x-max",
        wanted.minX(),
        wanted.maxX(),
        part.x(),
        new Range(part.isDglap() ? HelicityEvolution.LEAST_X : Variables.LEAST_X, 1));
  }
}
