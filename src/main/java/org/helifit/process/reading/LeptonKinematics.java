package org.helifit.process.reading;

import static org.helifit.process.reading.LeptonReading.BEAM_ENERGY;
import static org.helifit.process.reading.LeptonReading.HADRON_ENERGY;
import static org.helifit.process.reading.LeptonReading.LEPTON_ENERGY;
import static org.helifit.process.reading.LeptonReading.NU;
import static org.helifit.process.reading.LeptonReading.Q;
import static org.helifit.process.reading.LeptonReading.Q2;
import static org.helifit.process.reading.LeptonReading.Q2_MAX;
import static org.helifit.process.reading.LeptonReading.Q2_MIN;
import static org.helifit.process.reading.LeptonReading.SQRT_S;
import static org.helifit.process.reading.LeptonReading.W;
import static org.helifit.process.reading.LeptonReading.W2;
import static org.helifit.process.reading.LeptonReading.X;
import static org.helifit.process.reading.LeptonReading.X_MAX;
import static org.helifit.process.reading.LeptonReading.X_MIN;
import static org.helifit.process.reading.LeptonReading.Y;

import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.helifit.process.LeptonProbe;

/**
 * x, Q2 and the beam energy of a row, from whatever fixes them: W^2 = M^2 + Q2 (1 - x) / x, Q2 = 2
 * M x nu, nu = y E and s = M^2 + 2 M E. NaN stands for what is unknown.
 *
 * @param given the numbers of the row
 * @param derived is told what was derived from what
 */
record LeptonKinematics(ToDoubleFunction<Field> given, Consumer<String> derived) {
  private static final double MASS = LeptonProbe.NUCLEON_MASS;

  /** A fixed target's s may be that of a whole nucleus, but is never this many times 2 M E. */
  private static final double COLLIDER_RATIO = 5;

  /** A table's s may be rounded, or be that of the lower end of a beam's spread. */
  private static final double LEAST_RATIO = 0.7;

  /** Whether x or Q2 follows from these fields. */
  static boolean follows(Field field, Predicate<Field> present) {
    LeptonKinematics trial =
        new LeptonKinematics(
            other -> present.test(other) ? 2 + LeptonReading.FIELDS.indexOf(other) : Double.NaN,
            note -> {});
    return !Double.isNaN(field.equals(X) ? trial.x() : trial.q2());
  }

  /**
   * Whether sqrt(s) can be neither that of a nucleon nor that of a light nucleus at this beam
   * energy.
   */
  static boolean contradict(double sqrtS, double beamEnergy) {
    double ratio = sqrtS * sqrtS / (MASS * (MASS + 2 * beamEnergy));
    return ratio > COLLIDER_RATIO || ratio < LEAST_RATIO;
  }

  double x() {
    double x = of(X);
    x = or(x, "x from W and Q2", () -> statedQ2() / (w2() - MASS * MASS + statedQ2()));
    x = or(x, "x from Q2 and the energy loss", () -> statedQ2() / (2 * MASS * energyLoss()));
    return or(x, "the middle of each bin for x", () -> (of(X_MIN) + of(X_MAX)) / 2);
  }

  double q2() {
    double q2 = statedQ2();
    q2 = or(q2, "Q2 from W and x", () -> (w2() - MASS * MASS) * of(X) / (1 - of(X)));
    q2 = or(q2, "Q2 from x and the energy loss", () -> 2 * MASS * of(X) * energyLoss());
    return or(q2, "the middle of each bin for Q2", () -> (of(Q2_MIN) + of(Q2_MAX)) / 2);
  }

  /** In the target's rest frame, if the row has a beam energy at all. */
  double statedEnergy() {
    double lepton = of(BEAM_ENERGY);
    double collider = Double.isNaN(lepton) ? lepton : colliderEnergy(lepton);
    return Double.isNaN(collider) ? lepton : collider;
  }

  /** For an observable that cannot do without one. */
  double energy() {
    double energy = statedEnergy();
    energy = Double.isNaN(energy) ? colliderEnergy(of(LEPTON_ENERGY)) : energy;
    energy = or(energy, "the beam energy from sqrt(s), per nucleon", this::energyFromS);
    return or(energy, "the beam energy from y", () -> statedQ2() / (2 * MASS * of(X) * of(Y)));
  }

  /** A scattered lepton or a hadron that it made cannot have more energy than the beam. */
  private double colliderEnergy(double lepton) {
    double s = of(SQRT_S) * of(SQRT_S);
    double hadron = of(HADRON_ENERGY);
    if (!(lepton > 0 && (hadron > lepton || s > COLLIDER_RATIO * MASS * (MASS + 2 * lepton)))) {
      return Double.NaN;
    }
    derived.accept("s / (2 M), per nucleon, as the beam energy of a collider");
    return (Double.isNaN(s) ? 4 * lepton * hadron : s) / (2 * MASS);
  }

  private double energyFromS() {
    return (of(SQRT_S) * of(SQRT_S) - MASS * MASS) / (2 * MASS);
  }

  private double statedQ2() {
    return Double.isNaN(of(Q2)) ? of(Q) * of(Q) : of(Q2);
  }

  private double w2() {
    return Double.isNaN(of(W2)) ? of(W) * of(W) : of(W2);
  }

  private double energyLoss() {
    return Double.isNaN(of(NU)) ? of(Y) * energy() : of(NU);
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
