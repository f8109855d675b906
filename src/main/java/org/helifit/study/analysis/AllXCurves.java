package org.helifit.study.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.helifit.allx.InputShapes;
import org.helifit.allx.OrbitalForms;
import org.helifit.allx.Overlap;
import org.helifit.allx.Positivity;
import org.helifit.allx.SumRules;
import org.helifit.collinear.HelicityEvolution;
import org.helifit.inference.GaussianTerm;
import org.helifit.model.JoinedParts;
import org.helifit.model.LinearForm;
import org.helifit.model.ParameterSpace;
import org.helifit.model.Parton;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;
import org.helifit.process.Member;
import org.helifit.statistics.AllXGrid;
import org.helifit.statistics.AnalysisGrid;
import org.helifit.statistics.Band;
import org.helifit.statistics.MeanAndCovariance;
import org.helifit.study.FittedStudy;
import org.helifit.study.input.Assumptions;
import org.helifit.study.result.AllX;
import org.helifit.study.result.OrbitalMotion;
import org.helifit.study.result.OverlapFit;
import org.helifit.study.result.StudyResult;
import org.jspecify.annotations.Nullable;

/** Draws the results of the DGLAP and joint models from the replicas' mean and covariance. */
final class AllXCurves {
  private static final int OVERLAP_POINTS = 13;

  private AllXCurves() {}

  static @Nullable AllX of(FittedStudy study, StudyResult result) {
    AllXGrid grid = study.grid().allX();
    if (grid == null) {
      return null;
    }
    MeanAndCovariance replicas = result.bands().all();
    return new AllX(
        grid.x(),
        Quantity.each(AllXGrid.CURVES, curve -> replicas.band(grid.curve(curve))),
        Quantity.each(AnalysisGrid.MOMENTS, moment -> replicas.band(grid.integrals(moment))),
        Quantity.each(
            SumRules.CHARGES,
            charge ->
                replicas.estimate(
                    Objects.requireNonNull(study.problem().assumptions().charges().get(charge)))),
        inputs(study, replicas, grid.x()));
  }

  /** The two are correlated, so their own bands do not give that of their difference. */
  static @Nullable Band seaAsymmetry(FittedStudy study, StudyResult result) {
    AllXGrid grid = study.grid().allX();
    if (grid == null) {
      return null;
    }
    double[][] difference = new double[grid.x().length][];
    Arrays.setAll(
        difference,
        i -> Vectors.difference(grid.curve(Quantity.U_BAR)[i], grid.curve(Quantity.D_BAR)[i]));
    return result.bands().all().band(difference);
  }

  private static AllX.Inputs inputs(
      FittedStudy study, MeanAndCovariance replicas, double[] points) {
    InputShapes shapes = study.inputs().card().model().shapes();
    ParameterSpace space = study.grid().parameters();
    int start = space.start(shapes.parameters());
    double[] x = Arrays.stream(points).filter(at -> at >= 1e-3).toArray();
    Member pdf = study.inputs().variants().pdf(0);
    List<Positivity> bounds =
        pdf.coverage().contains(Positivity.NODES[0], HelicityEvolution.LEAST_Q2)
                || study.inputs().card().allX().positivity()
            ? Positivity.of(shapes, pdf.set().get())
            : List.of();
    return new AllX.Inputs(
        x,
        Quantity.each(
            Positivity.PARTONS,
            parton ->
                replicas.band(
                    LinearForm.matrix(
                        x, at -> Positivity.form(shapes, parton, at).within(space.size(), start)))),
        Quantity.each(
            Positivity.PARTONS,
            parton ->
                bounds.stream()
                    .filter(one -> one.parton() == parton)
                    .mapToDouble(Positivity::bound)
                    .toArray()));
  }

  static @Nullable OrbitalMotion orbital(FittedStudy study, StudyResult result) {
    AllXGrid grid = study.grid().allX();
    if (grid == null) {
      return null;
    }
    MeanAndCovariance replicas = result.bands().all();
    List<OrbitalMotion.Row> rows = new ArrayList<>();
    for (int i = 0; i < study.orbitalConstants().length; i++) {
      double[] constants = study.orbitalConstants()[i];
      LinearForm helicity = grid.orbital().helicity(i);
      OrbitalForms.Pair parts = grid.orbital().integral(i);
      LinearForm orbital = parts.quarks().plus(1, parts.gluons());
      rows.add(
          new OrbitalMotion.Row(
              grid.x()[i],
              replicas.estimate(helicity),
              replicas.estimate(parts.quarks(), constants[0]),
              replicas.estimate(parts.gluons(), constants[1]),
              replicas.estimate(orbital, constants[0] + constants[1]),
              replicas.estimate(orbital.plus(1, helicity), constants[0] + constants[1])));
    }
    return new OrbitalMotion(rows, study.inputs().variants().pdf(0).coverage().describe("x"));
  }

  static @Nullable OverlapFit overlap(FittedStudy study, StudyResult result) {
    GaussianTerm tie = study.problem().assumptions().overlap();
    if (tie == null) {
      return null;
    }
    JoinedParts sides = study.grid().model().sides().orElseThrow();
    Overlap overlap = study.inputs().card().model().overlap().orElseThrow();
    MeanAndCovariance replicas = result.bands().all();
    double q2 = study.grid().settings().q2();
    double[] x = Vectors.logSpaced(overlap.x().upper(), overlap.x().lower(), OVERLAP_POINTS);
    List<Quantity> partons = Arrays.stream(Parton.values()).map(Parton::quantity).toList();
    Map<Quantity, Band> smallX =
        Quantity.each(
            partons,
            one ->
                replicas.band(
                    LinearForm.matrix(x, at -> sides.smallX(Parton.valueOf(one.name()), at, q2))));
    Map<Quantity, Band> dglap =
        Quantity.each(
            partons,
            one ->
                replicas.band(
                    LinearForm.matrix(x, at -> sides.partner(Parton.valueOf(one.name()), at, q2))));
    // Each variant has its own evidence, and the replicas weigh the variants equally.
    boolean bounded =
        study.fits().stream()
            .flatMap(fit -> fit.posterior().activeBounds().stream())
            .anyMatch(bound -> !bound.equals(Assumptions.POSITIVITY));
    Double lnEvidence =
        bounded
            ? null
            : study.fits().stream()
                .mapToDouble(fit -> fit.posterior().logEvidence(tie))
                .average()
                .orElseThrow();
    return new OverlapFit(-2 * tie.logDensity(replicas.mean()), lnEvidence, x, smallX, dglap);
  }
}
