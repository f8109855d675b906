package org.helifit.allx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helifit.model.CollinearModel;
import org.helifit.model.JoinedParts;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.Parameter;
import org.helifit.model.ParameterSpace;
import org.helifit.model.Parton;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;
import org.helifit.smallx.equations.Coefficient;

/**
 * Small-x evolution below the handover and DGLAP above it, with the parameters of both. Its curves
 * step at the handover.
 */
public final class JointModel implements Model, JoinedParts {
  private static final List<Parton> QUARKS =
      Arrays.stream(Parton.values()).filter(parton -> parton != Parton.GLUON).toList();

  private final Model smallX;
  private final DglapModel dglap;
  private final Handover handover;
  private final ParameterSpace parameters;

  /** Where each parameter of the small-x part stands among all. */
  private final int[] smallXPositions;

  JointModel(Model smallX, DglapModel dglap, Handover handover) {
    this.smallX = smallX;
    this.dglap = dglap;
    this.handover = handover;
    parameters = parameters(smallX.parameters(), dglap.parameters());
    smallXPositions = smallX.parameters().all().stream().mapToInt(parameters::indexOf).toArray();
  }

  /** The linear small-x parameters, the DGLAP ones, and last any quadratic small-x ones. */
  public static ParameterSpace parameters(ParameterSpace smallX, ParameterSpace dglap) {
    Map<Boolean, List<Parameter>> quadratic =
        smallX.all().stream()
            .collect(
                Collectors.partitioningBy(one -> one.block().equals(Coefficient.QUADRATIC_BLOCK)));
    return new ParameterSpace(quadratic.getOrDefault(false, List.of()))
        .plus(dglap)
        .plus(new ParameterSpace(quadratic.getOrDefault(true, List.of())));
  }

  @Override
  public ParameterSpace parameters() {
    return parameters;
  }

  @Override
  public Optional<CollinearModel> collinear() {
    return Optional.of(dglap);
  }

  @Override
  public Optional<JoinedParts> sides() {
    return Optional.of(this);
  }

  @Override
  public double handover() {
    return handover.x();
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
    return Quantity.each(SumRules.CHARGES, charge -> SumRules.joined(this, smallX, dglap, charge));
  }

  @Override
  public Model partAt(double x) {
    return x < handover.x() ? smallX : dglap;
  }

  @Override
  public LinearForm widened(Model part, LinearForm form) {
    if (part != smallX) {
      return form.within(parameters.size(), parameters.start(dglap.parameters()));
    }
    LinearForm all = parameters.zero();
    for (int i = 0; i < smallXPositions.length; i++) {
      all.coefficients()[smallXPositions[i]] = form.coefficients()[i];
    }
    return all;
  }

  @Override
  public LinearForm at(Parton parton, double x, double q2) {
    return at(parton.quantity(), x, q2);
  }

  /** g1 is an observable, and so the same in every scheme. */
  @Override
  public LinearForm at(Quantity quantity, double x, double q2) {
    if (quantity.isG1() || !isConverted(x, q2)) {
      return widened(drawnAt(x), drawnAt(x).at(quantity, x, q2));
    }
    return new LinearForm(
        Vectors.combination(quantity.weights(), LinearForm.matrix(partons(x, q2))));
  }

  /** In MSbar, Delta q = Delta q(small x) - [Delta q' - Delta q](DGLAP), and the gluon stays. */
  @Override
  public List<LinearForm> partons(double x, double q2) {
    List<LinearForm> partons = new ArrayList<>();
    drawnAt(x).partons(x, q2).forEach(form -> partons.add(widened(drawnAt(x), form)));
    if (isConverted(x, q2)) {
      List<LinearForm> msbar = dglap.partons(x, q2);
      List<LinearForm> primed =
          dglap.primed(QUARKS.stream().map(quark -> quark.quantity().weights()).toList(), x, q2);
      for (int quark = 0; quark < QUARKS.size(); quark++) {
        LinearForm coefficientTerms = widened(dglap, primed.get(quark).plus(-1, msbar.get(quark)));
        partons.set(quark, partons.get(quark).plus(-1, coefficientTerms));
      }
    }
    return partons;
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

  private boolean isConverted(double x, double q2) {
    return handover.msbarQuarks() && drawnAt(x) == smallX && DglapModel.isDefined(x, q2);
  }

  /** The small-x curves begin at the handover itself. */
  private Model drawnAt(double x) {
    return x <= handover.x() ? smallX : dglap;
  }
}
