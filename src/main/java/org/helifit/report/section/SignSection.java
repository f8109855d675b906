package org.helifit.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;
import org.helifit.report.page.Axis;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Layer;
import org.helifit.report.page.Panel;
import org.helifit.report.page.Pen;
import org.helifit.report.page.Section;
import org.helifit.report.page.Text;
import org.helifit.statistics.Ambiguity;
import org.helifit.statistics.Bands;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.StudyResult;
import org.jspecify.annotations.Nullable;

/** g1p and how late its sign is settled: arXiv:2308.07461, sections 3.2 and 3.2.1. */
final class SignSection {
  private static final int DRAWN = 100;
  private static final int TURN_BINS = 26;

  /** The example is the replica that settles nearest to this x. */
  private static final double TYPICAL_X = 1e-3;

  private SignSection() {}

  static Section of(StudyResult fit) {
    Section section = Section.of("g1", "The proton’s *g*_{1}");
    Axis near = Curves.g1X(fit);
    Axis whole = Curves.wholeX(fit);
    section.figure(
        "g1p",
        "*g*_{1}^{p} and its replicas",
        Text.of(
            "The band of all replicas at {} and {} of them, coloured by their sign at the smallest"
                + " *x*, on a linear scale and on one that turns logarithmic beyond ±1.",
            Symbols.scale(fit),
            Math.min(DRAWN, fit.replicas())),
        Panel.of(
                near,
                Axis.linear(Symbols.G1),
                Curves.replicas(fit, Quantity.G1_PROTON, near, DRAWN))
            .titled("Near the data"),
        Panel.of(
                whole,
                Axis.asinh(Symbols.G1),
                Curves.replicas(fit, Quantity.G1_PROTON, whole, DRAWN))
            .titled("Whole range")
            .noted("{} positive", Digits.percent(fit.positiveFraction())));
    Ambiguity ambiguity = fit.get(Analyses.AMBIGUITY);
    section.say(
        "A replica is ambiguous where it is heading for zero as *x* falls, so that its sign there"
            + " need not be its last. {} of the replicas never are. The share with an ambiguity"
            + " still to come is down to 10% {}, to 5% {} and to 1% {}, with 95% Monte Carlo intervals in brackets.",
        Digits.percent(ambiguity.unambiguousFraction()),
        resolved(ambiguity, 0.1),
        resolved(ambiguity, 0.05),
        resolved(ambiguity, 0.01));
    // A joined model's step at its handover would pass for a turn in these two figures.
    boolean smooth = !fit.reachesAllX();
    if (smooth) {
      example(section, fit);
    }
    ambiguity(section, whole, ambiguity);
    if (smooth) {
      turns(section, ambiguity);
    }
    return section;
  }

  private static Text resolved(Ambiguity ambiguity, double fraction) {
    Double x = ambiguity.resolvedAt(fraction);
    Ambiguity.Interval interval = ambiguity.resolvedWithin(fraction);
    return x == null
        ? Text.of("nowhere on the grid")
        : Text.of(
            "at *x* = {} ({} to {})",
            Digits.brief(x, 2),
            end(interval.lower()),
            end(interval.upper()));
  }

  private static Text end(@Nullable Double x) {
    return x == null ? Text.of("beyond the grid") : Digits.brief(x, 2);
  }

  /** For the interval that ends at each point: 0 if it is ambiguous, or else its sign. */
  private static int[] verdicts(StudyResult fit, double[] g1, double[] parameters) {
    double[][] before = fit.find(Analyses.G1_BEFORE);
    return IntStream.range(0, g1.length)
        .map(
            i -> {
              boolean rising =
                  i > 0
                      && g1[i] > (before == null ? g1[i - 1] : Vectors.dot(before[i], parameters));
              return rising != g1[i] > 0 ? 0 : rising ? 1 : -1;
            })
        .toArray();
  }

  private static void example(Section section, StudyResult fit) {
    double[] x = fit.bands().x();
    double[] best = {};
    int[] bestVerdicts = {};
    int settled = 0;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (Bands.Sample sample : fit.bands().sample()) {
      double[] g1 =
          Vectors.times(
              Curves.get(fit.get(Analyses.BASIS_CURVES), Quantity.G1_PROTON), sample.parameters());
      int[] verdicts = verdicts(fit, g1, sample.parameters());
      int last = 0;
      int changes = 0;
      for (int i = 1; i < x.length; i++) {
        last = verdicts[i] == 0 ? i : last;
        changes += i > 1 && verdicts[i] != verdicts[i - 1] ? 1 : 0;
      }
      double score = Math.min(3, changes) - Math.abs(StrictMath.log10(x[last] / TYPICAL_X));
      if (last > 0 && score > bestScore) {
        best = g1;
        bestVerdicts = verdicts;
        settled = last;
        bestScore = score;
      }
    }
    if (settled > 0) {
      int end = Math.min(x.length - 1, settled + 6);
      section.figure(
          "ambiguous-replica",
          "An ambiguous replica",
          Text.of(
              "One replica, shaded by the asymptotic sign that its value and slope would suggest"
                  + " if it were known only down to that *x*."),
          Panel.of(
              Axis.log(Symbols.X).between(x[end], x[0]),
              Axis.linear(Symbols.G1),
              shaded(Arrays.copyOf(x, end + 1), Arrays.copyOf(best, end + 1), bestVerdicts)));
    }
  }

  private static List<Layer> shaded(double[] x, double[] g1, int[] verdicts) {
    List<String> names = List.of("looks negative", "ambiguous", "looks positive");
    List<Pen> pens = List.of(Pen.BLUE, Pen.GREY, Pen.RED);
    List<Layer> layers = new ArrayList<>();
    int from = 0;
    for (int i = 1; i < x.length; i++) {
      if (i == x.length - 1 || verdicts[i] != verdicts[i + 1]) {
        int kind = verdicts[i] + 1;
        layers.add(Layer.stripe(Text.of(names.get(kind)), pens.get(kind), x[i], x[from]));
        from = i;
      }
    }
    layers.add(Layer.line(Text.of("replica"), Pen.BLACK, x, g1));
    return layers;
  }

  private static void ambiguity(Section section, Axis axis, Ambiguity ambiguity) {
    List<Ambiguity.Counts> groups =
        List.of(ambiguity.all(), ambiguity.positive(), ambiguity.negative());
    List<Text> names = List.of(Text.of("all replicas"), Curves.POSITIVE, Curves.NEGATIVE);
    List<Pen> pens = List.of(Pen.GREY, Pen.RED, Pen.BLUE);
    List<Layer> histograms = new ArrayList<>();
    List<Layer> sums = new ArrayList<>();
    double[] x = ambiguity.x();
    for (int i = 0; i < groups.size(); i++) {
      Ambiguity.Counts group = groups.get(i);
      if (group.replicas() > 0) {
        double[] counts = Arrays.stream(group.lastAmbiguous()).asDoubleStream().toArray();
        histograms.add(Layer.of(Layer.Kind.STEPS, names.get(i), pens.get(i), x, counts));
        sums.add(Layer.line(names.get(i), pens.get(i), x, Vectors.scaled(100, group.runningSum())));
      }
    }
    section.figure(
        "ambiguity",
        "Where the sign is settled",
        Text.of(
            "The *x* of each replica's last ambiguity, and the share of each group that is still"
                + " ambiguous at or below a given *x*."),
        Panel.of(axis, Axis.linear(Symbols.REPLICAS).fromZero(), histograms)
            .titled("Last ambiguity"),
        Panel.of(axis, Axis.linear("still ambiguous (%)").fromZero(), sums).titled("Running sum"));
  }

  private static void turns(Section section, Ambiguity ambiguity) {
    if (ambiguity.turns().isEmpty()) {
      return;
    }
    double[] x = ambiguity.x();
    int width = (x.length - 2) / TURN_BINS + 1;
    double[] counts = new double[TURN_BINS * TURN_BINS];
    for (Ambiguity.Turn turn : ambiguity.turns()) {
      counts[turn.critical() / width * TURN_BINS + (turn.zero() - 1) / width] += turn.replicas();
    }
    double[] critical = new double[counts.length];
    double[] zero = new double[counts.length];
    int cells = 0;
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 0) {
        critical[cells] = x[0] * StrictMath.pow(x[1] / x[0], width * (i / TURN_BINS + 0.5));
        zero[cells] = x[0] * StrictMath.pow(x[1] / x[0], width * (i % TURN_BINS + 0.5));
        counts[cells++] = counts[i];
      }
    }
    double[] ends = {Curves.last(x), x[0]};
    section.figure(
        "turning-points",
        "Last critical point and last zero",
        Text.of(
            "Replicas below the diagonal turn around before they cross zero for the last time{}.",
            ambiguity.criticalLead() == null
                ? Text.EMPTY
                : Text.of(
                    ", on average at a ln(1/*x*) that is {} smaller",
                    Digits.percent(ambiguity.criticalLead().mean()))),
        Panel.of(
                Axis.log("*x* of the last critical point").between(ends[0], ends[1]),
                Axis.log("*x* of the last zero").between(ends[0], ends[1]),
                Layer.cells(
                    Arrays.copyOf(critical, cells),
                    Arrays.copyOf(zero, cells),
                    Arrays.copyOf(counts, cells)),
                Layer.line(Text.of("equal *x*"), Pen.GREY.dashed(), ends, ends))
            .withZ(Axis.linear(Symbols.REPLICAS).fromZero()));
  }
}
