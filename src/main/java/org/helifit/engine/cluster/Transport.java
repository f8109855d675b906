package org.helifit.engine.cluster;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.SocketException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.Props;
import org.helifit.error.InputException;

/** The settings of Artery, Pekko's transport, for one process. */
final class Transport {
  /** For the actors that serialize tasks and results. */
  static final Props CODEC_THREADS = DispatcherSelector.fromConfig("helifit.cluster.codec");

  private Transport() {}

  static Config ofCoordinator(Endpoint endpoint, Security security) {
    return config("coordinator", CoordinatorResolver.CANONICAL_HOST, endpoint.socket(), security);
  }

  /** For a worker that binds one address, and that the others reach at the same or another. */
  static Config ofWorker(InetAddress advertised, InetSocketAddress bound, Security security) {
    return config("worker", Endpoint.literal(advertised), bound, security);
  }

  private static Config config(
      String role, String canonical, InetSocketAddress bound, Security security) {
    Map<String, Object> artery = new HashMap<>();
    artery.put("canonical.hostname", canonical);
    artery.put("canonical.port", bound.getPort());
    artery.put("bind.hostname", Endpoint.literal(bound.getAddress()));
    Certificates certificates = security.certificates();
    if (certificates != null) {
      artery.put("transport", "tls-tcp");
      for (String store : List.of("key", "trust")) {
        artery.put("ssl.config-ssl-engine." + store + "-store", certificates.file().toString());
      }
      for (String secret : List.of("key", "key-store", "trust-store")) {
        artery.put("ssl.config-ssl-engine." + secret + "-password", Certificates.PASSWORD);
      }
    }
    Config common = ConfigFactory.parseResources(Transport.class, "cluster.conf");
    return ConfigFactory.parseMap(artery)
        .atPath("pekko.remote.artery")
        .withFallback(common.getConfig("helifit.cluster." + role))
        .withFallback(common);
  }

  /** The host and port of the process that an actor lives in. */
  static String nameOf(ActorRef<?> remote) {
    return nameOf(remote.path().address());
  }

  static String nameOf(Address address) {
    return address.hostPort().replaceFirst(".*@", "");
  }

  static boolean isOfThisMachine(InetAddress address) {
    try {
      return address.isLoopbackAddress()
          || address.isAnyLocalAddress()
          || NetworkInterface.getByInetAddress(address) != null;
    } catch (SocketException e) {
      return false;
    }
  }

  /** Artery would find a port taken only later, and say so less clearly. */
  static void requireFree(InetSocketAddress address, String name) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(address);
    } catch (IOException e) {
      String remedy =
          isOfThisMachine(address.getAddress())
              ? "choose another port"
              : "give an address of this machine";
      throw new InputException(
          "cannot listen on " + name + " (" + e.getMessage() + "); " + remedy, e);
    }
  }
}
