package org.helifit.study.input;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helifit.inference.RandomStreams;
import org.helifit.measurement.DataSet;
import org.helifit.model.Extent;
import org.helifit.model.ModelPlan;
import org.helifit.process.ColliderBin;
import org.helifit.process.Nuisance;
import org.helifit.process.Probe;
import org.helifit.process.Process;
import org.helifit.process.Processes;
import org.helifit.smallx.SmallXPlan;
import org.helifit.smallx.solver.Scheme;
import org.helifit.study.card.RunCard;
import org.helifit.study.card.StudyPlan;
import org.helifit.study.result.Setup;
import org.helifit.study.result.TheoryChecks;
import org.jspecify.annotations.Nullable;

/**
 * One study, with all that it reads.
 *
 * @param predictor its model, with at least its measured and proposed points
 * @param variations the theory errors that are differences between two calculations
 * @param sets the measured data that pass the cuts
 * @param proposals what the study may add or forecast
 * @param hashes the SHA-256 of each input file, by its path
 * @param given replicas to analyze in place of a fit
 */
public record StudyInputs(
    StudyPlan plan,
    Predictor predictor,
    List<Varied> variations,
    List<DataSet> sets,
    Variants variants,
    Proposals proposals,
    @Nullable ReferenceSet reference,
    Map<String, String> hashes,
    List<String> warnings,
    @Nullable GivenReplicas given,
    Borrowed borrowed) {

  /** How a key of the hashes begins that stands for the points of a list of sources, not a file. */
  public static final String POINTS = "the points of ";

  /** A closure test takes up to this many replicas of another study, and then takes them again. */
  public static final int MOST_TRUTHS = 1000;

  /** Measurements not yet made: a collider's bins, and candidate points from files. */
  public record Proposals(List<ColliderBin> bins, List<DataSet> candidates) {
    public List<Probe> probes() {
      return Stream.concat(
              bins.stream().map(ColliderBin::probe), DataSet.probes(candidates).stream())
          .toList();
    }
  }

  /** A variation of the theory: a DGLAP model, and the points whose predictions it changes. */
  public record Varied(String name, Predictor predictor) {
    public Set<Probe> moved() {
      return predictor.groups().stream()
          .flatMap(List::stream)
          .<Probe>flatMap(group -> group.points().stream())
          .collect(Collectors.toSet());
    }
  }

  /**
   * The theories of other studies that this one needs.
   *
   * @param generator makes its pseudodata; null unless they come from a fit with other parameters
   * @param truths measures the truths of its closure test; null unless they are another's replicas
   */
  public record Borrowed(@Nullable Predictor generator, @Nullable Predictor truths) {
    static final Borrowed NOTHING = new Borrowed(null, null);
  }

  /**
   * A user's file of replicas.
   *
   * @param optional the values of the parameters that it may lack
   */
  public record GivenReplicas(Path file, int count, Map<String, Double> optional) {}

  public String name() {
    return plan.name();
  }

  public RunCard card() {
    return plan.card();
  }

  public int count(Series series) {
    if (series == Series.CLOSURE) {
      return given == null ? card().closure().fits() : 0;
    }
    return given == null ? card().fit().replicas() : given.count();
  }

  public ModelPlan model() {
    return predictor.plan();
  }

  /** The study that its pseudodata come from, if it has any. */
  public @Nullable String pseudodataSource() {
    RunCard.PseudodataBlock pseudodata = card().pseudodata();
    return pseudodata == null ? null : pseudodata.from();
  }

  /**
   * The study whose replicas are its closure test's truths. That study itself draws from its prior.
   */
  public @Nullable String truthSource() {
    String truth = card().closure().truth();
    return count(Series.CLOSURE) == 0 || name().equals(truth) ? null : truth;
  }

  /** The studies that it has to wait for. */
  public List<String> sources() {
    return Stream.concat(Stream.ofNullable(pseudodataSource()), Stream.ofNullable(truthSource()))
        .distinct()
        .toList();
  }

  /** The points that it fits or proposes. */
  List<Probe> probes() {
    return Stream.concat(DataSet.probes(sets).stream(), proposals.probes().stream()).toList();
  }

  public RandomStreams streams(String purpose) {
    return RandomStreams.of(card().fit().seed(), name(), purpose);
  }

  /** This study with a part of its data. */
  StudyInputs with(StudyPlan otherPlan, List<DataSet> otherSets) {
    return new StudyInputs(
        otherPlan,
        predictor,
        variations,
        otherSets,
        variants,
        proposals,
        reference,
        hashes,
        warnings,
        given,
        borrowed);
  }

  StudyInputs with(Borrowed others, List<String> moreWarnings) {
    List<String> all = Stream.concat(warnings.stream(), moreWarnings.stream()).toList();
    return new StudyInputs(
        plan,
        predictor,
        variations,
        sets,
        variants,
        proposals,
        reference,
        hashes,
        all,
        given,
        others);
  }

  /** The nuisances that its processes bring, each once. */
  public List<Nuisance> processNuisances() {
    Map<String, Nuisance> byName = new LinkedHashMap<>();
    for (Process<?> process : Processes.among(probes())) {
      process
          .nuisances(card().allX().processes(), card().data().nuclei())
          .forEach(nuisance -> byName.putIfAbsent(nuisance.name(), nuisance));
    }
    return List.copyOf(byName.values());
  }

  /** Whether a nuisance moves any point that it fits or proposes. */
  public boolean isConcerned(Nuisance nuisance) {
    return probes().stream().anyMatch(nuisance.concerns());
  }

  /**
   * The lattices of {@link TheoryChecks}. Only the card's own fit has them, if it is at small x
   * alone.
   */
  public List<SmallXPlan> latticePlans() {
    Extent extent = new Extent(TheoryChecks.lowestX(card().analysis()), card().analysis().q2());
    return TheoryChecks.STEPS.stream()
        .filter(step -> plan.isBase() && !card().model().reachesAllX())
        .map(
            step ->
                new SmallXPlan(
                    card().evolution().with(new Scheme.Lattice(step)),
                    extent,
                    card().model().isQuadratic()))
        .toList();
  }

  /** What its result records of what was asked. */
  public Setup setup() {
    RunCard card = card();
    return new Setup(
        name(),
        plan.family(),
        plan.leftOut(),
        given == null,
        card.settings().values(),
        card.parameters(),
        card.fit().priors(),
        card.fit().constraints(),
        card.analysis(),
        count(Series.REPLICAS));
  }
}
