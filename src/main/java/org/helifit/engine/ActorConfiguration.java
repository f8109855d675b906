package org.helifit.engine;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;

/** The settings of helifit's actor systems. */
public final class ActorConfiguration {
  private ActorConfiguration() {}

  /** These settings over helifit's own; a host application's configuration plays no part. */
  public static Config of(Config overrides, int workers) {
    return merged(
        overrides,
        workers,
        ConfigFactory.defaultReferenceUnresolved(Engine.class.getClassLoader()));
  }

  /** Without Pekko's network modules, whose serializers would take longer to load than a fit. */
  public static Config local(int workers) {
    Config reference = ConfigFactory.empty();
    try {
      for (URL url :
          Collections.list(Engine.class.getClassLoader().getResources("reference.conf"))) {
        if (!url.getPath()
            .matches(
                ".*/pekko-(cluster|coordination|distributed|http|remote|serialization|stream)[^/]*\\.jar!.*")) {
          reference = reference.withFallback(ConfigFactory.parseURL(url));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return merged(ConfigFactory.parseString("pekko.library-extensions = []"), workers, reference);
  }

  private static Config merged(Config overrides, int workers, Config reference) {
    ClassLoader loader = Engine.class.getClassLoader();
    return overrides
        .withFallback(ConfigFactory.parseResources(loader, "org/helifit/engine/engine.conf"))
        .withValue(
            "helifit.numerics.thread-pool-executor.fixed-pool-size",
            ConfigValueFactory.fromAnyRef(Math.max(2, Math.min(workers, 16))))
        .withFallback(reference)
        .resolve();
  }
}
