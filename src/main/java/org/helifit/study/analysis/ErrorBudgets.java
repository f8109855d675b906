package org.helifit.study.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helifit.inference.ExpectationPropagation;
import org.helifit.inference.Fit;
import org.helifit.inference.GaussianUpdate;
import org.helifit.inference.HyperParameter;
import org.helifit.inference.ParameterBlock;
import org.helifit.model.LinearForm;
import org.helifit.statistics.Headline;
import org.helifit.study.FittedStudy;
import org.helifit.study.input.Assumptions;
import org.helifit.study.result.ErrorSources;
import org.helifit.study.result.PriorInfluence;
import org.helifit.study.result.StudyResult;

/** Splits the variance of each headline number by its sources, for the first variant. */
final class ErrorBudgets {
  /** How far outside [0, 1] the approximation may put a share that is still shown. */
  private static final double SLACK = 0.05;

  private ErrorBudgets() {}

  static PriorInfluence of(FittedStudy study, StudyResult result) {
    Fit fit = study.fits().get(0);
    ExpectationPropagation posterior =
        new ExpectationPropagation(fit.posterior(), NodeAccumulator.weights(result));
    Map<Headline, LinearForm> forms = study.grid().headlines();
    if (study.grid().hasSign()) {
      forms.put(Headline.SIGN, study.grid().lastDifference());
    }
    Map<Headline, Map<String, Double>> budgets = new EnumMap<>(Headline.class);
    Map<Headline, Double> shares = new EnumMap<>(Headline.class);
    forms.forEach(
        (headline, form) -> {
          Map<String, Double> budget =
              budget(study, posterior.shares(form, study.problem().assumptions().overlap()));
          budgets.put(headline, budget);
          shares.put(
              headline,
              study.inputs().card().fit().blocks().stream()
                  .mapToDouble(block -> budget.getOrDefault(block.name(), 0.0))
                  .sum());
        });
    // Rounding can defeat the iteration without its noticing, which shows in impossible shares.
    boolean converged =
        posterior.converged()
            && budgets.values().stream()
                .flatMap(budget -> budget.values().stream())
                .allMatch(share -> Math.abs(share - 0.5) < 0.5 + SLACK);
    if (!converged) {
      budgets.clear();
      shares.clear();
    }
    GaussianUpdate update =
        study.grid().allX() == null
            ? GaussianUpdate.ofPrior(fit)
            : new GaussianUpdate(new double[0][], new double[0]);
    return new PriorInfluence(update.strengths(), update.directions(), shares, budgets, !converged);
  }

  /**
   * The share of each block's prior, of the constraints and of the overlap; the data have the rest.
   */
  private static Map<String, Double> budget(
      FittedStudy study, ExpectationPropagation.Shares shares) {
    Map<String, Double> budget = new LinkedHashMap<>(Map.of(ErrorSources.DATA, 0.0));
    if (study.problem().assumptions().overlap() != null) {
      budget.put(ErrorSources.OVERLAP, shares.tie());
    }
    int first = 0;
    for (ParameterBlock block : study.problem().blocks()) {
      int end = first + block.parameters().size();
      budget.merge(block.name(), Arrays.stream(shares.priors(), first, end).sum(), Double::sum);
      first = end;
    }
    List<HyperParameter> widths = study.problem().nodes().hyperParameters();
    for (int hyper = 0; hyper < shares.hyperParameters().length; hyper++) {
      budget.merge(widths.get(hyper).source(), shares.hyperParameters()[hyper], Double::sum);
      budget.put(ErrorSources.NODES, shares.betweenNodes());
    }
    shares
        .constraints()
        .forEach(
            (name, share) ->
                budget.merge(
                    name.equals(Assumptions.POSITIVITY)
                        ? ErrorSources.POSITIVITY
                        : ErrorSources.CONSTRAINTS,
                    share,
                    Double::sum));
    double others = budget.values().stream().mapToDouble(share -> share).sum();
    budget.put(ErrorSources.DATA, Math.max(0, 1 - others));
    return budget;
  }
}
