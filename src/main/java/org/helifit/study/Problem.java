package org.helifit.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.helifit.collinear.PartonSet;
import org.helifit.inference.Fit;
import org.helifit.inference.FitSettings;
import org.helifit.inference.LinearConstraint;
import org.helifit.inference.Method;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.FitData;
import org.helifit.statistics.AnalysisGrid;
import org.helifit.study.card.RunCard;
import org.helifit.study.input.ReferenceSet;
import org.helifit.study.input.StudyInputs;
import org.jspecify.annotations.Nullable;

/** A study with its theory in place: data and predictions for each variant of the PDF and FFs. */
public record Problem(
    StudyInputs inputs,
    AnalysisGrid grid,
    Assumptions assumptions,
    List<Design> designs,
    @Nullable Pseudodata pseudodata) {

  /** The measured sets, then the pseudodata. */
  public List<DataSet> sets() {
    return pseudodata == null
        ? inputs.sets()
        : Stream.concat(inputs.sets().stream(), pseudodata.sets().stream()).toList();
  }

  public double @Nullable [] truth() {
    return pseudodata == null ? null : pseudodata.truth();
  }

  public Fit fit(int variant) {
    return Fit.prepare(data(variant), settings(variant), inputs.streams("pilot").stream(variant));
  }

  public List<FitData> data(int variant) {
    List<FitData> data = new ArrayList<>(designs.get(variant).data(sets()));
    data.addAll(assumptions.data(inputs.card()));
    ReferenceSet reference = inputs.reference();
    if (reference != null) {
      data.addAll(reference.matching().data(grid.model()));
    }
    return data;
  }

  public FitSettings settings(int variant) {
    RunCard.FitBlock card = inputs.card().fit();
    // Given replicas need only the best fit, which freezes the scale errors.
    Method method = inputs.given() == null ? card.method() : Method.OPTIMIZER;
    Supplier<PartonSet> pdf = inputs.variants().pdf(variant).set();
    List<LinearConstraint> constraints =
        new ArrayList<>(Assumptions.positivity(inputs.card(), pdf));
    constraints.addAll(Constraints.rows(card.constraints(), grid.model(), pdf));
    return new FitSettings(
        card.priors(),
        assumptions.overlap(),
        constraints,
        method,
        inputs.card().model().kind().hasDglap()
            ? FitSettings.Sampler.HAMILTONIAN
            : FitSettings.Sampler.GIBBS,
        card.sweeps());
  }
}
