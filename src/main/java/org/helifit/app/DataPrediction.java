package org.helifit.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.helifit.format.CsvWriter;
import org.helifit.format.data.LoadedData;
import org.helifit.format.data.source.DataSource;
import org.helifit.measurement.Cuts;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.model.Extent;
import org.helifit.model.LinearForm;
import org.helifit.model.Prediction;
import org.helifit.model.Replica;
import org.helifit.numerics.Job;
import org.helifit.process.PointGroup;
import org.helifit.process.Probe;
import org.helifit.process.Processes;
import org.helifit.statistics.Band;
import org.helifit.statistics.PredictionAccumulator;
import org.helifit.store.Cache;
import org.helifit.store.NumberRows;
import org.helifit.study.Design;
import org.helifit.study.input.AllXChecks;
import org.helifit.study.input.Digests;
import org.helifit.study.input.PointGroups;
import org.helifit.study.input.RangeWarnings;
import org.helifit.study.result.Analyses;

/**
 * What a stored fit predicts for the points of any data that lie within its cuts.
 *
 * @param band over all points, set after set
 */
public record DataPrediction(
    List<DataSet> sets, Band band, List<String> notes, List<String> warnings) {

  public static DataPrediction of(StoredFit fit, List<DataSource> sources) {
    LoadedData data = fit.card().data().read(sources);
    Cuts fitted = fit.card().data().cuts();
    // Data that the fit left out are just what one may want to predict.
    Cuts cuts = fitted.withoutExclusions();
    Cuts.Selection selection = cuts.forPrediction(data.sets());
    if (selection.sets().isEmpty()) {
      throw cuts.nothingLeft();
    }
    AllXChecks.prepared(fit.card(), selection.sets());
    List<Probe> probes = DataSet.probes(selection.sets());
    List<String> warnings = new ArrayList<>(RangeWarnings.of(fit.card(), "these points", probes));
    List<List<PointGroup<?>>> groups =
        new PointGroups(new Digests()).of(fit.card().prediction(), probes, warnings);
    Extent extent = new Extent(1, 1);
    for (Probe probe : probes) {
      extent =
          fit.card().model().isSmallX(probe) ? extent.including(probe.x(), probe.q2()) : extent;
    }
    Theory theory = Theory.of(fit.card(), extent);
    warnings.addAll(theory.warnings());
    warnings.addAll(data.warnings());
    Map<String, double[][]> done = new ConcurrentHashMap<>();
    // The variants share their NLO tables, which the run has usually left in the cache.
    Cache cache = Cache.ofUser();
    Function<Job, double[][]> run =
        job ->
            done.computeIfAbsent(
                job.key(), key -> cache.read(key).map(NumberRows::decode).orElseGet(job::compute));
    List<List<Prediction>> designs =
        groups.parallelStream()
            .map(variant -> design(theory, variant, run).predictions(selection.sets()))
            .toList();
    List<String> notes = Stream.concat(data.notes().stream(), selection.notes().stream()).toList();
    return new DataPrediction(selection.sets(), band(fit, designs), notes, warnings);
  }

  private static Design design(
      Theory theory, List<PointGroup<?>> groups, Function<Job, double[][]> run) {
    return Design.of(
        groups.stream()
            .flatMap(group -> group.predict(theory.observables(), run).stream())
            .toList());
  }

  /**
   * Each replica keeps the members that it was fitted with; if it had no choice, they take turns.
   */
  private static Band band(StoredFit fit, List<List<Prediction>> designs) {
    if (designs.size() == 1 && designs.get(0).stream().allMatch(LinearForm.class::isInstance)) {
      return fit.parameters()
          .band(LinearForm.matrix(designs.get(0).stream().map(LinearForm.class::cast).toList()));
    }
    boolean chosen = fit.result().get(Analyses.DIAGNOSTICS).variants() > 1;
    PredictionAccumulator predictions =
        new PredictionAccumulator(designs, fit.parameters().mean().length);
    fit.run()
        .replicas(fit.result().replicas())
        .forEachRemaining(
            replica -> {
              int variant = (chosen ? replica.variant() : replica.index()) % designs.size();
              predictions
                  .prepare(List.of(new Replica(replica.index(), variant, replica.parameters())))
                  .run();
            });
    return predictions.summary().band();
  }

  public void write(Appendable out) {

    List<String> header =
        new ArrayList<>(
            List.of(
                "dataset",
                "x",
                "Q2",
                "target",
                "observable",
                "hadron",
                "z_min",
                "z_max",
                "beam_energy",
                "value",
                "error",
                "mean",
                "std"));
    List<String> further = Processes.columnsBeyond(header, DataSet.probes(sets));
    header.addAll(further);
    CsvWriter csv = new CsvWriter(out, header);
    int i = 0;
    for (DataSet set : sets) {
      for (DataPoint point : set.points()) {
        Probe probe = point.probe();
        Map<String, Object> cells = Processes.cells(probe);

        csv.row(
            set.id(),
            cells.get("x"),
            cells.get("Q2"),
            probe.target().label(),
            probe.observable().label(),
            Stream.of("hadron", "z_min", "z_max", "beam_energy").map(cells::get).toList(),
            point.value(),
            point.errors().uncorrelated(),
            band.mean()[i],
            band.std()[i],
            further.stream().map(cells::get).toList());
        i++;
      }
    }
  }
}
