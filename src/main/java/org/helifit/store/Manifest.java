package org.helifit.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.helifit.study.card.Defaults;
import org.helifit.study.card.Settings;
import org.helifit.study.input.Campaign;
import org.helifit.study.input.Digests;
import org.helifit.study.input.Series;
import org.helifit.study.input.StudyInputs;

/**
 * The provenance of a run directory, against which a resumed run is checked.
 *
 * @param builds every build of helifit that has worked in it
 * @param defaults the defaults that the run began with, as {@link FormerDefaults#values}
 * @param auto what {@code auto} means in this run, for the keys where it now means something else
 * @param inputs the SHA-256 of each input, by the place where it was last read
 */
public record Manifest(
    int formatVersion,
    String command,
    List<Build> builds,
    String card,
    Map<String, String> defaults,
    Map<String, String> auto,
    Map<String, String> inputs,
    Map<String, Study> studies) {

  static final String REPLICAS = "fit.replicas";

  /**
   * What a study's replicas depend on.
   *
   * @param numerics its {@link NumericsVersion}
   * @param identity keys its batches; it is given once, so that neither moved inputs nor keys of a
   *     later version void them
   * @param settings all that decide a result
   */
  public record Study(int replicas, int numerics, String identity, Map<String, String> settings) {
    static Study of(StudyInputs inputs) {
      Settings card = inputs.card().settings();
      // What the card removes must be stored as removed, or it would count as a later key.
      Map<String, String> settings =
          new TreeMap<>(card.with(card.changesFrom(Defaults.CARD.settings())).values());
      settings.keySet().removeIf(key -> key.equals(REPLICAS) || key.startsWith("engine."));
      int numerics = NumericsVersion.of(inputs);
      String identity = Digests.of(List.of(numerics, settings, inputs.hashes()).toString());
      return new Study(inputs.count(Series.REPLICAS), numerics, identity, settings);
    }

    /** A key that came after this study has its default, which leaves results as they were. */
    String setting(String key) {
      return settings.getOrDefault(key, Defaults.CARD.settings().get(key));
    }

    Study withIdentity(String kept) {
      return new Study(replicas, numerics, kept, settings);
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
        campaign.source().defaults().values(),
        campaign.source().defaults().auto(),
        inputs,
        studies);
  }

  Study study(String name) {
    return Objects.requireNonNull(studies.get(name), name);
  }

  Manifest without(List<String> names) {
    Map<String, Study> rest = new LinkedHashMap<>(studies);
    rest.keySet().removeAll(names);
    return new Manifest(formatVersion, command, builds, card, defaults, auto, inputs, rest);
  }
}
