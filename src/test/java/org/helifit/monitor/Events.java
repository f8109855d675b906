package org.helifit.monitor;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.helifit.engine.ProgressEvent;
import org.helifit.engine.ProgressEvent.Stage;
import org.helifit.model.Quantity;
import org.helifit.statistics.Band;
import org.helifit.statistics.Bands;
import org.helifit.statistics.LeadingMoments;
import org.helifit.statistics.MeanAndCovariance;
import org.helifit.statistics.Moments;

/** Made-up events, briefly. */
public final class Events {
  private Events() {}

  public static ProgressEvent started(int replicas, String... studies) {
    return new ProgressEvent.CampaignStarted(
        Arrays.stream(studies).map(name -> new ProgressEvent.Planned(name, replicas, 0)).toList());
  }

  public static ProgressEvent fitting(String study) {
    return new ProgressEvent.StageEntered(study, Stage.FITTING);
  }

  public static ProgressEvent advanced(String study, int done, int restored, int total) {
    return new ProgressEvent.Advanced(study, Stage.FITTING, done, restored, total);
  }

  public static ProgressEvent piloting() {
    return new ProgressEvent.WorkersChanged(
        List.of(new ProgressEvent.WorkerStatus("worker 1", false, 0, "fit", "pilot chain", 0.45)));
  }

  static ProgressEvent leading(String study, double spin) {
    return new ProgressEvent.Analysed(
        study,
        new LeadingMoments(
            List.of(new LeadingMoments.Moment("spin", "spin", 1e-5, 0.1, 10, spin, Double.NaN))));
  }

  static ProgressEvent band(String study, long replicas, int points) {
    double[] x = IntStream.rangeClosed(1, points).mapToDouble(i -> 0.1 / i).toArray();
    return new ProgressEvent.Analysed(
        study,
        new Bands(
            x,
            new MeanAndCovariance(replicas, null, null),
            new MeanAndCovariance(replicas / 4, null, null),
            new MeanAndCovariance(replicas - replicas / 4, null, null),
            Map.of(Quantity.G1_PROTON, new Band(x, x)),
            null,
            null,
            null,
            null));
  }

  static ProgressEvent moments(String study, double spin) {
    return new ProgressEvent.Analysed(
        study,
        new Moments(
            new double[1],
            Map.of(Quantity.SPIN, new Band(new double[] {spin}, new double[] {Double.NaN})),
            Map.of()));
  }
}
