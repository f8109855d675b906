package org.helifit.monitor;

import com.typesafe.config.ConfigFactory;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.http.javadsl.Http;
import org.apache.pekko.http.javadsl.ServerBinding;
import org.helifit.engine.ActorConfiguration;
import org.helifit.error.InputException;

/**
 * The server of the live page. It has an actor system of its own and only ever reads the fold, so
 * no browser can hold up the campaign.
 */
public final class LivePage implements AutoCloseable {
  /** After arXiv:2308.07461. */
  public static final int DEFAULT_PORT = 7461;

  private static final Duration FAREWELL = Duration.ofSeconds(3);

  private final CampaignFold fold;
  private final InetAddress address;
  private final String host;
  private final Routes routes;
  private final ActorSystem system;
  private final ServerBinding binding;

  /** Port 0 is any free one. Without a port it takes the default, or else a free one. */
  public LivePage(CampaignFold fold, String host, OptionalInt port) {
    this.fold = fold;
    address = resolve(host);
    this.host = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    routes = new Routes(fold, new HostCheck(this.host, isLoopback(), Status.thisHost()));
    system =
        ActorSystem.create(
            "helifit-monitor",
            ActorConfiguration.of(ConfigFactory.parseResources(LivePage.class, "monitor.conf"), 1),
            LivePage.class.getClassLoader());
    try {
      binding = port.isPresent() ? bind(port.getAsInt()) : bindAnywhere();
    } catch (CompletionException e) {
      system.terminate();
      throw new InputException(
          "cannot serve the live page on "
              + this.host
              + (port.isPresent() ? ":" + port.getAsInt() : "")
              + " ("
              + reason(e)
              + "); give --monitor a free port, or 0 for any, and --monitor-host an address of"
              + " this machine",
          e);
    }
  }

  private static InetAddress resolve(String host) {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new InputException(
          "--monitor-host: '" + host + "' is unknown; give a name or address of this machine", e);
    }
  }

  /** Pekko wraps the system's words in several of its own. */
  private static String reason(Throwable failure) {
    return failure.getCause() == null
        ? String.valueOf(failure.getMessage()).replaceFirst(".*] ", "")
        : reason(failure.getCause());
  }

  private ServerBinding bindAnywhere() {
    try {
      return bind(DEFAULT_PORT);
    } catch (CompletionException busy) {
      return bind(0);
    }
  }

  private ServerBinding bind(int port) {
    return Http.get(system)
        .newServerAt(address.getHostAddress(), port)
        .bindSync(routes::answer)
        .toCompletableFuture()
        .join();
  }

  public boolean isLoopback() {
    return address.isLoopbackAddress();
  }

  public String url() {
    String machine = Status.thisHost().isEmpty() ? "localhost" : Status.thisHost();
    String name = address.isAnyLocalAddress() ? machine : host;
    return "http://" + name + ":" + binding.localAddress().getPort() + "/";
  }

  int openStreams() {
    return routes.openStreams();
  }

  /** Ends the campaign's state, gives the browsers a moment to take it, and stops. */
  @Override
  public void close() {
    fold.interrupt();
    await(routes.drained());
    await(binding.terminate(FAREWELL.dividedBy(4)));
    system.terminate();
  }

  private static void await(CompletionStage<?> step) {
    step.handle((done, failure) -> true)
        .toCompletableFuture()
        .completeOnTimeout(false, FAREWELL.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }
}
