package org.helifit.study.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helifit.collinear.Coverage;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;
import org.helifit.format.lhapdf.LhapdfSet;
import org.helifit.model.Flavour;
import org.helifit.model.Quantity;
import org.helifit.numerics.GaussLegendre;
import org.helifit.numerics.RunningCovariance;
import org.helifit.numerics.Vectors;
import org.helifit.statistics.AnalysisGrid;
import org.helifit.statistics.AnalysisSettings;
import org.helifit.statistics.Band;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.MeanAndCovariance;
import org.helifit.study.card.RunCard;
import org.helifit.study.result.DglapComparison;

/** Another group's helicity PDFs, reduced to what a study needs at the Q2 of its analysis. */
public record ReferenceSet(
    DglapComparison comparison, List<Path> files, Matching matching, List<String> warnings) {

  private static final int LARGE_X_INTERVALS = 20;

  static ReferenceSet read(RunCard.DglapBlock card, AnalysisSettings analysis, double x0) {
    LhapdfSet set = LhapdfSet.open(card.set());
    List<Integer> members = set.replicaMembers();
    if (members.size() < 2) {
      throw new InputException(
          "dglap.set: "
              + set.name()
              + " needs at least two Monte Carlo replicas to give an uncertainty");
    }
    Coverage coverage = set.member(members.get(0)).coverage();
    double lowest =
        card.match().isEmpty()
            ? analysis.momentMaxX()
            : Math.min(analysis.momentMaxX(), card.window().lower());
    if (!coverage.contains(Math.min(x0, lowest), analysis.q2())
        || coverage.xMax() < Coverage.NEARLY_ONE) {
      throw new InputException(
          "dglap.set: %s covers %s, but is needed at analysis.q2 from x = %s up to 1"
              .formatted(set.name(), coverage.describe("x"), Math.min(x0, lowest)));
    }
    boolean onlySums = set.hasOnlyQuarkSums();
    List<String> warnings = check(set, card, onlySums);
    double[] x =
        Arrays.stream(AnalysisGrid.points(x0, analysis.minX()))
            .filter(at -> at >= coverage.xMin())
            .toArray();
    List<List<PartonValues>> curves = new ArrayList<>();
    RunningCovariance largeX = new RunningCovariance(AnalysisGrid.MOMENTS.size());
    RunningCovariance window = new RunningCovariance(card.match().size() * Matching.POINTS);
    for (int member : members) {
      PartonSet.Slice slice = set.member(member).at(analysis.q2());
      curves.add(Arrays.stream(x).mapToObj(at -> PartonValues.at(slice, at)).toList());
      largeX.add(integrals(slice, analysis.momentMaxX()));
      window.add(
          Arrays.stream(Matching.points(card))
              .mapToObj(at -> PartonValues.at(slice, at).of(card.match()))
              .flatMapToDouble(Arrays::stream)
              .toArray());
    }
    Map<Quantity, Estimate> moments = new LinkedHashMap<>();
    AnalysisGrid.MOMENTS.forEach(
        moment -> moments.put(moment, MeanAndCovariance.of(largeX).parameter(moments.size())));
    Map<Quantity, Band> bands = Quantity.each(AnalysisGrid.CURVES, curve -> band(curves, curve));
    bands.keySet().removeIf(curve -> onlySums && needsDifferences(curve));
    DglapComparison comparison =
        new DglapComparison(
            set.name(), members.size(), x, bands, moments, card.match(), card.window());
    List<Path> files =
        members.stream().flatMap(member -> set.files(member).stream()).distinct().toList();
    return new ReferenceSet(
        comparison,
        files,
        new Matching(card, analysis.q2(), MeanAndCovariance.of(window)),
        warnings);
  }

  /** Refuses a set that cannot serve the card, and returns the warnings about one that can. */
  private static List<String> check(LhapdfSet set, RunCard.DglapBlock card, boolean onlySums) {
    for (Quantity quantity : card.match()) {
      if (onlySums && needsDifferences(quantity)) {
        throw new InputException(
            "dglap.match: %s gives only q + qbar, and so not %s; remove that"
                .formatted(set.name(), quantity.label()));
      }
    }
    List<String> warnings = new ArrayList<>(SetRole.missingReplicas(set));
    PartonSet first = set.member(set.replicaMembers().get(0));
    try {
      warnings.addAll(SetRole.HELICITY.check(set, first, "dglap.insist = true", card.insist()));
    } catch (InputException e) {
      throw new InputException("dglap.set: " + e.getMessage(), e);
    }
    return warnings;
  }

  private static boolean needsDifferences(Quantity quantity) {
    return Arrays.stream(Flavour.values())
        .anyMatch(flavour -> quantity.weights()[flavour.minus.ordinal()] != 0);
  }

  private static double[] integrals(PartonSet.Slice slice, double from) {
    GaussLegendre rule = GaussLegendre.of(4);
    double width = -StrictMath.log(from) / LARGE_X_INTERVALS;
    double[] sums = new double[AnalysisGrid.MOMENTS.size()];
    for (int interval = 0; interval < LARGE_X_INTERVALS; interval++) {
      for (int node = 0; node < rule.nodes().length; node++) {
        double x = from * StrictMath.exp(width * (interval + rule.nodes()[node]));
        Vectors.addScaled(
            sums,
            width * rule.weights()[node] * x,
            PartonValues.at(slice, x).of(AnalysisGrid.MOMENTS));
      }
    }
    return sums;
  }

  /** From [replica][point]. */
  private static Band band(List<List<PartonValues>> replicas, Quantity curve) {
    RunningCovariance sums = new RunningCovariance(replicas.get(0).size());
    replicas.forEach(points -> sums.add(Vectors.of(points, point -> point.of(curve))));
    MeanAndCovariance cloud = MeanAndCovariance.of(sums);
    return new Band(cloud.mean(), Vectors.of(cloud.mean().length, i -> cloud.parameter(i).std()));
  }
}
