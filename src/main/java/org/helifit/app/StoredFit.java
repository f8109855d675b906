package org.helifit.app;

import java.nio.file.Path;
import java.util.List;
import org.helifit.error.InputException;
import org.helifit.statistics.MeanAndCovariance;
import org.helifit.store.StoredRun;
import org.helifit.study.card.CampaignCard;
import org.helifit.study.card.Defaults;
import org.helifit.study.card.RunCard;
import org.helifit.study.card.Settings;
import org.helifit.study.result.StudyResult;

/** A finished study, with the settings that it was really run with. */
public record StoredFit(StoredRun run, StudyResult result, RunCard card) {

  /** From a run directory, or from the folder of one of its studies. */
  public static StoredFit at(Path folder) {
    StoredRun run = StoredRun.at(folder);
    return of(run, run.result());
  }

  public static StoredFit of(StoredRun run, StudyResult result) {
    return new StoredFit(run.study(result.name()), result, card(result, List.of()));
  }

  private static RunCard card(StudyResult result, List<String> overrides) {
    return CampaignCard.parse(Defaults.cardOf(new Settings(result.setup().settings())), overrides)
        .base()
        .card();
  }

  /** With other data or denominators. The parameters mean nothing under another evolution. */
  public StoredFit with(List<String> overrides) {
    RunCard changed = card(result, overrides);
    for (String key : changed.settings().changesFrom(card.settings()).values().keySet()) {
      if (!key.startsWith("data.") && !key.startsWith("collinear.")) {
        throw new InputException(
            key
                + " belongs to the stored fit; a prediction can change only data.* and collinear.*");
      }
    }
    return new StoredFit(run, result, changed);
  }

  public MeanAndCovariance parameters() {
    return result.bands().all();
  }
}
