package org.helifit.process;

import org.helifit.model.Quantity;
import org.helifit.numerics.Range;

/**
 * The integral of a quantity of the proton over a range of x, as lattice QCD gives it.
 *
 * @param range as the table gives it; that of a full moment is from 0 to 1
 */
public record Moment(Quantity quantity, Range range, double q2) implements Probe {
  /** No model is trusted below this x, so every integral ends there. */
  public static final double LEAST_X = 1e-7;

  @Override
  public Process<?> process() {
    return Processes.of(Moment.class);
  }

  @Override
  public Observable observable() {
    return Observable.MOMENT;
  }

  @Override
  public Target target() {
    return Target.PROTON;
  }

  /** The lower end of the integral that is compared with it. */
  @Override
  public double x() {
    return Math.max(LEAST_X, range.lower());
  }

  @Override
  public String describe() {
    return "the moment of %s over %s < x < %s at Q2 = %s"
        .formatted(quantity.label(), range.lower(), range.upper(), q2);
  }
}
