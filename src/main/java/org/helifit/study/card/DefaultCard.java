package org.helifit.study.card;

import com.typesafe.config.Config;
import java.nio.charset.StandardCharsets;
import org.helifit.error.Resources;

/** The text of the default card, conf/defaults.conf, which also says which keys there are. */
final class DefaultCard {
  static final String TEXT =
      new String(
          Resources.read(DefaultCard.class, "/org/helifit/conf/defaults.conf"),
          StandardCharsets.UTF_8);

  static final Config CONFIG = new CardParser().text(TEXT, Origins.DEFAULTS);

  private DefaultCard() {}

  /** The keys that a block may hold. */
  static String[] keysOf(String block) {
    return CONFIG.getObject(block).keySet().toArray(String[]::new);
  }
}
