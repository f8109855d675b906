package org.helifit.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footer = "  source <(helifit completion)")
final class CompletionCommand extends Subcommand implements Runnable {

  @Override
  public void run() {
    out().print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
  }
}
