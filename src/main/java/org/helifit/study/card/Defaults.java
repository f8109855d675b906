package org.helifit.study.card;

/** The default card, as text and as settings. */
public final class Defaults {
  /** The text with its comments, as {@code helifit init} gives it. */
  public static final String TEXT = DefaultCard.TEXT;

  public static final RunCard CARD = CardReader.read(DefaultCard.CONFIG);

  private Defaults() {}

  /** A card that gives these settings: every key, and null for each default that they lack. */
  public static String cardOf(Settings settings) {
    return settings.with(settings.changesFrom(CARD.settings())).render("");
  }
}
