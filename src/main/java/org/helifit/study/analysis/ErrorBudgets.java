package org.helifit.study.analysis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.helifit.allx.Input;
import org.helifit.inference.ExpectationPropagation;
import org.helifit.inference.Fit;
import org.helifit.inference.GaussianUpdate;
import org.helifit.model.LinearForm;
import org.helifit.model.Parameter;
import org.helifit.statistics.Headline;
import org.helifit.study.Assumptions;
import org.helifit.study.FittedStudy;
import org.helifit.study.result.ErrorSource;
import org.helifit.study.result.PriorInfluence;

/** Splits the variance of each headline number by its sources, for the first variant. */
final class ErrorBudgets {
  private ErrorBudgets() {}

  static PriorInfluence of(FittedStudy study) {
    Fit fit = study.fits().get(0);
    ExpectationPropagation posterior = new ExpectationPropagation(fit.posterior());
    Map<Headline, LinearForm> forms = study.grid().headlines();
    if (study.grid().hasSign()) {
      forms.put(Headline.SIGN, study.grid().lastDifference());
    }
    Map<Headline, Map<ErrorSource, Double>> budgets = new EnumMap<>(Headline.class);
    Map<Headline, Double> shares = new EnumMap<>(Headline.class);
    forms.forEach(
        (headline, form) -> {
          Map<ErrorSource, Double> budget =
              budget(study, posterior.shares(form, study.problem().assumptions().overlap()));
          budgets.put(headline, budget);
          shares.put(
              headline,
              budget.getOrDefault(ErrorSource.SMALL_X_PRIOR, 0.0)
                  + budget.getOrDefault(ErrorSource.DGLAP_PRIOR, 0.0));
        });
    GaussianUpdate update =
        study.grid().allX() == null
            ? GaussianUpdate.ofPrior(fit)
            : new GaussianUpdate(new double[0][], new double[0]);
    return new PriorInfluence(
        update.strengths(), update.directions(), shares, budgets, !posterior.converged());
  }

  private static Map<ErrorSource, Double> budget(
      FittedStudy study, ExpectationPropagation.Shares shares) {
    Map<ErrorSource, Double> budget = new EnumMap<>(ErrorSource.class);
    List<Parameter> parameters = study.grid().parameters().all();
    for (int i = 0; i < parameters.size(); i++) {
      budget.merge(
          parameters.get(i).block().equals(Input.BLOCK)
              ? ErrorSource.DGLAP_PRIOR
              : ErrorSource.SMALL_X_PRIOR,
          shares.priors()[i],
          Double::sum);
    }
    shares
        .constraints()
        .forEach(
            (name, share) ->
                budget.merge(
                    name.equals(Assumptions.POSITIVITY)
                        ? ErrorSource.POSITIVITY
                        : ErrorSource.CONSTRAINTS,
                    share,
                    Double::sum));
    if (study.problem().assumptions().overlap() != null) {
      budget.put(ErrorSource.OVERLAP, shares.tie());
    }
    budget.put(
        ErrorSource.DATA,
        Math.max(0, 1 - budget.values().stream().mapToDouble(share -> share).sum()));
    return budget;
  }
}
