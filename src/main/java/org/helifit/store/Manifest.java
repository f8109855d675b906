package org.helifit.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.helifit.error.InputException;
import org.helifit.study.Series;
import org.helifit.study.card.Defaults;
import org.helifit.study.card.Settings;
import org.helifit.study.card.StudyPlan;
import org.helifit.study.input.Campaign;
import org.helifit.study.input.Digests;
import org.helifit.study.input.StudyInputs;
import org.helifit.study.result.Summary;

/**
 * The provenance of a run directory, against which a resumed run is checked.
 *
 * @param builds every build of helifit that has worked in it
 * @param inputs the SHA-256 of each input
 * @param checksum of this record with an empty checksum
 */
public record Manifest(
    int formatVersion,
    String command,
    List<Build> builds,
    String card,
    Map<String, String> inputs,
    Map<String, Study> studies,
    String checksum) {

  private static final String REPLICAS = "fit.replicas";

  /**
   * What a study's replicas depend on.
   *
   * @param settings those off their defaults, so that keys added by later versions change nothing
   */
  public record Study(int replicas, Map<String, String> settings) {
    static Study of(StudyInputs inputs) {
      Map<String, String> settings =
          new TreeMap<>(inputs.card().settings().changesFrom(Defaults.CARD.settings()).values());
      settings.keySet().removeIf(key -> key.equals(REPLICAS) || key.startsWith("engine."));
      return new Study(inputs.count(Series.REPLICAS), settings);
    }

    private String setting(String key) {
      return settings.getOrDefault(key, Defaults.CARD.settings().get(key));
    }
  }

  static Manifest of(Campaign campaign) {
    Map<String, String> inputs = new TreeMap<>();
    Map<String, Study> studies = new LinkedHashMap<>();
    for (StudyInputs study : campaign.studies()) {
      inputs.putAll(study.hashes());
      studies.put(study.name(), Study.of(study));
    }
    String command = campaign.base().given() == null ? "run" : "analyze";
    return new Manifest(
        Sealed.FORMAT_VERSION,
        command,
        List.of(Build.CURRENT),
        campaign.card(),
        inputs,
        studies,
        "");
  }

  Manifest continuing(Manifest earlier) {
    List<Build> all = Stream.concat(earlier.builds.stream(), builds.stream()).distinct().toList();
    return new Manifest(formatVersion, command, all, card, inputs, studies, "");
  }

  Manifest without(List<String> names) {
    Map<String, Study> rest = new LinkedHashMap<>(studies);
    rest.keySet().removeAll(names);
    return new Manifest(formatVersion, command, builds, card, inputs, rest, "");
  }

  byte[] sealed() {
    return Json.pretty(
        new Manifest(formatVersion, command, builds, card, inputs, studies, digest()));
  }

  private String digest() {
    byte[] json =
        Json.compact(new Manifest(formatVersion, command, builds, card, inputs, studies, ""));
    return Digests.of(new String(json, StandardCharsets.UTF_8));
  }

  /** The first intact copy, if any. A directory from a newer helifit is refused. */
  static Optional<Manifest> read(Layout layout) {
    List<JsonNode> copies =
        layout.manifests().stream().map(file -> versioned(file, Sealed.FORMAT_VERSION)).toList();
    versioned(layout.root().resolve(Layout.SUMMARY), Summary.FORMAT_VERSION);
    return copies.stream().flatMap(copy -> intact(copy).stream()).findFirst();
  }

  private static JsonNode versioned(Path file, int known) {
    JsonNode tree;
    try {
      tree = Json.MAPPER.readTree(Files.readAllBytes(file));
    } catch (IOException missingOrDamaged) {
      return Json.MAPPER.missingNode();
    }
    long version = tree.path("formatVersion").asLong();
    if (version > known) {
      throw new InputException(
          file
              + " has format version "
              + version
              + ", newer than version "
              + known
              + " of this helifit; upgrade helifit to open it");
    }
    return tree;
  }

  private static Optional<Manifest> intact(JsonNode tree) {
    try {
      return Optional.ofNullable(
              tree.isObject() ? Json.MAPPER.treeToValue(tree, Manifest.class) : null)
          .filter(manifest -> manifest.digest().equals(manifest.checksum));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  /** Why the wanted campaign does not continue this one; empty if it does. */
  List<String> obstacles(Manifest wanted) {
    if (!command.equals(wanted.command)) {
      return List.of("it was written by 'helifit " + command + "'");
    }
    List<String> obstacles = new ArrayList<>();
    // A change in the base card shows in every study, but is named once.
    TreeSet<String> named = new TreeSet<>();
    studies.forEach(
        (name, stored) -> {
          Study study = wanted.studies.get(name);
          if (study == null) {
            obstacles.add("the study '" + name + "' is no longer in the card");
          } else {
            changes(stored, study).stream()
                .filter(named::add)
                .forEach(
                    change ->
                        obstacles.add(
                            change
                                + (name.equals(StudyPlan.BASE) ? "" : " in study '" + name + "'")));
          }
        });
    if (obstacles.isEmpty() || command.equals("analyze")) {
      obstacles.addAll(changedInputs(wanted));
    }
    return obstacles;
  }

  private static List<String> changes(Study stored, Study wanted) {
    List<String> changes = new ArrayList<>();
    TreeSet<String> keys = new TreeSet<>(stored.settings.keySet());
    keys.addAll(wanted.settings.keySet());
    for (String key : keys) {
      if (!stored.setting(key).equals(wanted.setting(key))) {
        changes.add(
            key
                + " was "
                + shown(stored.setting(key))
                + " and is now "
                + shown(wanted.setting(key)));
      }
    }
    if (wanted.replicas < stored.replicas) {
      changes.add(
          REPLICAS
              + " was "
              + stored.replicas
              + " and can only be raised, not lowered to "
              + wanted.replicas);
    }
    return changes;
  }

  private static String shown(String value) {
    return value.equals(Settings.ABSENT) ? "not set" : value;
  }

  /** An added study may add inputs; for the others, the digests of their points cover that. */
  private List<String> changedInputs(Manifest wanted) {
    List<String> changes = new ArrayList<>();
    inputs.forEach(
        (input, digest) -> {
          if (!wanted.inputs.containsKey(input)) {
            changes.add(input + " is no longer an input");
          } else if (!digest.equals(wanted.inputs.get(input))) {
            changes.add("the content of " + input + " has changed");
          }
        });
    return changes;
  }
}
