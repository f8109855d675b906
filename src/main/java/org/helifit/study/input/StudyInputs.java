package org.helifit.study.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.helifit.inference.RandomStreams;
import org.helifit.measurement.DataSet;
import org.helifit.model.Extent;
import org.helifit.model.ModelPlan;
import org.helifit.process.ColliderBin;
import org.helifit.process.Nuisance;
import org.helifit.process.PointGroup;
import org.helifit.process.Probe;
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
 * @param sets the measured data that pass the cuts
 * @param groups for each variant, at least those data and the proposals, as they are computed
 * @param proposals what the study may add or forecast
 * @param hashes the SHA-256 of each input file, by its path
 * @param given replicas to analyze in place of a fit
 * @param generator null unless the pseudodata come from a fit with other parameters
 */
public record StudyInputs(
    StudyPlan plan,
    ModelPlan model,
    List<DataSet> sets,
    Variants variants,
    List<List<PointGroup<?>>> groups,
    Proposals proposals,
    @Nullable ReferenceSet reference,
    Map<String, String> hashes,
    List<String> warnings,
    @Nullable GivenReplicas given,
    @Nullable Generator generator) {

  /** How a key of the hashes begins that stands for the points of a list of sources, not a file. */
  public static final String POINTS = "the points of ";

  /** Measurements not yet made: a collider's bins, and candidate points from files. */
  public record Proposals(List<ColliderBin> bins, List<DataSet> candidates) {
    public List<Probe> probes() {
      return Stream.concat(
              bins.stream().map(ColliderBin::probe), DataSet.probes(candidates).stream())
          .toList();
    }
  }

  /** Another study's theory, and this one's bins in their groups. */
  public record Generator(RunCard card, ModelPlan model, List<List<PointGroup<?>>> groups) {}

  /** A user's file of replicas. */
  public record GivenReplicas(Path file, int count) {}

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

  /** The study that its pseudodata come from, and that it so has to wait for. */
  public @Nullable String source() {
    RunCard.PseudodataBlock pseudodata = card().pseudodata();
    return pseudodata == null ? null : pseudodata.from();
  }

  public RandomStreams streams(String purpose) {
    return RandomStreams.of(card().fit().seed(), name(), purpose);
  }

  /** This study with other data, of which its groups must cover every point. */
  StudyInputs with(StudyPlan otherPlan, List<DataSet> otherSets) {
    return new StudyInputs(
        otherPlan, model, otherSets, variants, groups, proposals, reference, hashes, warnings,
        given, generator);
  }

  StudyInputs with(Generator other) {
    return new StudyInputs(
        plan, model, sets, variants, groups, proposals, reference, hashes, warnings, given, other);
  }

  /** The nuisances of its processes, as far as they concern a point that it fits or proposes. */
  public List<Nuisance> nuisances() {
    List<Probe> probes = new ArrayList<>(DataSet.probes(sets));
    probes.addAll(proposals.probes());
    return Processes.among(probes).stream()
        .flatMap(process -> process.nuisances(card().allX().processes()).stream())
        .filter(nuisance -> probes.stream().anyMatch(nuisance.concerns()))
        .toList();
  }

  /**
   * The lattices of {@link TheoryChecks}. Only the card's own fit has them, if it is at small x
   * alone.
   */
  public List<SmallXPlan> latticePlans() {
    Extent extent = new Extent(TheoryChecks.lowestX(card().analysis()), card().analysis().q2());
    return TheoryChecks.STEPS.stream()
        .filter(step -> plan.isBase() && !card().model().reachesAllX())
        .map(step -> new SmallXPlan(card().evolution().with(new Scheme.Lattice(step)), extent))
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
