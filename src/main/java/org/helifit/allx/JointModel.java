package org.helifit.allx;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.helifit.model.CollinearModel;
import org.helifit.model.JoinedParts;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.ParameterSpace;
import org.helifit.model.Parton;
import org.helifit.model.Quantity;

/** Small-x evolution up to x0 and DGLAP above it, with the parameters of both. It steps at x0. */
public final class JointModel implements Model, JoinedParts {
  private final Model smallX;
  private final DglapModel dglap;
  private final double x0;
  private final ParameterSpace parameters;

  JointModel(Model smallX, DglapModel dglap, double x0) {
    this.smallX = smallX;
    this.dglap = dglap;
    this.x0 = x0;
    parameters = smallX.parameters().plus(dglap.parameters());
  }

  Model smallX() {
    return smallX;
  }

  DglapModel dglap() {
    return dglap;
  }

  double x0() {
    return x0;
  }

  @Override
  public Optional<JoinedParts> sides() {
    return Optional.of(this);
  }

  @Override
  public LinearForm smallX(Parton parton, double x, double q2) {
    return widened(smallX, smallX.at(parton, x, q2));
  }

  @Override
  public LinearForm partner(Parton parton, double x, double q2) {
    return widened(
        dglap,
        parton == Parton.GLUON
            ? dglap.at(parton, x, q2)
            : dglap.primed(parton.quantity().weights(), x, q2));
  }

  @Override
  public Map<Quantity, LinearForm> charges() {
    return Quantity.each(SumRules.CHARGES, charge -> SumRules.of(this, charge));
  }

  @Override
  public Optional<CollinearModel> collinear() {
    return Optional.of(dglap);
  }

  @Override
  public LinearForm widened(Model part, LinearForm form) {
    return form.within(parameters.size(), part == smallX ? 0 : smallX.parameters().size());
  }

  @Override
  public ParameterSpace parameters() {
    return parameters;
  }

  @Override
  public Model partAt(double x) {
    return x < x0 ? smallX : dglap;
  }

  @Override
  public LinearForm at(Parton parton, double x, double q2) {
    return widened(drawnAt(x), drawnAt(x).at(parton, x, q2));
  }

  @Override
  public LinearForm at(Quantity quantity, double x, double q2) {
    return widened(drawnAt(x), drawnAt(x).at(quantity, x, q2));
  }

  @Override
  public List<LinearForm> partons(double x, double q2) {
    return drawnAt(x).partons(x, q2).stream().map(form -> widened(drawnAt(x), form)).toList();
  }

  @Override
  public double numericalError() {
    return Math.max(smallX.numericalError(), dglap.numericalError());
  }

  @Override
  public Optional<String> warning() {
    return Stream.of(smallX, dglap)
        .flatMap(part -> part.warning().stream())
        .reduce((first, second) -> first + "; " + second);
  }

  @Override
  public double resolution() {
    return smallX.resolution();
  }

  /** The small-x curves begin at x0 itself. */
  private Model drawnAt(double x) {
    return x <= x0 ? smallX : dglap;
  }
}
