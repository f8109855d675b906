package org.helifit.study.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helifit.error.InputException;
import org.helifit.format.data.DataReader;
import org.helifit.format.data.DataWriter;
import org.helifit.format.data.LoadedData;
import org.helifit.format.data.source.DataSource;
import org.helifit.measurement.Cuts;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.DataWarnings;
import org.helifit.model.Extent;
import org.helifit.model.ModelPlan;
import org.helifit.process.ColliderBin;
import org.helifit.process.Hadron;
import org.helifit.process.Member;
import org.helifit.process.PointGroup;
import org.helifit.process.Probe;
import org.helifit.process.Processes;
import org.helifit.study.card.Constraint;
import org.helifit.study.card.RunCard;
import org.helifit.study.card.StudyPlan;
import org.jspecify.annotations.Nullable;

/** Loads the inputs of studies, reading only once what several share. */
public final class InputLoader {
  /** Bases reach this Q2 times a power of four, so that most studies can share one. */
  private static final double LEAST_Q2_REACH = 50;

  private final Digests digests = new Digests();
  private final PartonLibrary library = new PartonLibrary(digests);
  private final Map<List<Object>, Tables> tables = new HashMap<>();
  private final Map<List<Object>, ReferenceSet> dglapSets = new HashMap<>();
  private final Map<Object, List<String>> coverageWarnings = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  private record Tables(List<DataSet> sets, Map<String, String> hashes, List<String> warnings) {}

  /** What the readers skipped or assumed. */
  public List<String> notes() {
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
    Variants variants = variants(card, all, warnings);
    // Studies share the groups of measured points, whatever each of them proposes besides.
    List<List<PointGroup<?>>> ofMeasured = groups(card, measured, variants, warnings);
    List<List<PointGroup<?>>> ofProposed = groups(card, proposed, variants, warnings);
    List<List<PointGroup<?>>> groups =
        IntStream.range(0, variants.count())
            .mapToObj(
                v -> Stream.concat(ofMeasured.get(v).stream(), ofProposed.get(v).stream()).toList())
            .toList();
    Stream.concat(Stream.of(variants.pdfs()), variants.fragmentations().values().stream())
        .flatMap(List::stream)
        .forEach(member -> hash(member.files(), hashes));
    card.fit()
        .constraints()
        .forEach(constraint -> checkPositivity(constraint, variants.pdf(0), warnings));
    AllXChecks.requirePossible(card, all, variants.pdf(0), warnings);
    AllXChecks.noteUnpredictable(card, data.sets(), notes);
    ReferenceSet dglap = dglap(card);
    hash(dglap == null ? List.of() : dglap.files(), hashes);
    warnings.addAll(dglap == null ? List.of() : dglap.warnings());
    hash(given == null ? List.of() : List.of(given.file()), hashes);
    ModelPlan basis = card.plan(extent(card, all));
    return new StudyInputs(
        plan,
        basis,
        sets,
        variants,
        groups,
        proposals,
        dglap,
        hashes,
        List.copyOf(warnings),
        given,
        null);
  }

  /** The study with its pseudodata made by the theory of another card. */
  StudyInputs generatedBy(StudyInputs study, RunCard source) {
    List<Probe> bins = study.proposals().bins().stream().<Probe>map(ColliderBin::probe).toList();
    if (!bins.stream().allMatch(source.data().cuts()::accepts)) {
      throw new InputException(
          "pseudodata.from: some bins of the collider lie outside the cuts of '"
              + study.source()
              + "', which cannot predict them; narrow the block collider");
    }
    Extent extent =
        extent(source, bins)
            .including(study.card().analysis().minX(), study.card().analysis().q2());
    return study.with(
        new StudyInputs.Generator(
            source,
            source.plan(extent),
            groups(study.card(), bins, study.variants(), new ArrayList<>())));
  }

  private Tables tables(RunCard card, String key, List<DataSource> sources) {
    return tables.computeIfAbsent(
        List.of(card.settings().get(key), card.data().cuts()),
        unused -> {
          LoadedData data = DataReader.read(sources, card.data().cuts()::accepts);
          notes.addAll(data.notes());
          Map<String, String> hashes = new TreeMap<>();
          hash(data.files(), hashes);
          // The built-in data are no file, but may change between versions.
          StringBuilder understood = new StringBuilder();
          DataWriter.write(ReleasedErrors.of(data.sets()), understood);
          hashes.put(StudyInputs.POINTS + card.settings().get(key), Digests.of(understood));
          return new Tables(data.sets(), hashes, data.warnings());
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

  /** For each variant, the groups of probes that no fit of the card has. */
  public List<List<PointGroup<?>>> groups(
      RunCard card, List<Probe> probes, Collection<String> warnings) {
    return groups(card, probes, variants(card, probes, warnings), warnings);
  }

  /** The members of the sets that these probes need; the card's other sets are only checked. */
  private Variants variants(RunCard card, List<Probe> probes, Collection<String> warnings) {
    RunCard.CollinearBlock collinear = card.collinear();
    PartonLibrary.Choice pdf = library.pdf(collinear);
    warnings.addAll(pdf.warnings());
    Map<Hadron.Species, List<Member>> fragmentations = new EnumMap<>(Hadron.Species.class);
    List<Hadron.Species> needed =
        probes.stream()
            .flatMap(probe -> Processes.fragmentation(probe).stream())
            .distinct()
            .toList();
    for (Hadron.Species species : Hadron.Species.values()) {
      PartonLibrary.Choice choice = library.fragmentation(collinear, species);
      if (needed.contains(species)) {
        fragmentations.put(species, choice.members());
        warnings.addAll(choice.warnings());
      }
    }
    if (needed.contains(Hadron.Species.UNIDENTIFIED)
        && RunCard.BUILTIN.equals(collinear.fragmentation().get(Hadron.Species.UNIDENTIFIED))) {
      warnings.add(
          "the built-in h+ FF is pi+ plus K+, without protons; it is about 15% low, which mostly cancels in A1^h."
              + " Set collinear.hadron to an LHAPDF set to replace it");
    }
    if (collinear.pdf().equals(RunCard.BUILTIN)
        && Set.copyOf(collinear.fragmentation().values()).equals(Set.of(RunCard.BUILTIN))) {
      if (collinear.member() != 0) {
        throw new InputException(
            "collinear.members: there is no member "
                + collinear.member()
                + " of the built-in sets, which have only member 0");
      }
      if (collinear.members() == RunCard.Members.RANDOM) {
        warnings.add(
            "collinear.members = random changes nothing: the built-in PDF and FFs have one member each");
      }
    }
    return new Variants(pdf.members(), fragmentations);
  }

  /** The groups of each variant, checked against what the unpolarized sets cover. */
  private List<List<PointGroup<?>>> groups(
      RunCard card, List<Probe> probes, Variants variants, Collection<String> warnings) {
    List<List<PointGroup<?>>> groups = variants.groups(probes, card);
    for (PointGroup<?> group : groups.get(0)) {
      warnings.addAll(coverageWarnings.computeIfAbsent(group.key(), key -> group.check()));
    }
    return groups;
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
