package org.helifit.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.TreeMap;
import org.helifit.error.Resources;
import org.helifit.model.Parameter;
import org.helifit.model.Quantity;
import org.helifit.smallx.equations.Coefficient;

/** Brings what format 1 stored into the present form. */
final class FormatOne {
  /** Keys that format 1 lacked, and whose default, auto, is not what its runs were made with. */
  static final Map<String, String> AUTO = Map.of("collinear.charm", "massless");

  private FormatOne() {}

  /**
   * It listed only the settings off its defaults. These lines began the key of a study's batches,
   * and {@link #identity} completes it.
   */
  static void migrateManifest(ObjectNode tree) {
    tree.putPOJO("auto", AUTO);
    ObjectNode defaults =
        Json.read(Resources.read(FormatOne.class, "format-1-defaults.json"), ObjectNode.class);
    for (JsonNode node : tree.path("studies")) {
      ObjectNode study = (ObjectNode) node;
      ObjectNode changes = study.withObjectProperty("settings");
      StringBuilder lines = new StringBuilder();
      changes
          .properties()
          .forEach(
              change -> lines.append(change.getKey() + "=" + change.getValue().asText() + "\n"));
      ObjectNode settings = defaults.deepCopy().setAll(changes);
      AUTO.forEach(settings::put);
      study
          .put("numerics", NumericsVersion.FIRST)
          .put("identity", lines.toString())
          .set("settings", settings);
    }
  }

  /**
   * What gives a migrated study's batches the keys that they have.
   *
   * @param inputs the digests of the study's inputs, by the names that the manifest has for them
   */
  static String identity(Manifest.Study study, Map<String, String> inputs) {
    return study.identity() + String.join("\n", new TreeMap<>(inputs).values());
  }

  /** It had a field for each analysis, parameters by label, and constraints with Java's names. */
  static void migrateResult(ObjectNode tree) {
    ObjectNode analyses = tree.objectNode().setAll(tree);
    analyses.setAll(tree.withObjectProperty("statistics"));
    tree.retain("setup", "warnings", "failures").set("analyses", analyses);
    ObjectNode setup = tree.withObjectProperty("setup");
    AUTO.forEach(setup.withObjectProperty("settings")::put);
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
