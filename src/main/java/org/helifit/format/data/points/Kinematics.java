package org.helifit.format.data.points;

import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.helifit.format.data.names.Field;
import org.helifit.process.LeptonProbe;

/**
 * x, Q2 and the beam energy of a row, from whatever fixes them: W^2 = M^2 + Q2 (1 - x) / x, Q2 = 2
 * M x nu, nu = y E and s = M^2 + 2 M E. NaN stands for what is unknown.
 *
 * @param given the numbers of the row
 * @param derived is told what was derived from what
 */
public record Kinematics(ToDoubleFunction<Field> given, Consumer<String> derived) {
  private static final double MASS = LeptonProbe.NUCLEON_MASS;

  /** A fixed target's s may be that of a whole nucleus, but is never this many times 2 M E. */
  private static final double COLLIDER_RATIO = 5;

  /** Whether x or Q2 follows from these fields. */
  public static boolean follows(Field field, Predicate<Field> present) {
    Kinematics trial =
        new Kinematics(other -> present.test(other) ? 2 + other.ordinal() : Double.NaN, note -> {});
    return !Double.isNaN(field == Field.X ? trial.x() : trial.q2());
  }

  double x() {
    double x = of(Field.X);
    x = or(x, "x from W and Q2", () -> statedQ2() / (w2() - MASS * MASS + statedQ2()));
    x = or(x, "x from Q2 and the energy loss", () -> statedQ2() / (2 * MASS * energyLoss()));
    return or(x, "the middle of each bin for x", () -> (of(Field.X_MIN) + of(Field.X_MAX)) / 2);
  }

  double q2() {
    double q2 = statedQ2();
    q2 = or(q2, "Q2 from W and x", () -> (w2() - MASS * MASS) * of(Field.X) / (1 - of(Field.X)));
    q2 = or(q2, "Q2 from x and the energy loss", () -> 2 * MASS * of(Field.X) * energyLoss());
    return or(q2, "the middle of each bin for Q2", () -> (of(Field.Q2_MIN) + of(Field.Q2_MAX)) / 2);
  }

  /** In the target's rest frame, if the row has a beam energy at all. */
  double statedEnergy() {
    double lepton = of(Field.BEAM_ENERGY);
    double collider = Double.isNaN(lepton) ? lepton : colliderEnergy(lepton);
    return Double.isNaN(collider) ? lepton : collider;
  }

  /** For an observable that cannot do without one. */
  double energy() {
    double energy = statedEnergy();
    energy = Double.isNaN(energy) ? colliderEnergy(of(Field.LEPTON_ENERGY)) : energy;
    energy = or(energy, "the beam energy from sqrt(s), per nucleon", this::energyFromS);
    return or(
        energy,
        "the beam energy from y",
        () -> statedQ2() / (2 * MASS * of(Field.X) * of(Field.Y)));
  }

  /** A scattered lepton or a hadron that it made cannot have more energy than the beam. */
  private double colliderEnergy(double lepton) {
    double s = of(Field.SQRT_S) * of(Field.SQRT_S);
    double hadron = of(Field.HADRON_ENERGY);
    if (!(lepton > 0 && (hadron > lepton || s > COLLIDER_RATIO * MASS * (MASS + 2 * lepton)))) {
      return Double.NaN;
    }
    derived.accept("s / (2 M), per nucleon, as the beam energy of a collider");
    return (Double.isNaN(s) ? 4 * lepton * hadron : s) / (2 * MASS);
  }

  private double energyFromS() {
    return (of(Field.SQRT_S) * of(Field.SQRT_S) - MASS * MASS) / (2 * MASS);
  }

  private double statedQ2() {
    return Double.isNaN(of(Field.Q2)) ? of(Field.Q) * of(Field.Q) : of(Field.Q2);
  }

  private double w2() {
    return Double.isNaN(of(Field.W2)) ? of(Field.W) * of(Field.W) : of(Field.W2);
  }

  private double energyLoss() {
    return Double.isNaN(of(Field.NU)) ? of(Field.Y) * energy() : of(Field.NU);
  }

  private double of(Field field) {
    return given.applyAsDouble(field);
  }

  private double or(double known, String source, DoubleSupplier formula) {
    if (!Double.isNaN(known)) {
      return known;
    }
    double value = formula.getAsDouble();
    if (!Double.isNaN(value)) {
      derived.accept(source);
    }
    return value;
  }
}
