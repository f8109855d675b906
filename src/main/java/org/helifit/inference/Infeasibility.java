package org.helifit.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.helifit.error.InputException;

/** The errors for constraints that leave no parameters allowed, or too few to sample. */
final class Infeasibility {
  /** From this many standard deviations on, the distance of a region is what makes it hard. */
  private static final double FAR = 20;

  private Infeasibility() {}

  /** Names a smallest group of constraints that cannot hold together. */
  static InputException of(FitSettings settings) {
    List<String> culprits =
        new ArrayList<>(
            settings.constraints().stream().map(LinearConstraint::name).distinct().toList());
    for (String name : List.copyOf(culprits)) {
      List<LinearConstraint> others =
          settings.constraints().stream()
              .filter(row -> culprits.contains(row.name()) && !row.name().equals(name))
              .toList();
      if (!others.isEmpty() && interior(settings.priors(), others).isEmpty()) {
        culprits.remove(name);
      }
    }
    String names = "'" + String.join("' and '", culprits) + "'";
    List<LinearConstraint> rows =
        settings.constraints().stream().filter(row -> culprits.contains(row.name())).toList();
    boolean widerHelps =
        interior(
                settings.priors().stream()
                    .map(prior -> Prior.gaussian(prior.mean(), Math.max(1, prior.sigma())))
                    .toList(),
                rows)
            .isPresent();
    return new InputException(
        (culprits.size() == 1
                ? "the constraint " + names + " is infeasible"
                : "the constraints " + names + " are infeasible together")
            + (widerHelps
                ? ": no parameters within the prior satisfy "
                : ": no parameters at all satisfy ")
            + (culprits.size() == 1 ? "it" : "them")
            + (widerHelps
                ? "; loosen fit.constraints or widen fit.prior"
                : "; loosen fit.constraints"));
  }

  /**
   * The error for a chain that cannot move, which names the constraints that hold it.
   *
   * @param distance of the allowed region from what data and priors favour, in standard deviations
   */
  static InputException ofStuckChain(Posterior posterior, double distance) {
    List<String> touched =
        posterior.activeBounds().stream()
            .map(name -> name.isEmpty() ? "the bounds of fit.prior" : "'" + name + "'")
            .toList();
    if (touched.isEmpty()) {
      return new InputException(
          "the pilot chain cannot move: the posterior is too far from a Gaussian around the best fit; add data, or narrow the prior");
    }
    String cause =
        distance > FAR
            ? String.format(
                Locale.ROOT,
                "can be met only %.0f standard deviations away from what the data and the prior allow",
                distance)
            : "leave too thin a region";
    return new InputException(
        "the pilot chain cannot move: the constraints "
            + String.join(" and ", touched)
            + " "
            + cause
            + "; loosen fit.constraints");
  }

  private static Optional<double[]> interior(
      List<Prior> priors, List<LinearConstraint> constraints) {
    FreeParameters free = FreeParameters.of(priors);
    GaussianTerm flat = GaussianTerm.of(List.of(), new double[free.count()]);
    return Optimizer.of(flat, free.freePriors(), Polytope.of(free, constraints)).interiorPoint();
  }
}
