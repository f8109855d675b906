package org.helifit.engine.cluster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.helifit.engine.Task;
import org.helifit.inference.Fit;
import org.helifit.inference.FitSettings;
import org.helifit.inference.LinearConstraint;
import org.helifit.inference.Method;
import org.helifit.inference.Prior;
import org.helifit.inference.RandomStreams;
import org.helifit.inference.Toys;
import org.helifit.measurement.Errors;
import org.helifit.measurement.FitData;
import org.helifit.model.Extent;
import org.helifit.model.QuadraticForm;
import org.helifit.smallx.Bases;
import org.helifit.smallx.SmallXPlan;
import org.helifit.study.ClosureFits;
import org.helifit.study.FittedReplicas;
import org.helifit.study.card.RunCard;

/** Small tasks, with infinite bounds, a fixed parameter and shared errors among their numbers. */
final class SampleTasks {
  private static final FitSettings SETTINGS =
      new FitSettings(
          Toys.block(
              List.of(
                  Prior.flat(-3, 3), Prior.gaussian(0.1, 2), Prior.flat(1, 1), Prior.flat(-1, 0))),
          null,
          List.of(
              new LinearConstraint("sum", new double[] {1, 1, 0, 0}, Double.NEGATIVE_INFINITY, 1)),
          Method.POSTERIOR,
          FitSettings.Sampler.GIBBS,
          2);

  private SampleTasks() {}

  private static List<FitData> data(long seed) {
    var random = new Random(seed);
    var design = new double[8][];
    for (int i = 0; i < design.length; i++) {
      design[i] = random.doubles(4, -1, 1).toArray();
    }
    var errors = Collections.nCopies(8, new Errors(1, 0.1, 0.05, Map.of("beam", -0.2, "α", 0.1)));
    return List.of(
        FitData.linear("toy", design, random.doubles(8).toArray(), errors, new double[0][]));
  }

  static FittedReplicas fitted(long seed, int variants) {
    var streams = RandomStreams.of(seed, "toy", "replicas");
    var fits = new ArrayList<Fit>();
    for (int i = 0; i < variants; i++) {
      fits.add(Fit.prepare(data(seed + i), SETTINGS, streams.stream(i)));
    }
    return new FittedReplicas(fits, 4, streams);
  }

  static Task.Replicas replicas(long seed) {
    return new Task.Replicas("replicas", fitted(seed, 2), 7, 5);
  }

  /** Two variants of one quadratic form, with this entry in its triangle. */
  static Task.Replicas quadratic(long seed, double entry) {
    var streams = RandomStreams.of(seed, "toy", "replicas");
    var form = QuadraticForm.of(new double[][] {{entry}});
    var fits = new ArrayList<Fit>();
    var settings =
        new FitSettings(
            Toys.block(List.of(Prior.gaussian(1, 1))),
            null,
            List.of(),
            Method.POSTERIOR,
            FitSettings.Sampler.HAMILTONIAN,
            2);
    for (int i = 0; i < 2; i++) {
      var data =
          new FitData(
              "square",
              List.of(form.times(1 + i)),
              new double[] {0.2},
              List.of(new Errors(1, 0, 0, Map.of())));
      fits.add(Fit.prepare(List.of(data), settings, streams.stream(i)));
    }
    return new Task.Replicas("replicas", new FittedReplicas(fits, 1, streams), 0, 5);
  }

  static Task.Replicas closure() {
    var source =
        new ClosureFits(
            data(1),
            SETTINGS,
            new RunCard.ClosureBlock(3, null, 10, 1),
            new double[][] {{1, 0, 0, 0}, {0, 1, 0, 1}},
            RandomStreams.of(1, "toy", "closure"),
            null);
    return new Task.Replicas("closure fits", source, 0, 3);
  }

  static Task.Numbers lattice(double step) {
    var settings = Bases.lattice(step);
    return new Task.Numbers(new SmallXPlan(settings, new Extent(1e-7, 100)).jobs().get(0));
  }
}
