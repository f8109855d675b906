package org.helifit.study.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.helifit.error.InputException;
import org.helifit.error.Suggestions;
import org.helifit.format.ReplicaReader;
import org.helifit.study.card.CampaignCard;
import org.helifit.study.card.RunCard;
import org.helifit.study.card.Settings;
import org.helifit.study.card.StudyPlan;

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
    requireSources(studies);
    studies.replaceAll(
        study -> CampaignCard.inStudy(study.name(), () -> withGenerator(study, studies, loader)));
    List<String> notes = Stream.concat(card.notes().stream(), loader.notes().stream()).toList();
    return new Campaign(List.copyOf(studies), card, card.text(), notes);
  }

  /** The card's own settings, applied to replicas from a file; its studies play no part. */
  public static Campaign analysis(CampaignCard card, Path replicas) {
    StudyPlan base = card.base();
    int count =
        ReplicaReader.read(
            replicas,
            base.card().parameters().labels(),
            base.card().fixedParameters(),
            replica -> {});
    InputLoader loader = new InputLoader();
    List<StudyInputs> studies =
        List.of(loader.load(base, new StudyInputs.GivenReplicas(replicas, count)));
    requireSources(studies);
    return new Campaign(studies, card, base.text(), loader.notes());
  }

  /** With the values that auto had, for these keys, when a stored run began. */
  public Campaign withAuto(Map<String, String> values) {
    List<String> kept = new ArrayList<>();
    values.forEach(
        (key, value) -> {
          if (studies.stream()
              .anyMatch(study -> study.card().settings().get(key).equals(Settings.AUTO))) {
            kept.add(
                "this run began with %s = %s, and keeps that where the card says auto or nothing"
                    .formatted(key, value));
          }
        });
    if (kept.isEmpty()) {
      return this;
    }
    StudyInputs.GivenReplicas given = base().given();
    CampaignCard begun = source.withAuto(values);
    Campaign loaded = given == null ? load(begun) : analysis(begun, given.file());
    kept.addAll(loaded.notes);
    return new Campaign(loaded.studies, begun, loaded.card, kept);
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

  /** Parameters mean the same in two cards only with the same kernel and the same shapes. */
  private static StudyInputs withGenerator(
      StudyInputs study, List<StudyInputs> all, InputLoader loader) {
    RunCard own = study.card();
    return all.stream()
        .filter(other -> other.name().equals(study.source()))
        .map(StudyInputs::card)
        .filter(source -> !source.model().hasParametersOf(own.model()))
        .findFirst()
        .map(source -> loader.generatedBy(study, source))
        .orElse(study);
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

  private static void requireSources(List<StudyInputs> studies) {
    Map<String, RunCard> cards = new LinkedHashMap<>();
    studies.forEach(study -> cards.put(study.name(), study.card()));
    for (StudyInputs study : studies) {
      List<String> chain = new ArrayList<>(List.of(study.name()));
      RunCard.PseudodataBlock pseudodata = study.card().pseudodata();
      while (pseudodata != null) {
        String where = "pseudodata.from of '" + chain.get(chain.size() - 1) + "'";
        RunCard source = cards.get(pseudodata.from());
        if (source == null) {
          throw new InputException(
              "%s: there is no fit '%s'%s"
                  .formatted(
                      where,
                      pseudodata.from(),
                      Suggestions.nearest(pseudodata.from(), cards.keySet())));
        }
        if (chain.contains(pseudodata.from())) {
          throw new InputException(
              "%s: the fits wait for each other in a circle, %s -> %s"
                  .formatted(where, String.join(" -> ", chain), pseudodata.from()));
        }
        if (pseudodata.replicas() != RunCard.Scenario.ALL && !source.model().hasAsymptoticSign()) {
          throw new InputException(
              "%s: '%s' is a DGLAP fit, whose replicas have no asymptotic sign; set pseudodata.replicas = all"
                  .formatted(where, pseudodata.from()));
        }
        chain.add(pseudodata.from());
        pseudodata = source.pseudodata();
      }
    }
  }
}
