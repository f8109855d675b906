package org.helifit.study.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.helifit.error.InputException;
import org.helifit.format.ReplicaReader;
import org.helifit.model.Parameter;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.study.card.CampaignCard;
import org.helifit.study.card.FormerDefaults;
import org.helifit.study.card.RunCard;
import org.helifit.study.card.StudyPlan;
import org.helifit.study.card.Variation;
import org.helifit.study.result.ErrorSources;

/**
 * All the fits of a card, with their inputs.
 *
 * @param studies the card's own fit first
 * @param source the card that they come from
 * @param card the card with its defaults filled in
 * @param notes what was skipped or assumed
 */
public record Campaign(
    List<StudyInputs> studies, CampaignCard source, String card, List<String> notes) {

  public static Campaign load(CampaignCard card) {
    InputLoader loader = new InputLoader();
    List<StudyInputs> studies = new ArrayList<>();
    for (StudyPlan plan : card.studies()) {
      StudyInputs inputs = CampaignCard.inStudy(plan.name(), () -> loader.load(plan, null));
      studies.add(inputs);
      studies.addAll(LeaveOutGroups.members(inputs));
      CampaignCard.requireRoomFor(studies.size());
    }
    requireDistinctNames(studies);
    requireEffect(studies);
    Dependencies dependencies = new Dependencies(studies);
    studies.replaceAll(
        study -> CampaignCard.inStudy(study.name(), () -> dependencies.supplied(study, loader)));
    List<String> notes = Stream.concat(card.notes().stream(), loader.notes().stream()).toList();
    return new Campaign(List.copyOf(studies), card, card.text(), notes);
  }

  /** The card's own settings, applied to replicas from a file; its studies play no part. */
  public static Campaign analysis(CampaignCard card, Path replicas) {
    RunCard own = card.base().card();
    Map<String, Double> optional = new HashMap<>(own.fixedParameters());
    List<String> quadratic =
        own.parameters().blocks().getOrDefault(Coefficient.QUADRATIC_BLOCK, List.of()).stream()
            .map(Parameter::label)
            .toList();
    quadratic.forEach(label -> optional.put(label, 0.0));
    int count = ReplicaReader.read(replicas, own.parameters().labels(), optional, replica -> {});
    InputLoader loader = new InputLoader();
    StudyInputs study =
        loader.load(card.base(), new StudyInputs.GivenReplicas(replicas, count, optional));
    List<String> header = ReplicaReader.header(replicas, own.parameters().labels());
    boolean hasNuisances =
        !study.variations().isEmpty()
            || study.processNuisances().stream().anyMatch(study::isConcerned);
    List<String> warnings = new ArrayList<>();
    if (!header.containsAll(quadratic)
        || hasNuisances
            && header.stream().noneMatch(cell -> cell.startsWith(ErrorSources.NUISANCE))) {
      warnings.add(
          "%s lacks the quadratic terms or the theory errors of this card, which are taken as 0. If it comes from helifit 0.1, analyze it with that version's settings: %s"
              .formatted(
                  replicas.getFileName(),
                  own.model().overlap().isPresent()
                      ? FormerDefaults.OF_JOINT_FITS
                      : FormerDefaults.OF_DGLAP_FITS));
    }
    StudyInputs supplied =
        new Dependencies(List.of(study))
            .supplied(study, loader)
            .with(StudyInputs.Borrowed.NOTHING, warnings);
    return new Campaign(
        List.of(supplied),
        card,
        card.base().text(),
        Stream.concat(card.notes().stream(), loader.notes().stream()).toList());
  }

  /** This campaign as a stored run with these defaults understands its card. */
  public Campaign over(FormerDefaults former) {
    CampaignCard begun = source.over(former);
    StudyInputs.GivenReplicas given = base().given();
    return begun == source ? this : given == null ? load(begun) : analysis(begun, given.file());
  }

  public StudyInputs base() {
    return studies.get(0);
  }

  public void requireMemory(int workers, long heap) {
    studies.forEach(
        study ->
            CampaignCard.inStudy(
                study.name(),
                () -> {
                  study.model().requireMemory(workers, heap);
                  return study;
                }));
  }

  /** Names become folders, and some file systems ignore letter case. */
  private static void requireDistinctNames(List<StudyInputs> studies) {
    Set<String> seen = new HashSet<>();
    for (StudyInputs study : studies) {
      if (!seen.add(study.name().toLowerCase(Locale.ROOT))) {
        throw new InputException(
            "studies: two fits would be named '"
                + study.name()
                + "', letter case aside; rename one");
      }
    }
  }

  /** A variation may leave some fits as they are, but one that changes none is a mistake. */
  private static void requireEffect(List<StudyInputs> studies) {
    Set<String> idle = new TreeSet<>();
    studies.forEach(
        study ->
            study.card().variations().stream()
                .filter(Variation::named)
                .forEach(one -> idle.add(one.name())));
    studies.forEach(study -> study.variations().forEach(one -> idle.remove(one.name())));
    if (!idle.isEmpty()) {
      throw new InputException(
          "theory-errors.variations.%s changes no prediction of the DGLAP model for these data; change or remove it"
              .formatted(idle.iterator().next()));
    }
  }
}
