package org.helifit.store;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.helifit.statistics.Bands;
import org.helifit.statistics.MeanAndCovariance;
import org.helifit.study.card.Settings;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.StudyResult;

/**
 * The stored results that answer the manifest's card. While a run is being extended, or after that
 * was cut short, others lie beside them that answer an earlier card.
 */
final class CurrentResults {
  private final Manifest manifest;
  private final ResultShelf shelf;
  private final Map<String, Optional<StudyResult>> stored = new HashMap<>();

  CurrentResults(Layout layout, Manifest manifest) {
    this.manifest = manifest;
    shelf = new ResultShelf(layout);
  }

  Optional<StudyResult> of(String study) {
    return stored(study).filter(this::isCurrent);
  }

  private Optional<StudyResult> stored(String study) {
    return stored.computeIfAbsent(study, shelf::read);
  }

  private boolean isCurrent(StudyResult result) {
    Manifest.Study asked = manifest.studies().get(result.name());
    if (asked == null || result.setup().requestedReplicas() != asked.replicas()) {
      return false;
    }
    double[] truth = result.find(Analyses.TRUTH);
    // Damage to the source's result does not spoil this one.
    return truth == null
        || stored(Settings.unspell(asked.setting("pseudodata.from")))
            .map(
                source ->
                    isCurrent(source)
                        && Arrays.equals(truth, generating(source.bands(), asked).mean()))
            .orElse(true);
  }

  private static MeanAndCovariance generating(Bands source, Manifest.Study study) {
    return switch (study.setting("pseudodata.replicas")) {
      case "positive" -> source.positive();
      case "negative" -> source.negative();
      default -> source.all();
    };
  }
}
