package org.helifit.engine;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pekko.actor.BootstrapSetup;

/** The settings of helifit's actor systems. */
public final class ActorConfiguration {
  private static final ClassLoader LOADER = Engine.class.getClassLoader();

  /**
   * Pekko starts the serializers and extensions of every module whose reference.conf it finds.
   * Those of its network modules take longer to load than a fit, so this loader does not show them.
   */
  private static final class WithoutNetworkModules extends ClassLoader {
    private static final Pattern HIDDEN =
        Pattern.compile(
            "/pekko-(cluster|coordination|distributed|http|remote|serialization|stream)[^/]*\\.jar!/reference\\.conf");

    WithoutNetworkModules() {
      super(LOADER);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      List<URL> found = Collections.list(super.getResources(name));
      found.removeIf(url -> HIDDEN.matcher(url.getPath()).find());
      return Collections.enumeration(found);
    }
  }

  private ActorConfiguration() {}

  /** These settings over helifit's own; a host application's configuration plays no part. */
  public static Config of(Config overrides, int workers) {
    return overrides
        .withFallback(own(workers))
        .withFallback(ConfigFactory.defaultReferenceUnresolved(LOADER))
        .resolve();
  }

  /** For an actor system that uses no network. */
  public static BootstrapSetup local(int workers) {
    return BootstrapSetup.create(own(workers).resolve())
        .withClassloader(new WithoutNetworkModules());
  }

  private static Config own(int workers) {
    int most = Math.min(16, Cores.available());
    return ConfigFactory.parseResources(LOADER, "org/helifit/engine/engine.conf")
        .withValue(
            "helifit.threads", ConfigValueFactory.fromAnyRef(Math.max(2, Math.min(workers, most))));
  }
}
