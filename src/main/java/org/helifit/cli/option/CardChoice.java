package org.helifit.cli.option;

import java.nio.file.Path;
import org.helifit.study.card.CampaignCard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options --card and --set, of a command whose argument is not a card. */
public final class CardChoice {
  @Option(
      names = "--card",
      paramLabel = "CARD",
      description = "Take the settings and data from this card; its studies are ignored.")
  private @Nullable Path card;

  @Mixin private Overrides overrides;

  public CampaignCard read() {
    return overrides.over(card);
  }
}
