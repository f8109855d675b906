package org.helifit;

import java.nio.file.Path;
import org.helifit.app.Theory;
import org.helifit.model.Extent;
import org.helifit.store.Build;
import org.helifit.store.StoredRun;
import org.helifit.study.card.RunCard;
import org.helifit.study.input.Campaign;
import org.helifit.study.result.CampaignResult;

/**
 * The small-x helicity global analysis of arXiv:2308.07461, as a library. Nothing here prints or
 * exits. Where the input is at fault, a method throws {@link org.helifit.error.InputException}.
 */
public final class Helifit {
  private Helifit() {}

  /** Runs a card with the default options. */
  public static Results run(Card card, Path directory) {
    return run(card, directory, RunOptions.defaults());
  }

  /**
   * Runs a card, or resumes it, and writes the same files as {@code helifit run}. It starts an
   * actor system of its own and stops it again. Interrupting the thread ends the run, which can be
   * resumed.
   */
  public static Results run(Card card, Path directory, RunOptions options) {
    CampaignResult result =
        options.in(directory).run(defaults -> Campaign.load(card.read().over(defaults)));
    return new Results(StoredRun.at(directory), result);
  }

  /** Opens a stored run. It starts no actors and changes no file. */
  public static Results open(Path directory) {
    StoredRun run = StoredRun.at(directory);
    return new Results(run, run.campaign());
  }

  /** Evolves the basis of a card's own fit, for x from minX to 1 and Q2 up to maxQ2; no actors. */
  public static HelicityBasis basis(Card card, double minX, double maxQ2) {
    RunCard settings = card.read().base().card();
    settings.model().requireDefined(minX, maxQ2);
    return new HelicityBasis(Theory.of(settings, new Extent(minX, maxQ2)));
  }

  /** Such as "0.2.0". */
  public static String version() {
    return Build.CURRENT.version();
  }
}
