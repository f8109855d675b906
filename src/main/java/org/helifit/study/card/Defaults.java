package org.helifit.study.card;

import java.util.List;

/** The default card, as text and as settings. */
public final class Defaults {
  /** The text with its comments, as {@code helifit init} gives it. */
  public static final String TEXT = DefaultCard.TEXT;

  public static final RunCard CARD = CardReader.read(DefaultCard.CONFIG);

  /** The points of the overlap in x and in Q2. More of them change no result. */
  public static final List<Integer> OVERLAP_NODES = DefaultCard.CONFIG.getIntList("overlap.nodes");

  private Defaults() {}

  /** A card that gives these settings: every key, and null for each default that they lack. */
  public static String cardOf(Settings settings) {
    return settings.with(settings.changesFrom(CARD.settings())).render("");
  }
}
