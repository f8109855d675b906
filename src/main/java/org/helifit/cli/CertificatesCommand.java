package org.helifit.cli;

import java.nio.file.Path;
import org.helifit.engine.cluster.Certificates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "certificates",
    description = "Make the key and certificate with which a run and its workers trust each other.",
    footer = {"  helifit certificates ~/helifit-tls"})
final class CertificatesCommand extends Subcommand implements Runnable {

  @Parameters(paramLabel = "DIR", description = "The folder for them; nothing is overwritten.")
  private Path folder;

  @Override
  public void run() {
    Path file = Certificates.create(folder).file();
    say(
        ("Wrote " + file + ". Keep it private.\n")
            + "Copy its folder to each machine, and give that as --tls to 'helifit run"
            + " --listen' and to 'helifit worker'.");
  }
}
