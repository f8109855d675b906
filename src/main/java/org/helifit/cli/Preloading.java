package org.helifit.cli;

import org.helifit.engine.Cores;
import org.helifit.store.Json;
import org.helifit.study.card.FormerDefaults;
import org.helifit.study.input.Digests;

/**
 * Loads what every run needs, on a core that is idle while the command line is read. It changes no
 * result.
 */
final class Preloading {
  private Preloading() {}

  static void start() {
    Cores.daemons("preloading").newThread(Preloading::load).start();
  }

  /** In the order in which a run asks for them: the default card, digests and JSON. */
  private static void load() {
    FormerDefaults defaults = FormerDefaults.TODAY;

    Digests.of(defaults.toString());
    Json.pretty(Json.MAPPER.valueToTree(defaults));
  }
}
