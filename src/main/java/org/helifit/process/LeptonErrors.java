package org.helifit.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.helifit.numerics.Bumps;

/**
 * The sizes of the theory errors of DIS and SIDIS. One that is 0 is off.
 *
 * @param higherTwist in GeV^2: g1 of DIS gains about this times (1 - x)^2 / Q2
 * @param denominators a fraction of every prediction, for the error of F1 and F1^h
 * @param deuteron a fraction of the predictions for deuterons, for their nuclear model
 * @param neutron the same for 3He, and for neutron data, which come from 3He
 */
public record LeptonErrors(
    double higherTwist, double denominators, double deuteron, double neutron) {
  public static final LeptonErrors NONE = new LeptonErrors(0, 0, 0, 0);

  /** The shapes of higher twist in t = ln x, whose sum is a Gaussian process. */
  private static final Bumps TWIST_SHAPES = new Bumps(1, 1.5, StrictMath.log(1e-4));

  /** The nuisances that are fractions of the predictions. */
  List<Nuisance> fractions() {
    return Stream.of(
            fraction("denominators", denominators, List.of(Target.values())),
            fraction("deuteron", deuteron, List.of(Target.DEUTERON)),
            fraction("neutron", neutron, List.of(Target.HELIUM3, Target.NEUTRON)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Nuisance> fraction(String name, double size, List<Target> targets) {
    return size == 0
        ? Optional.empty()
        : Optional.of(
            Nuisance.single(
                name,
                probe -> probe instanceof LeptonProbe && targets.contains(probe.target()),
                (point, best) -> size * point.prediction().at(best)));
  }

  /** Higher twist in the photon's g1 of the proton, and independently in that of the neutron. */
  Optional<Nuisance> higherTwist(NuclearModel nuclei) {
    List<Nuisance.Shift> shifts = new ArrayList<>();
    for (Target nucleon : List.of(Target.PROTON, Target.NEUTRON)) {
      for (int k = 0; k < TWIST_SHAPES.count(); k++) {
        int shape = k;
        shifts.add(
            new Nuisance.Shift(
                "higher-twist." + nucleon.label() + "." + k,
                (point, best) -> twist(point, nucleon, shape, nuclei)));
      }
    }
    Predicate<Probe> concerns =
        probe -> probe instanceof DisProbe && probe.observable() != Observable.G1_GAMMA_Z;
    return higherTwist == 0
        ? Optional.empty()
        : Optional.of(new Nuisance("higher-twist", concerns, shifts));
  }

  /** What one shape in the g1 of one nucleon adds to a point's observable. */
  private double twist(Predicted point, Target nucleon, int shape, NuclearModel nuclei) {
    LeptonProbe probe = (LeptonProbe) point.probe();
    NuclearModel.Polarizations polarizations = nuclei.of(probe.target());
    double share =
        (nucleon == Target.PROTON ? polarizations.proton() : polarizations.neutron())
            / probe.target().nucleons();
    double size = higherTwist * (1 - probe.x()) * (1 - probe.x()) / probe.q2();
    return TWIST_SHAPES.at(shape, StrictMath.log(probe.x()), size)
        * share
        * LeptonScattering.perG1(probe, Denominator.of(point.unpolarized()));
  }
}
