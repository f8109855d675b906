package org.helifit.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.helifit.process.nlo.Jet;
import org.helifit.statistics.Headline;
import org.helifit.study.result.AllX;
import org.helifit.study.result.Analyses;

/** Brings what format 2 stored into the present form. */
final class FormatTwo {
  private static final String TOLERANCE = "overlap.tolerance";

  /**
   * The keys that it lacked, with the values that give its results, spelt as the card records them.
   */
  private static final Map<String, String> LACKED = lacked();

  /** The defaults that it had, where today's differ. */
  private static final Map<String, String> CHANGED =
      Map.of("dglap.a8", "[0.586, 0.031]", TOLERANCE, "1");

  private FormatTwo() {}

  private static Map<String, String> lacked() {
    Map<String, String> values = new TreeMap<>();
    values.put("data.revision", "1");
    values.put("fit.quadratic-terms", "0");
    values.put("analysis.small-x-quarks", "g1");
    values.put("jets.order", "lo");
    values.put("overlap.handover", "x0");
    Stream.of("higher-twist", "denominators", "deuteron", "neutron", "alpha-s")
        .forEach(error -> values.put("theory-errors." + error, "0"));
    values.put("theory-errors.scales", "1");
    return values;
  }

  /** It did not record its defaults, since none had ever changed. */
  static void migrateManifest(ObjectNode tree) {
    ObjectNode defaults = tree.putObject("defaults");
    LACKED.forEach(defaults::put);
    CHANGED.forEach(defaults::put);
    ObjectNode auto =
        Json.MAPPER.valueToTree(Json.MAPPER.convertValue(tree.path("auto"), Map.class));
    tree.set("auto", auto.put("fit.prior.default@joint", "[-40, 40]").put("jets.order", "lo"));
    tree.path("studies").forEach(study -> migrateSettings(study.withObjectProperty("settings")));
  }

  /** Adds what a result lacks if format 2 or 1 stored it, and leaves any other as it is. */
  static void migrateResult(ObjectNode tree) {
    ObjectNode settings = tree.withObjectProperty("setup").withObjectProperty("settings");
    if (settings.has("data.revision")) {
      return;
    }
    migrateSettings(settings);
    ObjectNode analyses = tree.withObjectProperty("analyses");
    if (analyses.get(Analyses.OVERLAP.id()) instanceof ObjectNode overlap) {
      overlap.remove("tolerance");
    }
    if (analyses.hasNonNull(Analyses.ALL_X.id())) {
      Headline measured = Headline.SPIN_MEASURED;
      AllX allX = Json.MAPPER.convertValue(analyses.get(Analyses.ALL_X.id()), AllX.class);
      analyses
          .withObjectProperty(Analyses.HEADLINES.id())
          .set(
              measured.label(),
              Json.MAPPER.valueToTree(allX.moment(measured.quantity(), measured.from())));
    }
  }

  /** It had one tolerance for the quarks and the gluon; format 1 had none, and no K factors. */
  private static void migrateSettings(ObjectNode settings) {
    LACKED.forEach(settings::put);
    if (!settings.has("jets.k-error")) {
      settings
          .put("jets.k-factor.\"200\"", "0.65")
          .put("jets.k-factor.\"510\"", "0.72")
          .put("jets.k-error", "0.1");
    }
    String tolerance = settings.path(TOLERANCE).asText("1");
    settings.remove(TOLERANCE);
    settings.put(TOLERANCE + ".quarks", tolerance).put(TOLERANCE + ".gluon", tolerance);
    CHANGED.keySet().stream()
        .filter(key -> !key.equals(TOLERANCE) && !settings.has(key))
        .forEach(key -> settings.put(key, CHANGED.get(key)));
  }

  /** Formats 1 and 2 had one record for all probes, with null in the fields of other processes. */
  static JsonNode migratedProbe(ObjectNode old) {
    ObjectNode probe = old.objectNode();
    if (old.hasNonNull("jet")) {
      JsonNode at = old.get("jet");
      Jet jet =
          new Jet(
              at.path("energy").asDouble(),
              at.path("pT").asDouble(),
              at.path("minEta").asDouble(),
              at.path("maxEta").asDouble());
      return Json.MAPPER.valueToTree(jet);
    }
    boolean tagged = old.hasNonNull("tagging");
    old.remove(tagged ? List.of("jet") : List.of("jet", "tagging"));
    if (!old.hasNonNull("beamEnergy")) {
      old.put("beamEnergy", Double.NaN);
    }
    return probe.put("process", tagged ? "SIDIS" : "DIS").set("at", old);
  }
}
