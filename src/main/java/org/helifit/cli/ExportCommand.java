package org.helifit.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.helifit.app.LhapdfExport;
import org.helifit.app.StoredFit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Write a stored run in another program's format.",
    footer = ExportCommand.EXAMPLE,
    subcommands = ExportCommand.Lhapdf.class)
final class ExportCommand {
  static final String EXAMPLE = "  helifit export lhapdf helifit-run --name SmallX_pol --out sets";

  private ExportCommand() {}

  @Command(
      name = "lhapdf",
      description = "Write the helicity PDFs as an LHAPDF6 replica set.",
      footer = EXAMPLE)
  static final class Lhapdf extends Subcommand implements Runnable {

    @Parameters(
        paramLabel = "DIR",
        description = "A run directory, or the folder of one of its studies.")
    private Path directory;

    @Option(
        names = "--name",
        required = true,
        paramLabel = "NAME",
        description = "The name of the set.")
    private String name;

    @Option(
        names = "--out",
        paramLabel = "DIR",
        description = "The set becomes DIR/NAME (default: the working directory).")
    private Path out = Path.of(".");

    @Option(names = "--replicas", paramLabel = "N", description = "Only the first N replicas.")
    private int replicas;

    @Option(
        names = "--part",
        paramLabel = "small-x|dglap",
        description = "Which side of a joint fit; the two are in different schemes.")
    private @Nullable String part;

    @Option(
        names = "--q2-max",
        paramLabel = "Q2",
        description = "Where the set ends (default: 50 or the fit's highest Q2; for DGLAP 1e5).")
    private @Nullable Double maxQ2;

    @Option(
        names = "--q2-min",
        paramLabel = "Q2",
        description = "Where it begins (default: data.q2-min; for DGLAP Q0^2).")
    private @Nullable Double minQ2;

    @Option(
        names = "--x-min",
        paramLabel = "X",
        description = "Its least x (default: analysis.x-min; for DGLAP 1e-6).")
    private @Nullable Double minX;

    @Option(
        names = "--x-max",
        paramLabel = "X",
        description = "Its largest x (default: evolution.x0; for DGLAP 1).")
    private @Nullable Double maxX;

    @Override
    public void run() {
      LhapdfExport set =
          LhapdfExport.write(
              StoredFit.at(directory),
              name,
              out,
              replicas,
              new LhapdfExport.Ends(part, minX, maxX, minQ2, maxQ2));
      warn(set.warnings());
      out()
          .printf(
              Locale.ROOT,
              "%s: %d replicas and their mean, for %.3g <= x <= %.3g and %.3g <= Q2 <= %.3g GeV^2%n",
              set.folder(),
              set.replicas(),
              set.x()[0],
              set.x()[set.x().length - 1],
              set.q2()[0],
              set.q2()[set.q2().length - 1]);
    }
  }
}
