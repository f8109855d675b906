package org.helifit.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.helifit.collinear.HelicityEvolution;
import org.helifit.error.InputException;
import org.helifit.error.OutputException;
import org.helifit.format.lhapdf.LhapdfWriter;
import org.helifit.model.Extent;
import org.helifit.model.Model;
import org.helifit.model.Replica;
import org.helifit.numerics.Range;
import org.helifit.numerics.Vectors;
import org.helifit.smallx.equations.Variables;
import org.helifit.store.Build;
import org.helifit.store.Disk;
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
  private static final int SAMPLED_X = 32;
  private static final int MOST_X_KNOTS = 800;
  private static final int MOST_Q_KNOTS = 240;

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

    boolean lattice = model.partAt(part.isDglap() ? 1 : 0).resolution() > 0;
    // No number of knots follows the steps of a lattice, so it gets fewer.
    int mostX = lattice ? MOST_X_KNOTS / 2 : MOST_X_KNOTS;
    int mostQ = lattice ? MOST_Q_KNOTS / 4 : MOST_Q_KNOTS;
    double[] someQ2 = Vectors.logSpaced(scales.lower(), scales.upper(), 4);
    Knots x = knots(fit, part, xs, mostX, at -> rows(part, model, new double[] {at}, someQ2));
    double[] someX = x.sample(SAMPLED_X);
    double[] edges = edges(part, scales);
    List<Knots> subgrids = new ArrayList<>();
    List<double[]> tabulated = new ArrayList<>();
    for (int i = 1; i < edges.length; i++) {
      Range range = new Range(edges[i - 1], edges[i]);
      Knots subgrid =
          knots(fit, part, range, mostQ, at -> rows(part, model, someX, part.within(range, at)));
      subgrids.add(subgrid);
      tabulated.addAll(rows(part, model, x.values(), part.within(range, subgrid.values())));
    }
    double[] q2 = Vectors.joined(subgrids.stream().map(Knots::values));
    double[][] columns = Vectors.transposed(tabulated.toArray(double[][]::new));
    double[] q = Arrays.stream(q2).map(Math::sqrt).toArray();
    // The square of a rounded root may miss an end of the range, which LHAPDF would then refuse.
    q[0] *= 1 - MARGIN;
    q[q.length - 1] *= 1 + MARGIN;
    Iterator<Replica> stored = fit.run().replicas(replicas);
    List<Integer> ids = part.ids();
    Path folder =
        new LhapdfWriter(
                name,
                description(fit, part),
                x.values(),
                q,
                ids,
                part.alphaS(),
                part.order(),
                part.heavyMasses())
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
    Knots worstQ = subgrids.stream().max(Comparator.comparingDouble(Knots::error)).orElseThrow();
    double error = x.error() + worstQ.error();
    if (error > PROMISED_ERROR) {
      warnings.add(missedPromise(x, worstQ, lattice));
    }
    sync(folder);
    return new LhapdfExport(folder, replicas, x.values(), q2, error, warnings);
  }

  private static Knots knots(
      StoredFit fit,
      ExportedPart part,
      Range range,
      int most,
      DoubleFunction<List<double[]>> curves) {
    return Knots.between(
        range.lower(), range.upper(), curves, fit.parameters(), TOLERANCE, part.narrowest(), most);
  }

  static String missedPromise(Knots x, Knots q2, boolean lattice) {
    String place =
        x.error() > q2.error()
            ? String.format(Locale.ROOT, "x = %.3g", x.worst())
            : String.format(Locale.ROOT, "Q2 = %.3g GeV^2", q2.worst());
    return String.format(
        Locale.ROOT,
        "between its knots the set may be off by %.1e of the band's width; %s",
        x.error() + q2.error(),
        lattice
            ? "a lattice's steps cannot be interpolated"
            : "the curves change too abruptly near "
                + place
                + ", which a narrower range can leave out");
  }

  /** A set is never written again, so no later command could mend what a power cut leaves of it. */
  private static void sync(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Disk.REAL.sync(file);
      }
      Disk.REAL.syncWithName(folder);
    } catch (IOException e) {
      throw OutputException.of(folder, e, "choose another --out");
    }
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

  /**
   * The edges of the subgrids, which meet at each threshold that is not an end but for rounding.
   */
  private static double[] edges(ExportedPart part, Range scales) {
    return DoubleStream.concat(
            DoubleStream.of(scales.lower(), scales.upper()),
            part.heavyMasses().stream()
                .skip(1)
                .mapToDouble(mass -> mass * mass)
                .filter(
                    at -> at > scales.lower() * (1 + MARGIN) && at < scales.upper() * (1 - MARGIN)))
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
