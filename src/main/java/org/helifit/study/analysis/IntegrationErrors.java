package org.helifit.study.analysis;

import org.helifit.measurement.DataSet;
import org.helifit.study.Design;
import org.helifit.study.FittedStudy;
import org.jspecify.annotations.Nullable;

/** Holds the Monte Carlo error of the predictions against the errors of the data. */
final class IntegrationErrors {
  /** Above this share of a point's own error, the result gets a warning. */
  static final double TOLERATED = 0.1;

  private IntegrationErrors() {}

  /**
   * The largest ratio among the measured points, or null if none has such an error. The first
   * variant stands for all, since they share their tables.
   */
  static @Nullable Double largest(FittedStudy study) {
    Design design = study.problem().designs().get(0);
    double[] best = study.fits().get(0).posterior().best();
    double largest =
        DataSet.points(study.inputs().sets()).parallelStream()
            .mapToDouble(
                point ->
                    design.at(point.probe()).integrationError().applyAsDouble(best)
                        / point.errors().uncorrelated())
            .max()
            .orElse(0);
    return largest == 0 ? null : largest;
  }
}
