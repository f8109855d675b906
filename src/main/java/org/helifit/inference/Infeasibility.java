package org.helifit.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helifit.error.InputException;

/** The error for constraints that leave no parameters allowed. */
final class Infeasibility {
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

  private static Optional<double[]> interior(
      List<Prior> priors, List<LinearConstraint> constraints) {
    FreeParameters free = FreeParameters.of(priors);
    GaussianTerm flat = GaussianTerm.of(List.of(), new double[free.count()]);
    return Optimizer.of(flat, free.freePriors(), Polytope.of(free, constraints)).interiorPoint();
  }
}
