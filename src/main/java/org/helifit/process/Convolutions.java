package org.helifit.process;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.helifit.collinear.Charm;
import org.helifit.collinear.CharmProduction;
import org.helifit.collinear.Convolution;
import org.helifit.collinear.Convolved;
import org.helifit.collinear.Expansion;
import org.helifit.collinear.Order;
import org.helifit.collinear.StructureFunctions;

/**
 * The PDF and FFs under the convolutions of one order, kept since data sets repeat their
 * kinematics.
 */
final class Convolutions {
  private final CollinearInputs inputs;
  private final Order order;
  private final Map<List<Double>, Convolved> pdfs = new HashMap<>();
  private final Map<List<Double>, Convolution> windows = new HashMap<>();
  private final Map<List<Object>, Convolved> ffs = new HashMap<>();

  Convolutions(CollinearInputs inputs, Order order) {
    this.order = order;
    this.inputs = inputs;
  }

  Charm charm() {
    return inputs.charm();
  }

  /** What a massive charm quark adds to the inclusive functions of any nucleon. */
  StructureFunctions charmProduction(LeptonProbe probe) {
    return charm() == Charm.MASSIVE
        ? CharmProduction.of(inputs.pdf(), probe.x(), probe.q2())
        : new StructureFunctions(0, 0);
  }

  /** The expansion of the coefficient functions, with the PDF's coupling at kappa Q2. */
  Expansion expansion(double q2, double kappa) {
    return Expansion.of(order, inputs.pdf(), q2, kappa);
  }

  /** The convolved PDF, per nucleon of the probe's target. */
  Convolved pdf(LeptonProbe probe) {
    return pdfs.computeIfAbsent(
            List.of(probe.x(), probe.q2()),
            key -> Convolution.at(probe.x(), order).apply(inputs.pdf().at(probe.q2())))
        .perNucleon(probe.target().protons(), probe.target().neutrons());
  }

  /** The convolved FF over the range of z, or at the mean z, and summed over the tagged charges. */
  Convolved fragmentation(Tagging tagging, double q2) {
    double minZ = tagging.minZ();
    double maxZ = tagging.maxZ();
    Hadron hadron = tagging.hadron();
    Convolution window =
        windows.computeIfAbsent(
            List.of(minZ, maxZ),
            key ->
                tagging.isRange()
                    ? Convolution.over(minZ, maxZ, order)
                    : Convolution.at(minZ, order));
    return ffs.computeIfAbsent(
            List.of(hadron.species(), minZ, maxZ, q2),
            key -> window.apply(inputs.of(hadron).at(q2)))
        .forCharges(hadron.includesPositive(), hadron.includesNegative());
  }
}
