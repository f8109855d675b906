package org.helifit.smallx;

import java.util.ArrayList;
import java.util.List;
import org.helifit.error.InputException;
import org.helifit.model.Extent;
import org.helifit.model.Flavour;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.ParameterSpace;
import org.helifit.model.Parton;
import org.helifit.smallx.equations.Kernel;
import org.helifit.smallx.equations.Variables;
import org.helifit.smallx.solver.BasisFunction;
import org.helifit.smallx.solver.EvolutionJob;
import org.helifit.smallx.solver.EvolutionSettings;
import org.helifit.smallx.solver.Source;

/**
 * The hPDFs of Eqs. (19), (20) and (24), valid within the plan's extent.
 *
 * <p>Delta q- carries the plus sign of Eq. (12). The minus in Eq. (24) is a misprint: the published
 * replicas do not describe the SIDIS data with it.
 */
final class SmallXModel implements Model {
  private static final double QUARK_FACTOR = 1 / (Math.PI * Math.PI);

  /**
   * The solution of one job.
   *
   * @param positions where the job's coefficient stands among the parameters, for each flavour
   */
  private record Solved(Source source, BasisFunction function, int[] positions) {}

  private final EvolutionSettings settings;
  private final Extent extent;
  private final ParameterSpace parameters;
  private final List<Solved> solved = new ArrayList<>();

  SmallXModel(SmallXPlan plan, List<double[][]> results) {
    settings = plan.settings();
    extent = plan.extent();
    parameters = plan.parameters();
    for (EvolutionJob job : plan.jobs()) {
      int[] positions =
          job.source().amplitude().groups().stream()
              .mapToInt(group -> parameters.indexOf(job.coefficient().of(group)))
              .toArray();
      solved.add(new Solved(job.source(), job.function(results.get(solved.size())), positions));
    }
  }

  /**
   * The largest estimate of any solution. It is 0 on the lattice, whose step is the user's choice.
   */
  @Override
  public double numericalError() {
    return solved.stream()
        .mapToDouble(one -> one.function().solution().error())
        .max()
        .orElseThrow();
  }

  @Override
  public double resolution() {
    return settings.resolution();
  }

  @Override
  public ParameterSpace parameters() {
    return parameters;
  }

  @Override
  public LinearForm at(Parton parton, double x, double q2) {
    return at(List.of(parton), x, q2).get(0);
  }

  @Override
  public List<LinearForm> partons(double x, double q2) {
    return at(List.of(Parton.values()), x, q2);
  }

  private List<LinearForm> at(List<Parton> partons, double x, double q2) {
    double s10 = settings.variables().s10(q2);
    double rapidity = Variables.rapidity(x);
    // The flavours share their quark integrals, so each is computed when it is first needed.
    Double[] quarks = new Double[solved.size()];
    List<LinearForm> forms = new ArrayList<>();
    for (Parton parton : partons) {
      requireCovered(parton, x, q2, s10);
      double[] row = new double[parameters.size()];
      for (int i = 0; i < quarks.length; i++) {
        Solved one = solved.get(i);
        double factor = prefactor(parton, one.source().channel(), q2);
        if (factor != 0 && parton == Parton.GLUON) {
          add(row, one, parton, factor * one.function().gluon(s10, rapidity));
        } else if (factor != 0) {
          quarks[i] = quarks[i] != null ? quarks[i] : one.function().quark(s10, rapidity);
          add(row, one, parton, factor * quarks[i]);
        }
      }
      forms.add(new LinearForm(row));
    }
    return forms;
  }

  private double prefactor(Parton parton, Source.Channel channel, double q2) {
    return switch (parton) {
      case U_PLUS, D_PLUS, S_PLUS -> channel == Source.Channel.NON_SINGLET ? 0 : -QUARK_FACTOR;
      case U_MINUS, D_MINUS, S_MINUS -> channel == Source.Channel.NON_SINGLET ? QUARK_FACTOR : 0;
      case GLUON ->
          channel == Source.Channel.SINGLET
              ? 2 * Kernel.NC * QUARK_FACTOR / settings.alphaS(q2)
              : 0;
    };
  }

  /**
   * Adds a solution to the columns of its coefficient. The singlet starts from the average over
   * flavours, and a flavour difference from that flavour less the average.
   */
  private static void add(double[] row, Solved one, Parton parton, double value) {
    Source.Channel channel = one.source().channel();
    if (channel != Source.Channel.NON_SINGLET) {
      for (int position : one.positions()) {
        row[position] +=
            (channel == Source.Channel.SINGLET ? value : -value) / one.positions().length;
      }
    }
    for (Flavour flavour : Flavour.values()) {
      if (channel != Source.Channel.SINGLET
          && (parton == flavour.plus || parton == flavour.minus)) {
        row[one.positions()[flavour.ordinal()]] += value;
      }
    }
  }

  private void requireCovered(Parton parton, double x, double q2, double s10) {
    if (!(x >= extent.minX() && x <= 1 && q2 > 0 && q2 <= extent.maxQ2())) {
      throw new InputException(
          "x = %s, Q2 = %s lies outside the evolved region, %s <= x <= 1 and 0 < Q2 <= %s"
              .formatted(x, q2, extent.minX(), extent.maxQ2()));
    }
    if (parton == Parton.GLUON && s10 < 0) {
      throw new InputException(
          "Delta G is undefined at Q2 = %s, below the square of evolution.lambda = %s"
              .formatted(q2, settings.variables().lambda()));
    }
  }
}
