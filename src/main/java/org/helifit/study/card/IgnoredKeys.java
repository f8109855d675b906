package org.helifit.study.card;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Notes on the keys that a card sets in vain, because its model does not read them. */
final class IgnoredKeys {
  private IgnoredKeys() {}

  /** The card's own fit comes first. A key that it ignores may still be meant for a study. */
  static List<String> notes(List<StudyPlan> studies, RunCard defaults) {
    Settings base = studies.get(0).card().settings();
    Set<String> notes = new LinkedHashSet<>();
    List<String> inVain =
        ignored(base, defaults.settings()).stream()
            .filter(
                key ->
                    studies.stream()
                        .allMatch(
                            study -> KeyRoles.ignores(study.card().settings().get("model"), key)))
            .toList();
    if (!inVain.isEmpty()) {
      notes.add("model = " + base.get("model") + " ignores " + String.join(", ", inVain));
    }
    for (StudyPlan study : studies) {
      Settings own = study.card().settings();
      JetsReader.note(own).ifPresent(notes::add);
      List<String> keys = ignored(own, base);
      if (!keys.isEmpty()) {
        notes.add(
            "the study '%s' sets %s, which model = %s ignores"
                .formatted(study.family(), String.join(", ", keys), own.get("model")));
      }
    }
    return List.copyOf(notes);
  }

  private static List<String> ignored(Settings own, Settings inherited) {
    // The default prior follows the model without being set.
    boolean otherModel = !own.get("model").equals(inherited.get("model"));
    return own.changesFrom(inherited).values().keySet().stream()
        .filter(key -> KeyRoles.ignores(own.get("model"), key))
        .filter(
            key ->
                !(otherModel
                    && key.equals("fit.prior.default")
                    && own.get(key).equals(Defaults.CARD.settings().get(key))))
        .toList();
  }
}
