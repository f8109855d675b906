package org.helifit.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helifit.measurement.DataSet;
import org.helifit.model.CollinearModel;
import org.helifit.model.Model;
import org.helifit.model.ModelPlan;
import org.helifit.model.Quantity;
import org.helifit.model.WithoutStrangeness;
import org.helifit.process.Nuisance;
import org.helifit.process.Observables;
import org.helifit.process.PointGroup;
import org.helifit.process.PolarizedSections;
import org.helifit.process.Probe;
import org.helifit.statistics.AllXGrid;
import org.helifit.statistics.AnalysisGrid;
import org.helifit.statistics.AnalysisSettings;
import org.helifit.study.card.RunCard;
import org.helifit.study.input.Assumptions;
import org.helifit.study.input.Predictor;
import org.helifit.study.input.Series;
import org.helifit.study.input.StudyInputs;

/**
 * The steps from a study's inputs to its fits, each started as soon as it has what it needs. One
 * instance serves a campaign, whose studies share every step in which their settings agree.
 */
public final class Preparation {
  private final JobRunner runner;
  private final SharedResults<Model> models = new SharedResults<>();
  private final SharedResults<Design> designs = new SharedResults<>();
  private final SharedResults<Observables> observables = new SharedResults<>();
  private final SharedResults<PolarizedSections> sections = new SharedResults<>();
  private final SharedResults<Assumptions> assumptions = new SharedResults<>();
  private final SharedResults<AnalysisGrid> grids = new SharedResults<>();

  public Preparation(JobRunner runner) {
    this.runner = runner;
  }

  /** Prepares a study, once the studies that it waits for are done. */
  public CompletableFuture<FittedStudy> of(StudyInputs inputs, EarlierStudies earlier) {
    RunCard card = inputs.card();
    Predictor own = inputs.predictor();
    CompletableFuture<Model> model = model(own);
    CompletableFuture<List<Design>> variants = designs(own);
    CompletableFuture<Assumptions> assumed =
        assumptions.get(
            List.of(own.modelKey(), card.model().overlap()),
            () -> fromModel(own, "sum rules and overlap", it -> Assumptions.of(card.model(), it)));
    CompletableFuture<List<List<Design>>> varied =
        each(inputs.variations(), variation -> designs(variation.predictor()));
    CompletableFuture<List<Model>> lattices = each(inputs.latticePlans(), this::model);
    CompletableFuture<Optional<Pseudodata>> pseudodata = pseudodata(inputs, earlier);
    CompletableFuture<Optional<Truths>> truths =
        pseudodata.thenCompose(made -> truths(inputs, earlier, made));
    return CompletableFuture.allOf(model, variants, assumed, varied, truths)
        .thenApply(
            all ->
                new Problem(
                    inputs,
                    model.join(),
                    grid(inputs),
                    assumed.join(),
                    variants.join(),
                    nuisances(inputs, model.join(), varied.join()),
                    assumed.join().nodes(card),
                    pseudodata.join().orElse(null),
                    truths.join().orElse(null)))
        .thenCompose(problem -> fitted(problem, lattices));
  }

  private CompletableFuture<FittedStudy> fitted(
      Problem problem, CompletableFuture<List<Model>> lattices) {
    CompletableFuture<double[][]> orbital =
        problem.tabulating().thenCompose(grid -> orbitalConstants(problem.inputs(), grid));
    return fits(problem)
        .thenCombine(
            CompletableFuture.allOf(lattices, orbital),
            (fits, done) -> new FittedStudy(problem, fits, lattices.join(), orbital.join()));
  }

  private CompletableFuture<AnalysisGrid> grid(StudyInputs inputs) {
    double x0 = inputs.card().evolution().x0();
    AnalysisSettings settings = inputs.card().analysis();
    Predictor own = inputs.predictor();
    return grids.get(
        List.of(own.modelKey(), x0, settings),
        () -> fromModel(own, "analysis grid", model -> new AnalysisGrid(model, x0, settings)));
  }

  private CompletableFuture<double[][]> orbitalConstants(StudyInputs inputs, AnalysisGrid grid) {
    AllXGrid allX = grid.allX();
    return allX == null
        ? CompletableFuture.completedFuture(new double[0][])
        : runner.run(
            new OrbitalConstants(inputs.variants().pdfs(), allX.x(), grid.settings().q2()));
  }

  /**
   * The nuisances of each variant that concern the study.
   *
   * @param varied the designs of each variation, for each of its own variants
   */
  private static List<List<Nuisance>> nuisances(
      StudyInputs inputs, Model model, List<List<Design>> varied) {
    List<Nuisance> common = inputs.processNuisances().stream().filter(inputs::isConcerned).toList();
    List<List<Nuisance>> byVariant =
        Stream.<List<Nuisance>>generate(() -> new ArrayList<>(common))
            .limit(inputs.variants().count())
            .toList();
    for (int i = 0; i < varied.size(); i++) {
      StudyInputs.Varied variation = inputs.variations().get(i);
      Set<Probe> moved = variation.moved();
      List<Nuisance> own =
          varied.get(i).stream()
              .map(design -> VariationNuisances.of(variation.name(), moved, design, model))
              .toList();
      for (int variant = 0;
          variant < byVariant.size() && inputs.isConcerned(own.get(0));
          variant++) {
        byVariant.get(variant).add(own.get(variant % own.size()));
      }
    }
    return byVariant;
  }

  private CompletableFuture<Optional<Pseudodata>> pseudodata(
      StudyInputs inputs, EarlierStudies earlier) {
    String source = inputs.pseudodataSource();
    if (source == null) {
      return CompletableFuture.completedFuture(Optional.empty());
    }
    Predictor generator =
        Objects.requireNonNullElse(inputs.borrowed().generator(), inputs.predictor());
    return designs(generator)
        .thenCompose(
            generating ->
                fromModel(
                    generator,
                    "pseudodata of " + inputs.name(),
                    model -> {
                      AnalysisSettings settings = inputs.card().analysis();
                      double[] x =
                          AnalysisGrid.points(inputs.card().evolution().x0(), settings.minX());
                      double[][] g1 = model.curve(Quantity.G1_PROTON, x, settings.q2());
                      return Optional.of(
                          Pseudodata.from(
                              earlier.result(source).bands(), inputs, Design.mean(generating), g1));
                    }));
  }

  private CompletableFuture<Optional<Truths>> truths(
      StudyInputs inputs, EarlierStudies earlier, Optional<Pseudodata> pseudodata) {
    String source = inputs.truthSource();
    Predictor theory = inputs.borrowed().truths();
    if (source == null || theory == null) {
      return CompletableFuture.completedFuture(Optional.empty());
    }
    List<DataSet> sets = new ArrayList<>(inputs.sets());
    pseudodata.ifPresent(made -> sets.addAll(made.sets()));
    int wanted = Math.min(StudyInputs.MOST_TRUTHS, inputs.count(Series.CLOSURE));
    return designs(theory)
        .thenCompose(
            measuring ->
                fromModel(
                    theory,
                    "closure truths of " + inputs.name(),
                    model -> {
                      AllXGrid grid =
                          new AllXGrid(
                              model, inputs.card().evolution().x0(), inputs.card().analysis().q2());
                      return Optional.of(
                          Truths.of(
                              earlier.replicas(source, wanted),
                              Design.mean(measuring).predictions(sets),
                              grid));
                    }));
  }

  /** Does some work on a model in this process, once the model is there. */
  private <R> CompletableFuture<R> fromModel(
      Predictor predictor, String description, Function<Model, R> work) {
    return model(predictor)
        .thenCompose(model -> runner.local(description, () -> work.apply(model)));
  }

  private CompletableFuture<Model> model(Predictor predictor) {
    return model(predictor.plan())
        .thenApply(model -> predictor.withoutStrangeness() ? new WithoutStrangeness(model) : model);
  }

  private CompletableFuture<Model> model(ModelPlan plan) {
    return models.get(plan, () -> each(plan.jobs(), runner::run).thenApply(plan::assemble));
  }

  private CompletableFuture<List<Design>> designs(Predictor predictor) {
    List<Object> key = List.of(predictor.modelKey(), predictor.nuclei());
    CompletableFuture<Observables> predicting =
        observables.get(
            key,
            () ->
                model(predictor)
                    .thenApply(
                        model -> new Observables(model, predictor.nuclei(), sections(model))));
    Function<PointGroup<?>, CompletableFuture<Design>> design =
        group ->
            designs.get(
                List.of(key, group.key()),
                () ->
                    results(group)
                        .thenCombine(
                            predicting,
                            (results, it) ->
                                runner.local(
                                    "design matrix", () -> Design.of(group.predict(it, results))))
                        .thenCompose(made -> made));
    return each(predictor.groups(), groups -> each(groups, design).thenApply(Design::joined));
  }

  private PolarizedSections sections(Model model) {
    return sections
        .get(
            model.collinear().map(CollinearModel::key),
            () -> CompletableFuture.completedFuture(new PolarizedSections(runner.memory())))
        .join();
  }

  /** The results of a group's jobs, and then of those that need them. */
  private CompletableFuture<List<double[][]>> results(PointGroup<?> group) {
    return each(group.jobs(), runner::run)
        .thenCompose(
            first ->
                each(group.laterJobs(first), runner::run)
                    .thenApply(later -> Stream.concat(first.stream(), later.stream()).toList()));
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
