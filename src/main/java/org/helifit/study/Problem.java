package org.helifit.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.helifit.inference.Fit;
import org.helifit.inference.FitSettings;
import org.helifit.inference.Method;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.LinearData;
import org.helifit.statistics.AnalysisGrid;
import org.helifit.study.card.RunCard;
import org.helifit.study.input.ReferenceSet;
import org.helifit.study.input.StudyInputs;
import org.helifit.study.result.StudyResult;
import org.jspecify.annotations.Nullable;

/** A study with its theory in place: data and predictions for each variant of the PDF and FFs. */
public record Problem(
    StudyInputs inputs, AnalysisGrid grid, List<Design> designs, @Nullable Pseudodata pseudodata) {
  /** The source is the fit that the pseudodata come from, if the card asks for any. */
  public static Problem of(
      StudyInputs inputs, AnalysisGrid grid, List<Design> designs, @Nullable StudyResult source) {
    return new Problem(
        inputs,
        grid,
        designs,
        source == null ? null : Pseudodata.from(source.bands(), inputs, Design.mean(designs)));
  }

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

  List<LinearData> data(int variant) {
    List<LinearData> data = new ArrayList<>(designs.get(variant).linear(sets()));
    ReferenceSet reference = inputs.reference();
    if (reference != null) {
      data.addAll(reference.matching().data(grid.model()));
    }
    return data;
  }

  FitSettings settings(int variant) {
    RunCard.FitBlock card = inputs.card().fit();
    // Given replicas need only the best fit, which freezes the scale errors.
    Method method = inputs.given() == null ? card.method() : Method.OPTIMIZER;
    return new FitSettings(
        card.priors(),
        Constraints.rows(card.constraints(), grid.model(), inputs.variants().pdf(variant).set()),
        method,
        card.sweeps());
  }
}
