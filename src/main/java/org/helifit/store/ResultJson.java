package org.helifit.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.helifit.study.card.Defaults;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.Analysis;
import org.helifit.study.result.StudyResult;

/** Reads a study's result, in any format. */
final class ResultJson {
  private ResultJson() {}

  static StudyResult read(byte[] json) {
    ObjectNode tree = Json.read(json, ObjectNode.class);
    if (!tree.has("analyses")) {
      FormatOne.migrateResult(tree);
    }
    FormatTwo.migrateResult(tree);
    addLaterKeys(tree.withObjectProperty("setup").withObjectProperty("settings"));
    JsonNode stored = tree.remove("analyses");
    tree.putObject("analyses");
    StudyResult result = Json.MAPPER.convertValue(tree, StudyResult.class);
    for (Analysis<?> analysis : Analyses.ALL) {
      if (stored.hasNonNull(analysis.id())) {
        result
            .analyses()
            .put(
                analysis.id(),
                Json.MAPPER.convertValue(stored.get(analysis.id()), analysis.type()));
      }
    }
    return result;
  }

  /** Keys that came after the result have their defaults. Only a beam can have been removed. */
  private static void addLaterKeys(ObjectNode settings) {
    Defaults.CARD
        .settings()
        .values()
        .forEach(
            (key, value) -> {
              if (!settings.has(key) && !key.startsWith("collider.beams.")) {
                settings.put(key, value);
              }
            });
  }
}
