package org.helifit.study.card;

import com.typesafe.config.Config;
import java.nio.charset.StandardCharsets;
import org.helifit.error.Resources;

/** The default card, conf/defaults.conf. */
public final class Defaults {
  /** With its comments, as {@code helifit init} gives it. */
  public static final String TEXT =
      new String(
          Resources.read(Defaults.class, "/org/helifit/conf/defaults.conf"),
          StandardCharsets.UTF_8);

  static final Config CONFIG = new CardParser().text(TEXT, Origins.DEFAULTS);

  public static final RunCard CARD = CardReader.read(CONFIG);

  private Defaults() {}
}
