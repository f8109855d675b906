package org.helifit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.helifit.app.OrbitalDensities;
import org.helifit.app.StoredFit;
import org.helifit.app.Theory;
import org.helifit.error.InputException;
import org.helifit.model.Extent;
import org.helifit.model.Quantity;
import org.helifit.numerics.Range;
import org.helifit.statistics.AllXGrid;
import org.helifit.statistics.AnalysisGrid;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Headline;
import org.helifit.study.result.AllX;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.SpinBudget;
import org.jspecify.annotations.Nullable;

/** One finished fit. Thread-safe. */
public final class FitResult {
  private final StoredFit fit;
  private @Nullable Theory theory;
  private @Nullable OrbitalDensities orbital;

  FitResult(StoredFit fit) {
    this.fit = fit;
  }

  /** The number of fitted points. */
  public int points() {
    return fit.result().goodness().points();
  }

  /** The number of replicas that were made. */
  public long replicas() {
    return fit.result().replicas();
  }

  /** chi2/N of the mean prediction after the correlated shifts, as in arXiv:2308.07461. */
  public double chi2PerPoint() {
    return fit.result().goodness().chi2PerPoint();
  }

  /** The parameters by name, in the order of the basis. */
  public Map<String, Value> parameters() {
    List<String> names = fit.result().setup().parameters().labels();
    return byLabel(names, name -> name, name -> fit.parameters().parameter(names.indexOf(name)));
  }

  /** The truncated moments: spin (Delta Sigma / 2 + Delta G), gA, a8, Sigma and g. */
  public Map<String, Value> moments() {
    return byLabel(Headline.MOMENTS, Headline::label, fit.result()::headline);
  }

  /**
   * The same moments from one of x = 0.05, 0.01, 1e-3, 1e-5 and 1e-7 up to 1. They are followed by
   * the orbital Lq and Lg and by the total J, unless the unpolarized PDF does not reach that x or
   * the run was stored without them.
   *
   * @throws InputException for any other x, and for the small-x model, which does not reach x = 1
   */
  public Map<String, Value> truncatedMoments(double from) {
    AllX allX = fit.result().find(Analyses.ALL_X);
    if (allX == null || !AllXGrid.LOWER_ENDS.contains(from)) {
      throw new InputException(
          "moments up to x = 1 need model = dglap or joint, and begin at one of "
              + AllXGrid.LOWER_ENDS);
    }
    Map<String, Value> moments =
        new LinkedHashMap<>(
            byLabel(AnalysisGrid.MOMENTS, Quantity::label, moment -> allX.moment(moment, from)));
    SpinBudget.orbital(fit.result(), from)
        .forEach((name, moment) -> moments.put(name, Value.of(moment)));
    return Collections.unmodifiableMap(moments);
  }

  private static <K> Map<String, Value> byLabel(
      List<K> keys, Function<K, String> label, Function<K, Estimate> estimate) {
    Map<String, Value> values = new LinkedHashMap<>();
    keys.forEach(key -> values.put(label.apply(key), Value.of(estimate.apply(key))));
    return Collections.unmodifiableMap(values);
  }

  /** The fraction of replicas whose g1p is positive at the smallest x; NaN for the DGLAP model. */
  public double positiveFraction() {
    return fit.result().positiveFraction();
  }

  /** What a reader of these results should know. */
  public List<String> warnings() {
    return List.copyOf(fit.result().warnings());
  }

  /** What a reader of a prediction at this point should know: whether the theory holds there. */
  public List<String> warnings(double x, double q2) {
    return fit.card().validity().warning("this value", Range.at(x), Range.at(q2)).stream().toList();
  }

  /** Reads each replica's parameters from the run directory, in order. */
  public void forEachReplica(Consumer<double[]> action) {
    fit.run().replicas(replicas()).forEachRemaining(replica -> action.accept(replica.parameters()));
  }

  /**
   * One of {@link HelicityBasis#quantities()}, or for the DGLAP and joint models the orbital
   * density Lq or Lg of docs/orbital.md; not times x. The first call evolves the basis, as does one
   * far beyond all before it. See also {@link #warnings(double, double)}.
   */
  public Value predict(String quantity, double x, double q2) {
    fit.card().model().requireDefined(x, q2);
    return Value.of(
        OrbitalDensities.QUANTITIES.contains(quantity)
            ? orbital().at(quantity, reaching(x, q2), x, q2)
            : fit.parameters().estimate(reaching(x, q2).at(quantity, x, q2)));
  }

  private synchronized OrbitalDensities orbital() {
    if (orbital == null) {
      orbital = new OrbitalDensities(fit);
    }
    return orbital;
  }

  private synchronized Theory reaching(double x, double q2) {
    Extent known =
        theory == null
            ? new Extent(fit.card().analysis().minX(), fit.card().analysis().q2())
            : theory.extent();
    if (theory == null || !known.including(x, q2).equals(known)) {
      theory =
          Theory.of(
              fit.card(),
              known.including(x < known.minX() ? x / 10 : x, q2 > known.maxQ2() ? 4 * q2 : q2));
    }
    return theory;
  }
}
