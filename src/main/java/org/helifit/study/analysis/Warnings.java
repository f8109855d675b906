package org.helifit.study.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.helifit.inference.Chain;
import org.helifit.inference.Fit;
import org.helifit.study.FittedStudy;
import org.helifit.study.result.Closure;
import org.helifit.study.result.Diagnostics;
import org.helifit.study.result.Forecast;
import org.helifit.study.result.StudyResult;

/** What a reader of a study's numbers must know. */
final class Warnings {

  /** A chi2 this many standard deviations above the number of points is a bad fit. */
  private static final double BAD_FIT_SIGMAS = 5;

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
    Diagnostics diagnostics = result.get(Analyses.DIAGNOSTICS);
    warnings.addIf(
        diagnostics.sweeps() < Math.floor(Chain.TIMES_TO_FORGET * diagnostics.autocorrelation()),
        "chains of %d sweeps may not forget their start: the autocorrelation time is %.1f sweeps",
        diagnostics.sweeps(),
        diagnostics.autocorrelation());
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
    Forecast forecast = result.find(Analyses.FORECAST);
    warnings.addIf(
        forecast != null && forecast.unconverged(),
        "the forecast's iteration did not converge; check its factors by a fit with pseudodata");
    warnings.addIf(
        forecast != null && study.fits().size() > 1,
        "the forecast holds the PDF and FFs fixed, so it leaves out the spread of their members");
    return warnings.texts;
  }

  private void addIf(boolean holds, String format, Object... values) {
    if (holds) {
      texts.add(String.format(Locale.ROOT, format, values));
    }
  }
}
