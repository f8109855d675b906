package org.helifit.study.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.helifit.measurement.DataSet;
import org.helifit.model.Parameter;
import org.helifit.model.Replica;
import org.helifit.numerics.RunningCovariance;
import org.helifit.numerics.Vectors;
import org.helifit.process.Probe;
import org.helifit.statistics.Accumulator;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.MeanAndCovariance;
import org.helifit.study.Design;
import org.helifit.study.FittedStudy;
import org.helifit.study.NuisanceColumns;
import org.helifit.study.result.TheoryErrors;
import org.jspecify.annotations.Nullable;

/** Keeps {@link TheoryErrors}. Each variant of the PDF and FFs has its own columns and means. */
final class NuisanceAccumulator implements Accumulator<TheoryErrors> {
  private final FittedStudy study;
  private final List<Parameter> parameters;
  private final RunningCovariance all;
  private final List<RunningCovariance> byVariant;

  private NuisanceAccumulator(FittedStudy study) {
    this.study = study;
    parameters = study.problem().nuisanceParameters();
    all = new RunningCovariance(parameters.size());
    byVariant =
        study.variants().stream().map(variant -> new RunningCovariance(parameters.size())).toList();
  }

  /** Null for a study without nuisances. */
  static @Nullable NuisanceAccumulator of(FittedStudy study) {
    return study.problem().nuisanceParameters().isEmpty() ? null : new NuisanceAccumulator(study);
  }

  @Override
  public Runnable prepare(List<Replica> batch) {
    List<Runnable> steps = new ArrayList<>(List.of(all.prepare(nuisances(batch))));
    batch.stream()
        .collect(Collectors.groupingBy(Replica::variant))
        .forEach((variant, own) -> steps.add(byVariant.get(variant).prepare(nuisances(own))));
    return () -> steps.forEach(Runnable::run);
  }

  private List<double[]> nuisances(List<Replica> replicas) {
    return replicas.stream().map(one -> Arrays.copyOf(one.extras(), parameters.size())).toList();
  }

  @Override
  public TheoryErrors summary() {
    List<Probe> probes = DataSet.probes(study.problem().sets());
    double[] shifts = new double[probes.size()];
    for (int variant = 0; variant < byVariant.size(); variant++) {
      RunningCovariance own = byVariant.get(variant);
      if (own.count() > 0) {
        Vectors.addScaled(
            shifts,
            own.count() / (double) all.count(),
            Vectors.times(rows(variant, probes), own.mean()));
      }
    }
    MeanAndCovariance found = MeanAndCovariance.of(all);
    double[][] columns = Vectors.transposed(rows(0, probes));
    double[] penalties = new double[probes.size()];
    List<TheoryErrors.Pull> pulls = new ArrayList<>();
    for (int i = 0; i < columns.length; i++) {
      Estimate pull = found.parameter(i);
      pulls.add(new TheoryErrors.Pull(parameters.get(i).name(), pull.mean(), pull.std()));
      double[] moved = Arrays.stream(columns[i]).map(shift -> shift == 0 ? 0 : 1).toArray();
      Vectors.addScaled(
          penalties, pull.mean() * pull.mean() / Math.max(1, Vectors.dot(moved, moved)), moved);
    }
    return new TheoryErrors(pulls, shifts, penalties);
  }

  /** The columns of a variant's nuisances, as [point][parameter]. */
  private double[][] rows(int variant, List<Probe> probes) {
    Design design = study.problem().designs().get(variant);
    NuisanceColumns columns = study.variants().get(variant).columns();
    return probes.stream().map(probe -> columns.row(design.at(probe))).toArray(double[][]::new);
  }
}
