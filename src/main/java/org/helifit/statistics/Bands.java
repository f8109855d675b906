package org.helifit.statistics;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.helifit.model.Quantity;

/**
 * The distribution of the parameters and of the curves that they give.
 *
 * @param x from x0 down
 * @param all the parameters of all replicas
 * @param positive of those whose g1p is asymptotically positive; its count may be zero
 * @param negative of the others
 * @param curves each of {@link AnalysisGrid#CURVES}, not times x
 * @param sample the first replicas, for drawing
 * @param parameterHistograms in the order of the parameters
 * @param g1Histograms of g1p
 * @param signAgreement how the hPDFs' signs go with that of g1p
 */
public record Bands(
    double[] x,
    MeanAndCovariance all,
    MeanAndCovariance positive,
    MeanAndCovariance negative,
    Map<Quantity, Band> curves,
    List<Sample> sample,
    List<Histogram> parameterHistograms,
    List<HistogramAt> g1Histograms,
    SignAgreement signAgreement) {

  /** One replica and its asymptotic sign. */
  public record Sample(boolean positive, double[] parameters) {}

  /** A histogram at one x. */
  public record HistogramAt(double x, Histogram histogram) {}

  /** At each x, the fraction of replicas whose hPDF has the sign of their g1p. */
  public record SignAgreement(double[] x, Map<Quantity, double[]> fractions) {}

  /** NaN for a model that has no asymptotic sign. */
  public double positiveFraction() {
    return positive.count() / (double) (positive.count() + negative.count());
  }

  public Band curve(Quantity quantity) {
    return Objects.requireNonNull(curves.get(quantity));
  }
}
