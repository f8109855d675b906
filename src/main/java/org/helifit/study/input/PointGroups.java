package org.helifit.study.input;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.helifit.collinear.BuiltinSets;
import org.helifit.collinear.Order;
import org.helifit.error.InputException;
import org.helifit.process.Hadron;
import org.helifit.process.Member;
import org.helifit.process.PointGroup;
import org.helifit.process.Probe;
import org.helifit.process.Processes;
import org.helifit.study.card.CollinearBlock;
import org.helifit.study.card.PredictionCard;
import org.helifit.study.card.RunCard;

/** Gives points the unpolarized sets that they need, and sorts them into their groups. */
public final class PointGroups {
  private final PartonLibrary library;
  private final Map<Object, List<String>> coverageWarnings = new HashMap<>();

  public PointGroups(Digests digests) {
    library = new PartonLibrary(digests);
  }

  /** For each variant of the sets that the settings name, the groups of these probes. */
  public List<List<PointGroup<?>>> of(
      PredictionCard settings, List<Probe> probes, Collection<String> warnings) {
    return of(settings, probes, variants(settings, probes, warnings), warnings);
  }

  /** The groups of each of these variants, checked against what the unpolarized sets cover. */
  List<List<PointGroup<?>>> of(
      PredictionCard settings, List<Probe> probes, Variants variants, Collection<String> warnings) {
    List<List<PointGroup<?>>> groups = variants.groups(probes, settings);
    for (PointGroup<?> group : groups.get(0)) {
      warnings.addAll(coverageWarnings.computeIfAbsent(group.key(), key -> group.check()));
    }
    return groups;
  }

  /** The card's unpolarized PDF, or the mean of its members where replicas draw them at random. */
  public Member centralPdf(PredictionCard settings) {
    CollinearBlock card = settings.collinear();
    CollinearBlock central =
        card.members() != CollinearBlock.Members.RANDOM
            ? card
            : new CollinearBlock(
                card.pdf(),
                card.fragmentation(),
                CollinearBlock.Members.MEAN,
                card.member(),
                card.charm(),
                card.insist());
    return library.pdf(central, settings.processes().order()).members().get(0);
  }

  /** The members of the sets that these probes need; the card's other sets are only checked. */
  Variants variants(PredictionCard settings, List<Probe> probes, Collection<String> warnings) {
    CollinearBlock collinear = settings.collinear();
    Order order = settings.processes().order();

    PartonLibrary.Choice pdf = library.pdf(collinear, order);
    warnings.addAll(pdf.warnings());
    if (order == Order.NNLO && collinear.pdf().equals(RunCard.BUILTIN)) {
      warnings.addAll(belowCheckedPdf(probes));
    }
    Map<Hadron.Species, List<Member>> fragmentations = new EnumMap<>(Hadron.Species.class);
    List<Hadron.Species> needed =
        probes.stream()
            .flatMap(probe -> Processes.fragmentation(probe).stream())
            .distinct()
            .toList();
    for (Hadron.Species species : Hadron.Species.values()) {
      PartonLibrary.Choice choice = library.fragmentation(collinear, species, order);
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
      if (collinear.members() == CollinearBlock.Members.RANDOM) {
        warnings.add(
            "collinear.members = random changes nothing: the built-in PDF and FFs have one member each");
      }
    }
    return new Variants(pdf.members(), fragmentations);
  }

  private static List<String> belowCheckedPdf(List<Probe> probes) {
    double least = BuiltinSets.NNLO_PROTON_CHECKED_FROM_X;
    long below = probes.stream().filter(probe -> probe.x() < least).count();
    return below == 0
        ? List.of()
        : List.of(
            "the built-in NNLO PDF is checked only above x = %s, and may be off by 6%% below, where %s of %s points lie; set collinear.pdf to an NNLO LHAPDF set to replace it"
                .formatted(least, below, probes.size()));
  }
}
