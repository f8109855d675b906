package org.helifit.process;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.helifit.collinear.HelicityEvolution;
import org.helifit.error.InputException;
import org.helifit.model.Integrals;
import org.helifit.model.JoinedParts;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.process.reading.MomentReading;
import org.helifit.process.reading.Reading;

/** Moments as data. They are integrals of the model's own curves, and linear in its parameters. */
final class MomentData implements Process<Moment> {
  @Override
  public String label() {
    return "moments";
  }

  @Override
  public Class<Moment> kinematics() {
    return Moment.class;
  }

  @Override
  public List<Column<Moment>> columns() {
    return List.of(
        new Column<>("moment", point -> point.quantity().label()),
        new Column<>("x_min", point -> point.range().lower()),
        new Column<>("x_max", point -> point.range().upper()),
        new Column<>("Q2", Moment::q2));
  }

  @Override
  public Reading reading() {
    return MomentReading.INSTANCE;
  }

  @Override
  public Presentation<Moment> presentation() {
    return new Presentation<>(
        "Moments",
        new Presentation.Coordinate<>("*x*_{min}", true, Moment::x),
        new Presentation.Coordinate<>("*Q*^{2} (GeV^{2})", true, Moment::q2),
        point -> "⟨" + point.quantity().symbol() + "⟩",
        "theory",
        List.of(
            "A full moment among the data is compared with the integral from x = 1e-7; nothing below is known.",
            "Moments count as independent unless their table correlates them. The correlations of ETMC's values are not published with them."));
  }

  @Override
  public boolean needsAllX() {
    return true;
  }

  @Override
  public boolean readsSmallX() {
    return true;
  }

  @Override
  public Optional<String> cut(Moment point, KinematicCuts cuts) {
    if (point.q2() <= cuts.minQ2()) {
      return Optional.of("cut at Q2 <= " + cuts.minQ2());
    }
    return point.q2() >= cuts.maxQ2()
        ? Optional.of("cut at Q2 >= " + cuts.maxQ2())
        : Optional.empty();
  }

  @Override
  public String scaleCutKey() {
    return "data.q2-min";
  }

  /** Even one that lies below the handover needs the DGLAP side, for its scheme. */
  @Override
  public void requirePredictable(Moment point) {
    if (point.q2() < HelicityEvolution.LEAST_Q2 || point.q2() > HelicityEvolution.MOST_Q2) {
      throw new InputException(
          "the Q2 of a moment must lie between Q0^2 = 1.6384 and 1e6, not " + point.q2());
    }
  }

  @Override
  public Object dependence(ProcessSettings settings) {
    return "";
  }

  @Override
  public List<Predicted> predict(
      List<Moment> group, ProcessInputs inputs, Observables observables, List<double[][]> results) {
    return group.stream()
        .map(point -> new Predicted(point, integral(observables.model(), point), new double[0]))
        .toList();
  }

  /** A joined model steps at its handover, which the quadrature must not straddle. */
  private static LinearForm integral(Model model, Moment point) {
    DoubleFunction<LinearForm> curve = x -> model.at(point.quantity(), x, point.q2());
    double from = point.x();
    double to = point.range().upper();
    double step = model.sides().map(JoinedParts::handover).orElse(to);
    return from < step && step < to
        ? Integrals.of(curve, from, step).plus(1, Integrals.of(curve, step, to))
        : Integrals.of(curve, from, to);
  }
}
