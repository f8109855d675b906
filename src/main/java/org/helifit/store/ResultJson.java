package org.helifit.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.helifit.model.Parameter;
import org.helifit.model.Quantity;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.study.analysis.Analyses;
import org.helifit.study.analysis.Analysis;
import org.helifit.study.result.StudyResult;

/** Reads a study's result, in any format. */
final class ResultJson {
  private ResultJson() {}

  static StudyResult read(byte[] json) {
    ObjectNode tree = Json.read(json, ObjectNode.class);
    if (!tree.has("analyses")) {
      migrateFormatOne(tree);
    }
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

  /** It had a field for each analysis, parameters by label, and constraints with Java's names. */
  private static void migrateFormatOne(ObjectNode tree) {
    ObjectNode analyses = tree.objectNode().setAll(tree);
    analyses.setAll(tree.withObjectProperty("statistics"));
    tree.retain("setup", "warnings", "failures").set("analyses", analyses);
    ObjectNode setup = tree.withObjectProperty("setup");
    JsonNode labels = setup.remove("parameters");
    ArrayNode parameters = setup.putObject("parameters").putArray("all");
    for (JsonNode label : labels) {
      String[] parts = label.asText().split("\\.");
      parameters.add(
          Json.MAPPER.<JsonNode>valueToTree(new Parameter(Coefficient.BLOCK, parts[0], parts[1])));
    }
    for (JsonNode constraint : setup.path("constraints")) {
      ((ObjectNode) constraint)
          .put("quantity", Quantity.valueOf(constraint.path("quantity").asText()).label());
    }
  }
}
