package org.helifit.study;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.helifit.collinear.PartonSet;
import org.helifit.inference.Fit;
import org.helifit.inference.FitSettings;
import org.helifit.inference.HyperParameter;
import org.helifit.inference.LinearConstraint;
import org.helifit.inference.Method;
import org.helifit.inference.Nodes;
import org.helifit.inference.ParameterBlock;
import org.helifit.inference.Posterior;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.FitData;
import org.helifit.model.Model;
import org.helifit.model.Parameter;
import org.helifit.process.Nuisance;
import org.helifit.statistics.AnalysisGrid;
import org.helifit.study.card.RunCard;
import org.helifit.study.input.Assumptions;
import org.helifit.study.input.ReferenceSet;
import org.helifit.study.input.StudyInputs;
import org.jspecify.annotations.Nullable;

/**
 * A study with its theory in place.
 *
 * @param tabulating the analysis grid, which is made beside the fits since they do not need it
 * @param designs the predictions, for each variant of the PDF and FFs
 * @param nodes the widths that every variant sums over
 * @param truths null unless a closure test takes another study's replicas
 * @param nuisances for each variant likewise; their names and parameters are the same in all
 */
public record Problem(
    StudyInputs inputs,
    Model model,
    CompletableFuture<AnalysisGrid> tabulating,
    Assumptions assumptions,
    List<Design> designs,
    List<List<Nuisance>> nuisances,
    Nodes nodes,
    @Nullable Pseudodata pseudodata,
    @Nullable Truths truths) {

  /** Waits for the grid; that of a {@link FittedStudy} is there. */
  public AnalysisGrid grid() {
    return tabulating.join();
  }

  /** The measured sets, then the pseudodata. */
  public List<DataSet> sets() {
    return pseudodata == null
        ? inputs.sets()
        : Stream.concat(inputs.sets().stream(), pseudodata.sets().stream()).toList();
  }

  /** The parameters that generated the pseudodata, if there are any. */
  public double @Nullable [] truth() {
    return pseudodata == null ? null : pseudodata.truth();
  }

  /** The parameters of the nuisances, which follow the model's in every fit. */
  public List<Parameter> nuisanceParameters() {
    return NuisanceColumns.blocks(nuisances.get(0)).stream()
        .flatMap(block -> block.parameters().stream())
        .toList();
  }

  /** All parameters of a fit with their priors: the model's, and then the nuisances'. */
  public List<ParameterBlock> blocks() {
    return Stream.concat(
            inputs.card().fit().blocks().stream(),
            NuisanceColumns.blocks(nuisances.get(0)).stream())
        .toList();
  }

  /** The labels of {@link Replica#extras}. */
  public List<String> extraLabels() {
    return Stream.concat(
            nuisanceParameters().stream().map(Parameter::label),
            nodes.hyperParameters().stream().map(HyperParameter::name))
        .toList();
  }

  /** Finds the best fit of a variant and tunes its chain. */
  public VariantFit fit(int variant) {
    UniformRandomProvider pilot = inputs.streams("pilot").stream(variant);
    NuisanceColumns columns = new NuisanceColumns(List.of(), new double[model.parameters().size()]);
    if (!nuisances.get(variant).isEmpty()) {
      double[] centre =
          Posterior.of(data(variant, columns), modelSettings(variant).atReference(), pilot).best();
      columns = new NuisanceColumns(nuisances.get(variant), centre);
    }
    return new VariantFit(Fit.prepare(data(variant, columns), settings(variant), pilot), columns);
  }

  /** All that a variant's fit takes as data: the sets, then {@link #assumedData}. */
  public List<FitData> data(int variant, NuisanceColumns columns) {
    List<FitData> data = new ArrayList<>(columns.addedTo(designs.get(variant)).data(sets()));
    assumedData().forEach(set -> data.add(columns.unmoved(set)));
    return data;
  }

  /** What is fitted like data but measured at no point: sum rules, and the match to another set. */
  private List<FitData> assumedData() {
    List<FitData> data = new ArrayList<>(assumptions.data(inputs.card()));
    ReferenceSet reference = inputs.reference();
    if (reference != null) {
      data.addAll(reference.matching().data(model));
    }
    return data;
  }

  /** The priors and constraints of a variant's fit, nuisances included. */
  public FitSettings settings(int variant) {
    return modelSettings(variant).plus(NuisanceColumns.blocks(nuisances.get(variant)));
  }

  private FitSettings modelSettings(int variant) {
    RunCard.FitBlock card = inputs.card().fit();
    // Given replicas need only the best fit, which freezes the scale errors.
    Method method = inputs.given() == null ? card.method() : Method.OPTIMIZER;
    Supplier<PartonSet> pdf = inputs.variants().pdf(variant).set();
    List<LinearConstraint> constraints =
        new ArrayList<>(Assumptions.positivity(inputs.card(), pdf));
    constraints.addAll(Constraints.rows(card.constraints(), model, pdf));
    // The many Gaussian parameters of collinear inputs suit trajectories, and a flat box Gibbs
    // steps.
    FitSettings.Sampler sampler =
        model.collinear().isPresent() ? FitSettings.Sampler.HAMILTONIAN : FitSettings.Sampler.GIBBS;
    return new FitSettings(
        card.blocks(), assumptions.overlap(), constraints, method, sampler, card.sweeps(), nodes);
  }
}
