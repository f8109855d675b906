package org.helifit.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.helifit.study.card.CampaignCard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option --set. */
public final class Overrides {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override a key of the card; may be repeated.")
  private List<String> assignments = new ArrayList<>();

  public List<String> assignments() {
    return assignments;
  }

  /** The card, or else the defaults, with the overrides. */
  public CampaignCard over(@Nullable Path card) {
    return card == null ? CampaignCard.defaults(assignments) : CampaignCard.read(card, assignments);
  }
}
