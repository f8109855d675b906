package org.helifit.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.helifit.study.card.Settings;
import org.helifit.study.input.Campaign;
import org.helifit.study.input.StudyInputs;
import org.jspecify.annotations.Nullable;

/** How a campaign continues a stored run, or why it cannot. */
final class Continuation {
  private final Manifest stored;
  private final Manifest wanted;
  private final Map<String, Manifest.Study> studies;

  /** By the change: one in the base card shows in every study, but is named once. */
  private final Map<String, String> changedSettings = new LinkedHashMap<>();

  private final Set<String> changedInputs = new LinkedHashSet<>();
  private final List<String> renewed = new ArrayList<>();
  private final Set<String> outdated = new LinkedHashSet<>();

  Continuation(Manifest stored, Campaign campaign) {
    this.stored = stored;
    wanted = Manifest.of(campaign);
    studies = new LinkedHashMap<>(wanted.studies());
    for (String name : stored.studies().keySet()) {
      if (!studies.containsKey(name)) {
        changedSettings.put("the study '" + name + "' is no longer in the card", "");
      }
    }
    List<StudyInputs> known =
        campaign.studies().stream()
            .filter(study -> stored.studies().containsKey(study.name()))
            .toList();
    known.forEach(this::compare);
    outdated.addAll(renewed);
    for (boolean more = true; more; ) {
      more =
          outdated.addAll(
              known.stream()
                  .filter(study -> moves(study.pseudodataSource()))
                  .map(StudyInputs::name)
                  .toList());
    }
  }

  private boolean moves(@Nullable String source) {
    return source != null
        && stored.studies().containsKey(source)
        && (outdated.contains(source)
            || wanted.study(source).replicas() > stored.study(source).replicas());
  }

  private void compare(StudyInputs study) {
    Manifest.Study before = stored.study(study.name());
    Manifest.Study now = wanted.study(study.name());
    InputMatch inputs = new InputMatch(stored, study);
    String where = study.plan().isBase() ? "" : " in study '" + study.name() + "'";
    changes(before, now, inputs).forEach(change -> changedSettings.putIfAbsent(change, where));
    changedInputs.addAll(inputs.changes());
    if (before.numerics() < now.numerics()) {
      renewed.add(study.name());
    } else {
      String identity =
          stored.formatVersion() == 1
              ? FormatOne.identity(before, inputs.matched())
              : before.identity();
      studies.put(study.name(), now.withIdentity(identity));
    }
  }

  private static List<String> changes(
      Manifest.Study before, Manifest.Study now, InputMatch inputs) {
    List<String> changes = new ArrayList<>();
    Set<String> keys = new TreeSet<>(before.settings().keySet());
    keys.addAll(now.settings().keySet());
    for (String key : keys) {
      if (!before.setting(key).equals(now.setting(key)) && !inputs.decides(key)) {
        changes.add(
            key
                + " was "
                + Settings.shown(before.setting(key))
                + " and is now "
                + Settings.shown(now.setting(key)));
      }
    }
    if (now.replicas() < before.replicas()) {
      changes.add(
          "%s was %s and can only be raised, not lowered to %s"
              .formatted(Manifest.REPLICAS, before.replicas(), now.replicas()));
    }
    if (now.numerics() < before.numerics()) {
      changes.add("only a newer helifit has the numerics that made the replicas");
    }
    return changes;
  }

  /** Empty if the campaign continues the run. */
  List<String> obstacles() {
    if (!stored.command().equals(wanted.command())) {
      return List.of("it was written by 'helifit " + stored.command() + "'");
    }
    List<String> obstacles = new ArrayList<>();
    changedSettings.forEach((change, where) -> obstacles.add(change + where));
    // Other settings read other inputs, which says nothing new; a file of replicas is no setting.
    if (obstacles.isEmpty() || stored.command().equals("analyze")) {
      obstacles.addAll(changedInputs);
    }
    return obstacles;
  }

  Manifest manifest() {
    List<Build> builds =
        Stream.concat(stored.builds().stream(), wanted.builds().stream()).distinct().toList();
    return new Manifest(
        wanted.formatVersion(),
        wanted.command(),
        builds,
        wanted.card(),
        stored.defaults(),
        stored.auto(),
        wanted.inputs(),
        studies);
  }

  /** The studies all of whose replicas will change, since their numerics or pseudodata do. */
  Set<String> outdated() {
    return outdated;
  }

  List<String> notes() {
    return renewed.stream()
        .map(
            name ->
                "this helifit computes '"
                    + name
                    + "' differently from the one that stored it, so its replicas are made again")
        .toList();
  }
}
