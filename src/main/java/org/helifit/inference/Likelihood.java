package org.helifit.inference;

import java.util.ArrayList;
import java.util.List;
import org.helifit.measurement.FitData;
import org.helifit.model.Prediction;
import org.jspecify.annotations.Nullable;

/** All that data say of the parameters, once their scale errors are frozen. */
public record Likelihood(GaussianTerm linear, List<QuadraticTerm> others) {
  /** The scale errors multiply the predictions of t0. */
  public static Likelihood of(List<FitData> sets, double[] t0) {
    List<FitData> linear = new ArrayList<>();
    List<QuadraticTerm> others = new ArrayList<>();
    for (List<FitData> group : FitData.independentGroups(sets)) {
      if (group.stream().allMatch(FitData::isLinear)) {
        linear.addAll(group);
      } else {
        others.add(QuadraticTerm.of(group, t0));
      }
    }
    return new Likelihood(GaussianTerm.of(linear, t0), others);
  }

  Likelihood times(@Nullable GaussianTerm tie) {
    return tie == null ? this : new Likelihood(linear.plus(tie), others);
  }

  /** The predictions of the quadratic terms, one term after the other. */
  List<Prediction> predictions() {
    return others.stream().flatMap(term -> term.predictions().stream()).toList();
  }

  /** With every prediction replaced by its tangent at a point. */
  public GaussianTerm linearized(double[] point) {
    GaussianTerm sum = linear;
    for (QuadraticTerm term : others) {
      QuadraticTerm.Tangent tangent = term.tangent(point);
      sum = sum.plus(tangent.rows(), tangent.targets(), term.constant());
    }
    return sum;
  }
}
