package org.helifit.cli;

import java.util.ArrayList;
import java.util.List;
import org.helifit.app.Theory;
import org.helifit.cli.option.CardChoice;
import org.helifit.cli.option.Points;
import org.helifit.format.CsvWriter;
import org.helifit.model.Model;
import org.helifit.model.Parton;
import org.helifit.study.card.RunCard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "basis",
    description = "Print the basis hPDFs (not times x) as CSV: a column for each parameter.",
    footer = {
      "  helifit basis --x 1e-2,1e-5 --q2 10",
      "  helifit basis --x 1e-9 --q2 4,10 --set evolution.scheme=lattice"
    })
final class BasisCommand extends Subcommand implements Runnable {

  @Mixin private Points points;

  @Mixin private CardChoice card;

  @Override
  public void run() {
    RunCard settings = card.read().base().card();
    Theory theory = Theory.of(settings, points.extent(settings.model()));
    warn(theory.warnings());
    warn(points.warnings(settings.validity()));
    Model basis = theory.observables().model();
    List<String> header = new ArrayList<>(List.of("x", "Q2", "parton"));
    header.addAll(basis.parameters().labels());
    CsvWriter csv = new CsvWriter(out(), header);
    for (double x : points.x) {
      for (double q2 : points.q2) {
        for (Parton parton : Parton.values()) {
          csv.row(x, q2, parton.label(), basis.at(parton, x, q2).coefficients());
        }
      }
    }
  }
}
