package org.helifit.cli.option;

import java.io.PrintWriter;
import org.helifit.engine.RemoteWorkers;
import org.helifit.engine.cluster.Coordinator;
import org.helifit.engine.cluster.Endpoint;
import org.helifit.engine.cluster.Security;
import org.helifit.error.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that open a run to workers on other machines. */
public final class Listening {
  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "Accept 'helifit worker' processes at this address.")
  private @Nullable String listen;

  @Mixin private Protection protection;

  /** Checks the options, the certificates and the port, and says how workers join. */
  public RemoteWorkers supply(PrintWriter err) {
    if (listen == null) {
      if (protection.given()) {
        throw new InputException("--tls and --insecure need --listen HOST:PORT");
      }
      return RemoteWorkers.NONE;
    }
    Endpoint endpoint = Endpoint.parse("--listen", listen);
    Security security = protection.security();
    RemoteWorkers workers = Coordinator.listening(endpoint, security);
    String host = endpoint.address().isAnyLocalAddress() ? "THIS-HOST" : endpoint.host();
    String plain = endpoint.loopback() ? "" : " --insecure";
    err.println(
        (endpoint.loopback() ? "Workers on this machine only" : "Workers")
            + (" can join with: helifit worker --join " + host + ":" + endpoint.port())
            + (security.certificates() == null ? plain : " --tls DIR"));
    if (security.insecure() && !endpoint.loopback()) {
      err.println("warning: without TLS, anyone who reaches this port can read and forge results");
    }
    return workers;
  }
}
