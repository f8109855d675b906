package org.helifit.study;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.helifit.model.Model;
import org.helifit.model.ModelPlan;
import org.helifit.model.Quantity;
import org.helifit.process.Observables;
import org.helifit.process.PointGroup;
import org.helifit.statistics.AnalysisGrid;
import org.helifit.study.card.RunCard;
import org.helifit.study.input.Assumptions;
import org.helifit.study.input.StudyInputs;
import org.helifit.study.result.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * The steps from a study's inputs to its fits, each started as soon as it has what it needs. One
 * instance serves a campaign, whose studies share every step in which their settings agree.
 */
public final class Preparation {
  private final JobRunner runner;
  private final SharedResults<Model> models = new SharedResults<>();
  private final SharedResults<Design> designs = new SharedResults<>();
  private final SharedResults<Observables> observables = new SharedResults<>();
  private final SharedResults<Assumptions> assumptions = new SharedResults<>();
  private final SharedResults<AnalysisGrid> grids = new SharedResults<>();

  public Preparation(JobRunner runner) {
    this.runner = runner;
  }

  /**
   * Prepares a study. The source is the result of the fit that the study's pseudodata come from, if
   * it has any.
   */
  public CompletableFuture<FittedStudy> of(StudyInputs inputs, @Nullable StudyResult source) {
    RunCard card = inputs.card();
    Predictor own = new Predictor(card, inputs.model());
    CompletableFuture<Model> model = model(own);
    CompletableFuture<List<Design>> variants = designs(own, inputs.groups());
    CompletableFuture<AnalysisGrid> grid =
        grids.get(
            List.of(own.key(), card.evolution().x0(), card.analysis()),
            () ->
                model.thenCompose(
                    it ->
                        runner.local(
                            "analysis grid",
                            () -> new AnalysisGrid(it, card.evolution().x0(), card.analysis()))));
    CompletableFuture<Assumptions> assumed =
        assumptions.get(
            List.of(own.key(), card.model().overlap()),
            () ->
                model.thenCompose(
                    it ->
                        runner.local(
                            "sum rules and overlap", () -> Assumptions.of(card.model(), it))));
    CompletableFuture<List<Model>> lattices = each(inputs.latticePlans(), this::model);
    Predictor generator =
        inputs.generator() == null
            ? own
            : new Predictor(inputs.generator().card(), inputs.generator().model());
    CompletableFuture<List<Design>> generating =
        inputs.generator() == null ? variants : designs(generator, inputs.generator().groups());
    CompletableFuture<Model> generatingModel = model(generator);
    return CompletableFuture.allOf(variants, grid, assumed, generating, generatingModel)
        .thenCompose(
            all ->
                runner.local(
                    "data of " + inputs.name(),
                    () ->
                        new Problem(
                            inputs,
                            grid.join(),
                            assumed.join(),
                            variants.join(),
                            Collections.nCopies(variants.join().size(), inputs.nuisances()),
                            source == null
                                ? null
                                : Pseudodata.from(
                                    source.bands(),
                                    inputs,
                                    Design.mean(generating.join()),
                                    generatingModel
                                        .join()
                                        .curve(
                                            Quantity.G1_PROTON,
                                            grid.join().x(),
                                            card.analysis().q2())))))
        .thenCompose(
            problem ->
                fits(problem)
                    .thenCombine(
                        lattices, (fits, checks) -> new FittedStudy(problem, fits, checks)));
  }

  /** A model as a card uses it. */
  private record Predictor(RunCard card, ModelPlan plan) {
    List<Object> key() {
      return List.of(plan, card.fit().zeroStrangeness());
    }
  }

  private CompletableFuture<Model> model(Predictor predictor) {
    return model(predictor.plan()).thenApply(predictor.card()::restricted);
  }

  private CompletableFuture<Model> model(ModelPlan plan) {
    return models.get(plan, () -> each(plan.jobs(), runner::run).thenApply(plan::assemble));
  }

  private CompletableFuture<List<Design>> designs(
      Predictor predictor, List<List<PointGroup<?>>> variants) {
    RunCard card = predictor.card();
    List<Object> key = List.of(predictor.key(), card.data().nuclei());
    CompletableFuture<Observables> predicting =
        observables.get(
            key,
            () ->
                model(predictor).thenApply(model -> new Observables(model, card.data().nuclei())));
    Function<PointGroup<?>, CompletableFuture<Design>> design =
        group ->
            designs.get(
                List.of(key, group.key()),
                () ->
                    each(group.jobs(), runner::run)
                        .thenCombine(
                            predicting,
                            (results, it) ->
                                runner.local(
                                    "design matrix", () -> Design.of(group.predict(it, results))))
                        .thenCompose(made -> made));
    return each(variants, groups -> each(groups, design).thenApply(Design::joined));
  }

  private CompletableFuture<List<VariantFit>> fits(Problem problem) {
    return each(
        IntStream.range(0, problem.designs().size()).boxed().toList(),
        variant ->
            runner.local(
                "best fit and pilot chain of " + problem.inputs().name(),
                () -> problem.fit(variant)));
  }

  private static <T, R> CompletableFuture<List<R>> each(
      List<T> items, Function<T, CompletableFuture<R>> start) {
    return JobRunner.all(items.stream().map(start).toList());
  }
}
