package org.helifit.cli;

import com.typesafe.config.ConfigValueFactory;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.helifit.cli.option.Overrides;
import org.helifit.cli.output.Terminal;
import org.helifit.format.data.DataReader;
import org.helifit.format.data.DataWriter;
import org.helifit.format.data.LoadedData;
import org.helifit.format.data.source.DataSource;
import org.helifit.measurement.Cuts;
import org.helifit.measurement.DataWarnings;
import org.helifit.study.card.RunCard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "data",
    description = "Print the points as understood, after the cuts, as CSV in helifit's own format.",
    footer = {
      "  helifit data",
      "  helifit data tables/ HEPData-ins1501480-v1-yaml.zip > points.csv",
      "  helifit data --set 'data.sets=[{path = \"a1.csv\", target = p, observable = A1}]'"
    })
final class DataCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PATH",
      description = "Files, folders or archives, in place of data.sets.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--card",
      paramLabel = "CARD",
      description = "Take the data and cuts from this card.")
  private @Nullable Path card;

  @Mixin private Overrides overrides;

  @Override
  public void run() {
    RunCard.DataBlock settings = overrides.over(card).base().card().data();
    LoadedData data =
        DataReader.read(
            paths.isEmpty() ? settings.sources() : sources(paths), settings.cuts()::accepts);
    Cuts.Selection selection = settings.cuts().apply(data.sets());
    PrintWriter err = spec.commandLine().getErr();
    Terminal.say(err, "note", data.notes());
    Terminal.say(err, "note", selection.notes());
    Terminal.say(err, "warning", data.warnings());
    if (selection.sets().isEmpty()) {
      throw settings.cuts().nothingLeft();
    }
    Terminal.say(err, "warning", DataWarnings.unused(data.sets(), settings.cuts()));
    Terminal.say(err, "warning", DataWarnings.of(selection.sets()));
    DataWriter.write(selection.sets(), spec.commandLine().getOut());
    err.println(
        selection.points() + " points in " + selection.sets().size() + " data sets pass the cuts");
  }

  static List<DataSource> sources(List<String> paths) {
    return paths.stream()
        .map(path -> DataSource.from(ConfigValueFactory.fromAnyRef(path, "the command line")))
        .toList();
  }
}
