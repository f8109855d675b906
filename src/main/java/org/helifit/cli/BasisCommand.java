package org.helifit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.helifit.app.Theory;
import org.helifit.cli.option.Overrides;
import org.helifit.cli.option.Points;
import org.helifit.cli.output.Terminal;
import org.helifit.format.CsvWriter;
import org.helifit.model.Model;
import org.helifit.model.Parton;
import org.helifit.study.card.RunCard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "basis",
    description = "Print the basis hPDFs (not times x) as CSV: a column for each parameter.",
    footer = {
      "  helifit basis --x 1e-2,1e-5 --q2 10",
      "  helifit basis --x 1e-9 --q2 4,10 --set evolution.scheme=lattice"
    })
final class BasisCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private Points points;

  @Option(names = "--card", paramLabel = "CARD", description = "Take the settings from this card.")
  private @Nullable Path card;

  @Mixin private Overrides overrides;

  @Override
  public void run() {
    RunCard settings = overrides.over(card).base().card();
    Theory theory = Theory.of(settings, points.extent(settings.model()));
    Terminal.say(spec.commandLine().getErr(), "warning", theory.warnings());
    Terminal.say(spec.commandLine().getErr(), "warning", points.warnings(settings.validity()));
    Model basis = theory.observables().model();
    List<String> header = new ArrayList<>(List.of("x", "Q2", "parton"));
    header.addAll(basis.parameters().labels());
    CsvWriter csv = new CsvWriter(spec.commandLine().getOut(), header);
    for (double x : points.x) {
      for (double q2 : points.q2) {
        for (Parton parton : Parton.values()) {
          csv.row(x, q2, parton.label(), basis.at(parton, x, q2).coefficients());
        }
      }
    }
  }
}
