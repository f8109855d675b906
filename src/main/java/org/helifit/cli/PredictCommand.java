package org.helifit.cli;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.helifit.app.DataPrediction;
import org.helifit.app.OrbitalDensities;
import org.helifit.app.StoredFit;
import org.helifit.app.Theory;
import org.helifit.cli.option.Overrides;
import org.helifit.cli.option.Points;
import org.helifit.error.InputException;
import org.helifit.format.CsvWriter;
import org.helifit.model.Extent;
import org.helifit.statistics.Estimate;
import org.helifit.study.result.OrbitalMotion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "predict",
    description =
        "From a stored run, print hPDFs and g1 (not times x), or the observables of a data file, as CSV.",
    footer = {
      "  helifit predict helifit-run --x 1e-3,1e-4 --q2 10",
      "  helifit predict helifit-paper/studies/matching --x 1e-4 --q2 4,10 --quantity g,g1d",
      "  helifit predict helifit-run --data new-points.csv"
    })
final class PredictCommand extends Subcommand implements Runnable {

  @Parameters(
      paramLabel = "DIR",
      description = "A run directory, or the folder of one of its studies.")
  private Path directory;

  @Mixin private Points points;

  @Option(
      names = "--quantity",
      split = ",",
      paramLabel = "NAME",
      description =
          "Only these, such as u+, ubar, g, Sigma, g1p, g1n, g1d, g1He3. The orbital densities Lq and Lg come only on request.")
  private @Nullable List<String> quantities;

  @Option(
      names = "--data",
      arity = "0..*",
      paramLabel = "PATH",
      description = "Predict the points of these files; without a path, those of data.sets.")
  private @Nullable List<String> paths;

  @Mixin private Overrides overrides;

  @Override
  public void run() {
    StoredFit fit = StoredFit.at(directory).with(overrides.assignments());
    if (paths == null) {
      printCurves(fit);
    } else if (points.x.isEmpty() && points.q2.isEmpty() && quantities == null) {
      printData(
          DataPrediction.of(
              fit, paths.isEmpty() ? fit.card().data().sources() : DataCommand.sources(paths)));
    } else {
      throw new InputException(
          "give either --data, or --x and --q2: their tables have different columns");
    }
  }

  private void printCurves(StoredFit fit) {
    Extent extent = points.extent(fit.card().model());
    List<String> wanted = quantities == null ? Theory.QUANTITIES : quantities;
    wanted.stream()
        .filter(name -> !OrbitalDensities.QUANTITIES.contains(name))
        .forEach(Theory::requireKnown);
    OrbitalDensities orbital =
        Collections.disjoint(wanted, OrbitalDensities.QUANTITIES)
            ? null
            : new OrbitalDensities(fit);
    if (orbital != null) {
      points.x.forEach(x -> points.q2.forEach(q2 -> orbital.requireDefined(x, q2)));
      note(List.of(OrbitalMotion.APPROXIMATION));
    }
    Theory theory = Theory.of(fit.card(), extent);
    warn(theory.warnings());
    warn(points.warnings(fit.card().validity()));
    CsvWriter csv = new CsvWriter(out(), "x", "Q2", "quantity", "mean", "std");
    for (double x : points.x) {
      for (double q2 : points.q2) {
        for (String quantity : wanted) {
          Estimate estimate =
              orbital != null && OrbitalDensities.QUANTITIES.contains(quantity)
                  ? orbital.at(quantity, theory, x, q2)
                  : fit.parameters().estimate(theory.at(quantity, x, q2));
          csv.row(x, q2, quantity, estimate.mean(), estimate.std());
        }
      }
    }
  }

  private void printData(DataPrediction prediction) {
    note(prediction.notes());
    warn(prediction.warnings());
    prediction.write(out());
  }
}
