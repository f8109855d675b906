package org.helifit.cli;

import java.io.PrintWriter;
import java.util.List;
import org.helifit.cli.output.Terminal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The streams of a command. Users' text passes {@link Terminal#printable} on its way to them. */
abstract class Subcommand {
  @Spec CommandSpec spec;

  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  PrintWriter err() {
    return spec.commandLine().getErr();
  }

  void say(String text) {
    out().println(Terminal.printable(text));
  }

  void note(List<String> texts) {
    texts.forEach(text -> err().println("note: " + Terminal.printable(text)));
  }

  void warn(List<String> texts) {
    texts.forEach(text -> err().println("warning: " + Terminal.printable(text)));
  }
}
