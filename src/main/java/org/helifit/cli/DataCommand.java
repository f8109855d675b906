package org.helifit.cli;

import com.typesafe.config.ConfigValueFactory;
import java.util.ArrayList;
import java.util.List;
import org.helifit.cli.option.CardChoice;
import org.helifit.format.data.DataWriter;
import org.helifit.format.data.LoadedData;
import org.helifit.format.data.source.DataSource;
import org.helifit.measurement.Cuts;
import org.helifit.measurement.DataWarnings;
import org.helifit.study.card.RunCard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "data",
    description = "Print the points as understood, after the cuts, as CSV in helifit's own format.",
    footer = {
      "  helifit data",
      "  helifit data tables/ HEPData-ins1501480-v1-yaml.zip > points.csv",
      "  helifit data --set 'data.sets=[{path = \"a1.csv\", target = p, observable = A1}]'"
    })
final class DataCommand extends Subcommand implements Runnable {

  @Parameters(
      paramLabel = "PATH",
      description = "Files, folders or archives, in place of data.sets.")
  private List<String> paths = new ArrayList<>();

  @Mixin private CardChoice card;

  @Override
  public void run() {
    RunCard.DataBlock settings = card.read().base().card().data();
    LoadedData data = settings.read(paths.isEmpty() ? settings.sources() : sources(paths));
    Cuts.Selection selection = settings.cuts().apply(data.sets());

    note(data.notes());
    note(selection.notes());
    warn(data.warnings());
    if (selection.sets().isEmpty()) {
      throw settings.cuts().nothingLeft();
    }
    warn(DataWarnings.unused(data.sets(), settings.cuts()));
    warn(DataWarnings.of(selection.sets()));
    DataWriter.write(selection.sets(), out());
    err()
        .println(
            "%s points in %s data sets pass the cuts"
                .formatted(selection.points(), selection.sets().size()));
  }

  static List<DataSource> sources(List<String> paths) {
    return paths.stream()
        .map(path -> DataSource.from(ConfigValueFactory.fromAnyRef(path, "the command line")))
        .toList();
  }
}
