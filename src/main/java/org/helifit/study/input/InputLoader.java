package org.helifit.study.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helifit.error.InputException;
import org.helifit.format.data.BuiltinRevision;
import org.helifit.format.data.DataReader;
import org.helifit.format.data.DataWriter;
import org.helifit.format.data.LoadedData;
import org.helifit.format.data.source.DataSource;
import org.helifit.measurement.Cuts;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.DataWarnings;
import org.helifit.model.Extent;
import org.helifit.process.ColliderBin;
import org.helifit.process.Column;
import org.helifit.process.Member;
import org.helifit.process.PointGroup;
import org.helifit.process.Probe;
import org.helifit.study.card.Constraint;
import org.helifit.study.card.PredictionCard;
import org.helifit.study.card.RunCard;
import org.helifit.study.card.StudyPlan;
import org.helifit.study.card.Variation;
import org.jspecify.annotations.Nullable;

/** Loads the inputs of studies, reading only once what several share. */
final class InputLoader {
  /** Bases reach this Q2 times a power of four, so that most studies can share one. */
  private static final double LEAST_Q2_REACH = 50;

  private final Digests digests = new Digests();
  private final PointGroups grouping = new PointGroups(digests);
  private final Map<List<Object>, Tables> tables = new HashMap<>();
  private final Map<List<Object>, ReferenceSet> dglapSets = new HashMap<>();

  private final Set<String> notes = new LinkedHashSet<>();

  private record Tables(List<DataSet> sets, Map<String, String> hashes, List<String> warnings) {}

  /** What the readers skipped or assumed. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  StudyInputs load(StudyPlan plan, StudyInputs.@Nullable GivenReplicas given) {
    RunCard card = plan.card();
    Cuts cuts = card.data().cuts();
    Tables data = tables(card, "data.sets", card.data().sources());
    List<DataSet> sets = AllXChecks.prepared(card, cuts.apply(data.sets()).sets());
    if (sets.isEmpty()) {
      throw cuts.nothingLeft();
    }
    Map<String, String> hashes = new TreeMap<>(data.hashes());
    Set<String> warnings = new LinkedHashSet<>(data.warnings());
    warnings.addAll(DataWarnings.unused(data.sets(), cuts));
    warnings.addAll(DataWarnings.of(sets));
    StudyInputs.Proposals proposals = proposals(card, hashes, warnings);
    List<Probe> measured = DataSet.probes(sets);
    List<Probe> proposed = proposals.probes();
    List<Probe> all = Stream.concat(measured.stream(), proposed.stream()).toList();
    warnings.addAll(RangeWarnings.of(card));
    warnings.addAll(RangeWarnings.of(card, "the data", measured));
    warnings.addAll(RangeWarnings.of(card, "the proposed data", proposed));
    Variants variants = grouping.variants(card.prediction(), all, warnings);
    // Studies share the groups of measured points, whatever each of them proposes besides.
    List<List<PointGroup<?>>> ofMeasured =
        grouping.of(card.prediction(), measured, variants, warnings);
    List<List<PointGroup<?>>> ofProposed =
        grouping.of(card.prediction(), proposed, variants, warnings);
    List<List<PointGroup<?>>> groups =
        IntStream.range(0, variants.count())
            .mapToObj(
                v -> Stream.concat(ofMeasured.get(v).stream(), ofProposed.get(v).stream()).toList())
            .toList();
    hash(variants.files(), hashes);
    List<StudyInputs.Varied> variations = new ArrayList<>();
    for (Variation variation : card.variations()) {
      varied(card, variation, all, hashes, warnings).ifPresent(variations::add);
    }
    card.fit()
        .constraints()
        .forEach(constraint -> checkPositivity(constraint, variants.pdf(0), warnings));
    AllXChecks.requirePossible(card, all, variants.pdf(0), warnings);
    AllXChecks.noteUnpredictable(card, data.sets(), notes);
    ReferenceSet dglap = dglap(card);
    hash(dglap == null ? List.of() : dglap.files(), hashes);
    warnings.addAll(dglap == null ? List.of() : dglap.warnings());
    hash(given == null ? List.of() : List.of(given.file()), hashes);
    Predictor own = Predictor.of(card, extent(card, all), groups);
    return new StudyInputs(
        plan,
        own,
        variations,
        sets,
        variants,
        proposals,
        dglap,
        hashes,
        List.copyOf(warnings),
        given,
        StudyInputs.Borrowed.NOTHING);
  }

  /**
   * What a variation has to compute: those groups on the DGLAP side whose predictions it changes.
   * Points that small-x evolution predicts stay as they are.
   */
  private Optional<StudyInputs.Varied> varied(
      RunCard card,
      Variation variation,
      List<Probe> all,
      Map<String, String> hashes,
      Collection<String> warnings) {
    List<Probe> probes = all.stream().filter(probe -> !card.model().isSmallX(probe)).toList();
    PredictionCard own = card.prediction();
    PredictionCard other = variation.settings();
    // The card's own sets have been checked at these points, and a larger scale adds nothing new.
    Collection<String> heard = variation.named() ? warnings : new ArrayList<>();
    try {
      Variants variants = grouping.variants(other, probes, heard);
      hash(variants.files(), hashes);
      Set<Object> same =
          grouping.of(own, probes, new ArrayList<>()).stream()
              .flatMap(List::stream)
              .map(PointGroup::key)
              .collect(Collectors.toSet());
      Predicate<PointGroup<?>> changes =
          group ->
              !own.dglap().equals(other.dglap())
                  || !same.contains(group.key())
                  || group.points().stream()
                      .map(Probe::target)
                      .anyMatch(
                          target -> !own.nuclei().of(target).equals(other.nuclei().of(target)));
      List<List<PointGroup<?>>> groups =
          grouping.of(other, probes, variants, heard).stream()
              .map(variant -> variant.stream().filter(changes).toList())
              .toList();
      Predictor predictor = new Predictor(card.dglapPlan(other), false, other.nuclei(), groups);
      return groups.stream().allMatch(List::isEmpty)
          ? Optional.empty()
          : Optional.of(new StudyInputs.Varied(variation.name(), predictor));
    } catch (InputException e) {
      throw new InputException("the theory error " + variation.name() + ": " + e.getMessage(), e);
    }
  }

  /** The theory of another card, which makes a study's pseudodata. */
  Predictor generator(StudyInputs study, RunCard source) {
    List<Probe> bins = study.proposals().bins().stream().<Probe>map(ColliderBin::probe).toList();
    if (!bins.stream().allMatch(source.data().cuts()::accepts)) {
      throw new InputException(
          "pseudodata.from: some bins of the collider lie outside the cuts of '"
              + study.pseudodataSource()
              + "', which cannot predict them; narrow the block collider");
    }
    Extent extent =
        extent(source, bins)
            .including(study.card().analysis().minX(), study.card().analysis().q2());
    return Predictor.of(
        source,
        extent,
        grouping.of(study.card().prediction(), bins, study.variants(), new ArrayList<>()));
  }

  /** The theory of another card, which measures its replicas at a study's points for closure. */
  Predictor truthTheory(StudyInputs study, RunCard source) {
    AllXChecks.prepared(source, study.sets());
    List<Probe> probes = study.probes();
    Extent extent = extent(source, probes).including(1, study.card().analysis().q2());
    return Predictor.of(
        source, extent, grouping.of(source.prediction(), probes, new ArrayList<>()));
  }

  private Tables tables(RunCard card, String key, List<DataSource> sources) {
    return tables.computeIfAbsent(
        List.of(card.settings().get(key), card.data().cuts(), card.data().revision()),
        unused -> {
          LoadedData data = DataReader.read(sources, card.data().cuts()::accepts);
          notes.addAll(data.notes());
          Map<String, String> hashes = new TreeMap<>();
          hash(data.files(), hashes);
          // The built-in data are no file, but may change between versions.
          StringBuilder understood = new StringBuilder();
          DataWriter.write(ReleasedErrors.of(data.sets()), understood, Column::digested);
          hashes.put(StudyInputs.POINTS + card.settings().get(key), Digests.of(understood));
          if (card.data().revision() > 1) {
            hashes.put(StudyInputs.POINTS + "revision 2", Digests.of(BuiltinRevision.TABLE));
          }
          return new Tables(
              BuiltinRevision.applied(card.data().revision(), data).sets(),
              hashes,
              data.warnings());
        });
  }

  private void hash(List<Path> files, Map<String, String> hashes) {
    files.forEach(file -> hashes.put(file.toAbsolutePath().toString(), digests.of(file)));
  }

  private StudyInputs.Proposals proposals(
      RunCard card, Map<String, String> hashes, Collection<String> warnings) {
    Cuts cuts = card.data().cuts();
    List<ColliderBin> bins =
        card.usesCollider() ? ColliderBin.of(card.collider(), cuts::accepts) : List.of();
    if (card.usesCollider() && bins.isEmpty()) {
      throw new InputException(
          "no bin of the collider lies within its ranges and the cuts; check the block collider");
    }
    List<DataSet> candidates = List.of();
    if (!card.forecast().sources().isEmpty()) {
      Tables proposed = tables(card, "forecast.candidates", card.forecast().sources());
      hashes.putAll(proposed.hashes());
      warnings.addAll(proposed.warnings());
      candidates =
          AllXChecks.prepared(card, cuts.withoutExclusions().apply(proposed.sets()).sets());
      if (candidates.isEmpty()) {
        throw new InputException(
            "forecast.candidates: none of their points passes the cuts of the fit");
      }
    }
    return new StudyInputs.Proposals(bins, candidates);
  }

  private static void checkPositivity(
      Constraint constraint, Member pdf, Collection<String> warnings) {
    if (constraint.positivity()
        && !pdf.coverage().contains(constraint.x().lower(), constraint.q2())) {
      String problem =
          "the constraint '%s' reaches outside the PDF, which covers %s"
              .formatted(constraint.name(), pdf.coverage().describe("x"));
      if (!pdf.set().get().extrapolates()) {
        throw new InputException(problem + "; narrow its x or change its q2");
      }
      warnings.add(problem + "; it is extrapolated");
    }
  }

  private @Nullable ReferenceSet dglap(RunCard card) {
    RunCard.DglapBlock dglap = card.dglap();
    double x0 = card.evolution().x0();
    return dglap == null
        ? null
        : dglapSets.computeIfAbsent(
            List.of(dglap, card.analysis(), x0),
            key -> ReferenceSet.read(dglap, card.analysis(), x0));
  }

  private static Extent extent(RunCard card, List<Probe> probes) {
    double q2 = card.analysis().q2();
    Extent extent =
        // Slopes at the end of the grid look one step of a lattice further.
        new Extent(card.analysis().minX() * StrictMath.exp(-card.evolution().resolution()), q2)
            .including(card.analysis().momentMinX(), q2)
            .including(card.forecast().x(), q2);
    for (Probe probe : probes) {
      extent = card.model().isSmallX(probe) ? extent.including(probe.x(), probe.q2()) : extent;
    }
    extent = card.model().withOwnNeeds(extent);
    for (Constraint constraint : card.fit().constraints()) {
      extent = extent.including(constraint.x().lower(), constraint.q2());
    }
    if (card.dglap() != null) {
      extent = extent.including(card.dglap().window().lower(), q2);
    }
    double reach = LEAST_Q2_REACH;
    while (reach < extent.maxQ2()) {
      reach *= 4;
    }
    return new Extent(extent.minX(), reach);
  }
}
