package org.helifit;

import java.util.List;
import org.helifit.app.StoredFit;
import org.helifit.error.InputException;
import org.helifit.error.Suggestions;
import org.helifit.store.StoredRun;
import org.helifit.study.card.StudyPlan;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.Failure;
import org.helifit.study.result.StudyResult;

/** The fits of a campaign. */
public final class Results {
  private final StoredRun run;
  private final CampaignResult campaign;

  Results(StoredRun run, CampaignResult campaign) {
    this.run = run;
    this.campaign = campaign;
  }

  /** The card's own fit. */
  public FitResult base() {
    return study(StudyPlan.BASE);
  }

  /** The names of the finished fits, with "base" for the card's own. */
  public List<String> studies() {
    return campaign.studies().stream().map(StudyResult::name).toList();
  }

  /**
   * A finished fit.
   *
   * @throws InputException if there is none of that name, with the reason if it failed
   */
  public FitResult study(String name) {
    for (Failure failure : campaign.failedStudies()) {
      if (failure.study().equals(name)) {
        throw new InputException("the fit '" + name + "' has no result: " + failure.reason());
      }
    }
    StudyResult result =
        campaign
            .study(name)
            .orElseThrow(
                () ->
                    new InputException(
                        "there is no fit '" + name + "'" + Suggestions.nearest(name, studies())));
    return new FitResult(StoredFit.of(run, result.whole()));
  }

  /** A line for each study or replica that was given up; empty if all went well. */
  public List<String> failures() {
    return campaign.failures().stream()
        .map(failure -> failure.study() + ", " + failure.subject() + ": " + failure.reason())
        .toList();
  }
}
