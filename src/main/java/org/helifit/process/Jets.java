package org.helifit.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.helifit.collinear.CollinearModel;
import org.helifit.collinear.EvolvedInputs;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.PartonSet;
import org.helifit.model.Model;
import org.helifit.model.Prediction;
import org.helifit.model.QuadraticForm;
import org.helifit.numerics.GaussLegendre;
import org.helifit.numerics.Range;
import org.helifit.numerics.Vectors;

/** Inclusive jets at LO, with five flavours and Q2 = pT^2. The K factor is not applied here. */
final class Jets implements ScatteringProcess {
  private static final GaussLegendre ETA = GaussLegendre.of(3);
  private static final GaussLegendre RECOIL = GaussLegendre.of(16);

  @Override
  public String label() {
    return "jets";
  }

  @Override
  public boolean allows(Probe probe) {
    return Objects.requireNonNull(probe.jet()).isPossible();
  }

  @Override
  public double leastX(Probe probe) {
    Jet jet = Objects.requireNonNull(probe.jet());
    double eta = Math.min(reach(jet), Math.max(-jet.minEta(), jet.maxEta()));
    return jet.xT() * StrictMath.exp(-eta) / (2 - jet.xT() * StrictMath.exp(eta));
  }

  @Override
  public Denominator unpolarized(Probe probe, Convolutions convolutions) {
    return new Denominator(
        crossSection(probe, convolutions.pdf().at(probe.q2()), false), 0, new double[0]);
  }

  /** Of one set of PDFs, without the factors that cancel in A_LL. */
  static double crossSection(Probe probe, PartonSet.Slice slice, boolean polarized) {
    return integral(
        probe, x -> Vectors.transposed(new double[][] {slice.xf(StrictMath.log(x))}), polarized)[0][
        0];
  }

  @Override
  public Prediction predict(
      Probe probe, Denominator denominator, Model model, NuclearModel nuclei) {
    EvolvedInputs inputs = ((CollinearModel) model).at(probe.q2());
    return QuadraticForm.of(integral(probe, inputs::partons, true)).times(1 / denominator.f1());
  }

  /** From x f as [parton][input] to [input of one proton][input of the other]. */
  private static double[][] integral(
      Probe probe, DoubleFunction<double[][]> partons, boolean polarized) {
    Jet jet = Objects.requireNonNull(probe.jet());
    int inputs = partons.apply(0.5)[0].length;
    double[][] sum = new double[inputs][inputs];
    for (double[] node : etaNodes(jet)) {
      double eta = node[0];
      double from = -StrictMath.log(2 / jet.xT() - StrictMath.exp(-eta));
      double width = StrictMath.log(2 / jet.xT() - StrictMath.exp(eta)) - from;
      for (int i = 0; i < RECOIL.nodes().length; i++) {
        double y = from + width * RECOIL.nodes()[i];
        double x1 = jet.xT() / 2 * (StrictMath.exp(eta) + StrictMath.exp(y));
        double x2 = jet.xT() / 2 * (StrictMath.exp(-eta) + StrictMath.exp(-y));
        double t = -1 / (1 + StrictMath.exp(eta - y));
        double[][] second = PartonScattering.at(t, -1 - t, polarized).against(partons.apply(x2));
        addProducts(
            sum,
            node[1] * width * RECOIL.weights()[i] / (x1 * x2 * x1 * x2),
            partons.apply(x1),
            second);
      }
    }
    return sum;
  }

  private static void addProducts(
      double[][] sum, double weight, double[][] first, double[][] second) {
    for (int parton = -PartonScattering.FLAVOURS; parton <= PartonScattering.FLAVOURS; parton++) {
      int index = Flavours.index(parton);
      for (int i = 0; i < sum.length; i++) {
        Vectors.addScaled(sum[i], weight * first[index][i], second[index]);
      }
    }
  }

  /** Each node's |eta| and weight, with three nodes to a unit of it or less. */
  private static List<double[]> etaNodes(Jet jet) {
    if (jet.minEta() == jet.maxEta()) {
      return List.of(new double[] {jet.minEta(), 1});
    }
    List<Range> sides =
        Stream.of(
                new Range(Math.max(0, jet.minEta()), Math.min(reach(jet), jet.maxEta())),
                new Range(Math.max(0, -jet.maxEta()), Math.min(reach(jet), -jet.minEta())))
            .filter(side -> side.lower() < side.upper())
            .distinct()
            .toList();
    List<double[]> nodes = new ArrayList<>();
    for (Range side : sides) {
      int panels = (int) Math.ceil(side.upper() - side.lower());
      double width = (side.upper() - side.lower()) / panels;
      for (int i = 0; i < panels * ETA.nodes().length; i++) {
        int node = i % ETA.nodes().length;
        nodes.add(
            new double[] {
              side.lower() + width * (i / ETA.nodes().length + ETA.nodes()[node]),
              width * ETA.weights()[node]
            });
      }
    }
    return nodes;
  }

  /** The largest |eta| that the energy allows. */
  private static double reach(Jet jet) {
    return StrictMath.log((1 + Math.sqrt(1 - jet.xT() * jet.xT())) / jet.xT());
  }
}
