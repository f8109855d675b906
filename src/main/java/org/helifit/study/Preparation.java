package org.helifit.study;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.helifit.inference.Fit;
import org.helifit.model.Model;
import org.helifit.model.ModelPlan;
import org.helifit.process.Observables;
import org.helifit.statistics.AnalysisGrid;
import org.helifit.study.card.RunCard;
import org.helifit.study.input.DenominatorJob;
import org.helifit.study.input.StudyInputs;
import org.helifit.study.result.StudyResult;
import org.helifit.study.result.TheoryChecks;
import org.jspecify.annotations.Nullable;

/**
 * The steps from a study's inputs to its fits, each started as soon as it has what it needs. One
 * instance serves a campaign, whose studies share every step in which their settings agree.
 */
public final class Preparation {
  private final JobRunner runner;
  private final SharedResults<Model> models = new SharedResults<>();
  private final SharedResults<Design> designs = new SharedResults<>();
  private final SharedResults<AnalysisGrid> grids = new SharedResults<>();

  public Preparation(JobRunner runner) {
    this.runner = runner;
  }

  /** The source is the fit that the study's pseudodata come from, if it has any. */
  public CompletableFuture<FittedStudy> of(StudyInputs inputs, @Nullable StudyResult source) {
    RunCard card = inputs.card();
    CompletableFuture<Model> model = model(inputs.model()).thenApply(card::restricted);
    List<Object> modelKey = List.of(inputs.model(), card.fit().zeroStrangeness());
    CompletableFuture<List<Design>> variants =
        each(
            inputs.jobs(),
            jobs ->
                each(jobs, job -> design(job, card, modelKey, model)).thenApply(Design::joined));
    CompletableFuture<AnalysisGrid> grid =
        grids.get(
            List.of(modelKey, card.analysis()),
            () ->
                model.thenCompose(
                    it ->
                        runner.local(
                            "analysis grid",
                            () -> new AnalysisGrid(it, card.evolution().x0(), card.analysis()))));
    CompletableFuture<List<Model>> lattices = each(TheoryChecks.plans(inputs), this::model);
    return CompletableFuture.allOf(variants, grid)
        .thenCompose(
            all ->
                runner.local(
                    "data of " + inputs.name(),
                    () -> Problem.of(inputs, grid.join(), variants.join(), source)))
        .thenCompose(
            problem ->
                fits(problem)
                    .thenCombine(
                        lattices, (fits, checks) -> new FittedStudy(problem, fits, checks)));
  }

  private CompletableFuture<Model> model(ModelPlan plan) {
    return models.get(plan, () -> each(plan.jobs(), runner::run).thenApply(plan::assemble));
  }

  private CompletableFuture<Design> design(
      DenominatorJob job, RunCard card, List<Object> modelKey, CompletableFuture<Model> model) {
    return designs.get(
        List.of(modelKey, card.data().nuclei(), job.key()),
        () ->
            runner
                .run(job)
                .thenCombine(
                    model,
                    (rows, it) ->
                        runner.local(
                            "design matrix",
                            () -> Design.of(new Observables(it, card.data().nuclei()), job, rows)))
                .thenCompose(design -> design));
  }

  private CompletableFuture<List<Fit>> fits(Problem problem) {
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
