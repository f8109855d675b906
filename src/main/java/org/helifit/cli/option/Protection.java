package org.helifit.cli.option;

import java.nio.file.Path;
import org.helifit.engine.cluster.Certificates;
import org.helifit.engine.cluster.Security;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that protect the connections between a run and its workers. */
public final class Protection {
  @Option(
      names = "--tls",
      paramLabel = "DIR",
      description = "Use mutual TLS, with the folder that 'helifit certificates' made.")
  private @Nullable Path tls;

  @Option(
      names = "--insecure",
      description =
          "Do without TLS off loopback: anyone on the network can read and forge results.")
  private boolean insecure;

  boolean given() {
    return tls != null || insecure;
  }

  public Security security() {
    return new Security(tls == null ? null : Certificates.read(tls), insecure);
  }
}
