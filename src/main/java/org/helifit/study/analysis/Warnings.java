package org.helifit.study.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.helifit.inference.Chain;
import org.helifit.inference.Fit;
import org.helifit.inference.Method;
import org.helifit.inference.Posterior;
import org.helifit.model.LinearForm;
import org.helifit.model.Quantity;
import org.helifit.statistics.AllXGrid;
import org.helifit.statistics.Estimate;
import org.helifit.study.FittedStudy;
import org.helifit.study.card.RunCard;
import org.helifit.study.result.AllX;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.Closure;
import org.helifit.study.result.Diagnostics;
import org.helifit.study.result.Forecast;
import org.helifit.study.result.OverlapFit;
import org.helifit.study.result.StudyResult;

/** What a reader of a study's numbers must know. */
final class Warnings {

  /** A chi2 this many standard deviations above the number of points is a bad fit. */
  private static final double BAD_FIT_SIGMAS = 5;

  /** A mode that is worse by less than this may hold a thousandth of the posterior. */
  private static final double RIVAL_CHI2 = 14;

  private final List<String> texts;

  private Warnings(List<String> first) {
    texts = new ArrayList<>(first);
  }

  static List<String> of(FittedStudy study, StudyResult result) {
    Warnings warnings = new Warnings(study.inputs().warnings());
    study.grid().model().warning().ifPresent(warnings.texts::add);
    warnings.addIf(
        study.fits().stream().anyMatch(fit -> !fit.posterior().converged()),
        "the best fit did not settle under its own scale errors (the t0 iteration), so the covariance is arbitrary; check the data's scale errors");
    List<Chain> chains = study.fits().stream().map(Fit::chain).filter(Objects::nonNull).toList();
    warnings.addIf(
        chains.stream().anyMatch(chain -> !chain.converged()),
        "the pilot chain did not converge, so the replicas may remember their start; compare with a much larger fit.sweeps");
    warnings.addIf(
        study.inputs().card().fit().method() == Method.OPTIMIZER
            && !study.fits().get(0).posterior().likelihood().others().isEmpty(),
        "fit.method = optimizer takes the quadratic predictions for linear around the best fit; only posterior is exact");
    Diagnostics diagnostics = result.get(Analyses.DIAGNOSTICS);
    warnings.addIf(
        chains.stream().anyMatch(chain -> chain.sweeps() < chain.neededSweeps()),
        "chains of %d sweeps may not forget their start: the autocorrelation time is %.1f sweeps",
        diagnostics.sweeps(),
        diagnostics.autocorrelation());
    warnings.addIf(
        result.get(Analyses.PRIOR).unconverged(),
        "the iteration behind the error budget did not converge, so the budget is withheld; a scan of the prior shows its share");
    OverlapFit overlap = result.find(Analyses.OVERLAP);
    warnings.addIf(
        overlap != null && overlap.lnEvidence() == null,
        "the evidence is withheld: it ignores bounds, and the best fit lies on a constraint or on a bound of the prior");
    double integration = Objects.requireNonNullElse(diagnostics.integrationError(), 0.0);
    warnings.addIf(
        integration > IntegrationErrors.TOLERATED,
        "the integration error of an NLO prediction is %.2f times its point's own error, and the fit does not allow for it; it matters for very precise points, and for those near their cuts",
        integration);
    warnings.addIf(
        study.inputs().given() == null
            && study.fits().get(0).posterior().strainOnPriors() > BAD_FIT_SIGMAS,
        "the best fit lies far outside its Gaussian priors, where a constraint or the data force it, so it and its errors follow the priors' tails");
    warnings.ofModes(study);
    warnings.ofSumRules(study, result);
    int points = result.goodness().points();
    double chi2 = points * result.goodness().fullChi2PerPoint();
    warnings.addIf(
        chi2 > points + BAD_FIT_SIGMAS * Math.sqrt(2.0 * points),
        "the replicas do not describe the data: chi2 is %.0f for %d points",
        chi2,
        points);
    Closure closure = result.find(Analyses.CLOSURE);
    warnings.addIf(
        closure != null && !closure.passed(),
        "the closure test fails: the truth does not lie among the replicas as they claim");
    warnings.addIf(
        closure != null && closure.cannotFail(),
        "the closure test has too few fits to fail; raise closure.fits to 100 or more");
    Forecast forecast = result.find(Analyses.FORECAST);
    warnings.addIf(
        forecast != null && forecast.unconverged(),
        "the forecast's iteration did not converge, so its factors are withheld; a fit with pseudodata gives them");
    warnings.addIf(
        forecast != null && study.fits().size() > 1,
        "the forecast holds the PDF and FFs fixed, so it leaves out the spread of their members");
    return warnings.texts;
  }

  private void ofModes(FittedStudy study) {
    AllXGrid grid = study.grid().allX();
    LinearForm gluon =
        grid == null ? study.grid().moment(Quantity.GLUON) : grid.moment(Quantity.GLUON, 0.05);
    study.fits().stream()
        .flatMap(fit -> fit.posterior().rivals().stream())
        .min(Comparator.comparingDouble(Posterior.Rival::deltaChi2))
        .ifPresent(
            rival ->
                addIf(
                    rival.deltaChi2() < RIVAL_CHI2,
                    "there is a further mode, with Delta G %s at %.2f and a chi2 only %.1f worse; the replicas may miss it, so fit it apart under a constraint on g",
                    grid == null ? "over the moments' range" : "above x = 0.05",
                    gluon.at(rival.parameters()),
                    rival.deltaChi2()));
  }

  private void ofSumRules(FittedStudy study, StudyResult result) {
    AllX allX = result.find(Analyses.ALL_X);
    RunCard.AllXBlocks card = study.inputs().card().allX();
    if (allX != null && card.sumRules()) {
      allX.charges()
          .forEach(
              (charge, found) -> {
                Estimate known = Objects.requireNonNull(card.charges().get(charge));
                addIf(
                    Math.abs(found.mean() - known.mean()) > BAD_FIT_SIGMAS * known.std(),
                    "the fit breaks a sum rule: %s is %.3f, not %s",
                    charge.label(),
                    found.mean(),
                    known.mean());
              });
    }
  }

  private void addIf(boolean holds, String format, Object... values) {
    if (holds) {
      texts.add(String.format(Locale.ROOT, format, values));
    }
  }
}
