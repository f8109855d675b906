package org.helifit.study.result;

import java.util.ArrayList;
import java.util.List;
import org.helifit.measurement.Covariance;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.process.Probe;
import org.helifit.process.Process;
import org.helifit.statistics.Band;

/**
 * One data set against the mean prediction.
 *
 * @param chi2 as in arXiv:2308.07461: after the correlated shifts, without their penalties
 * @param fullChi2 with those penalties and the nuisances', which is that of the full covariance
 */
public record SetFit(
    String id,
    String experiment,
    String reference,
    boolean pseudodata,
    List<Point> points,
    double chi2,
    double fullChi2) {

  /**
   * One point.
   *
   * @param error uncorrelated
   * @param spread the standard deviation of the prediction over the replicas
   * @param shift what the correlated errors and the nuisances add to the prediction
   * @param pull (value - prediction - shift) / error
   */
  public record Point(
      Probe probe,
      double value,
      double error,
      double prediction,
      double spread,
      double shift,
      double pull) {}

  /** The set's points begin at {@code first} among the predictions and residuals. */
  public static SetFit of(
      DataSet set,
      boolean pseudodata,
      Band predictions,
      Covariance.Residuals residuals,
      int first) {
    List<Point> points = new ArrayList<>();
    double chi2 = 0;
    double penalties = 0;
    for (DataPoint point : set.points()) {
      int i = first + points.size();
      points.add(
          new Point(
              point.probe(),
              point.value(),
              point.errors().uncorrelated(),
              predictions.mean()[i],
              predictions.std()[i],
              residuals.shifts()[i],
              residuals.pulls()[i]));
      chi2 += residuals.chi2()[i];
      penalties += residuals.penalties()[i];
    }
    return new SetFit(
        set.id(), set.experiment(), set.reference(), pseudodata, points, chi2, chi2 + penalties);
  }

  /** The first point's probe, which stands for the set where a set is labelled. */
  public Probe firstProbe() {
    return points.get(0).probe();
  }

  public Process<?> process() {
    return firstProbe().process();
  }
}
