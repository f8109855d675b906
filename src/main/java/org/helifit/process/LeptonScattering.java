package org.helifit.process;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.helifit.collinear.Charm;
import org.helifit.collinear.Expansion;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.HelicityCoefficients;
import org.helifit.collinear.Order;
import org.helifit.error.InputException;
import org.helifit.model.CollinearModel;
import org.helifit.model.Flavour;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.Parton;
import org.helifit.process.reading.LeptonReading;
import org.helifit.process.reading.Reading;

/** What DIS and SIDIS share. g2 is neglected, which holds for 4 M^2 x^2 well below Q2. */
abstract class LeptonScattering<K extends LeptonProbe> implements Process<K> {
  static final double FINE_STRUCTURE = 1 / 137.036;

  /** sin^2 of the weak mixing angle, MSbar at the Z mass. */
  private static final double WEAK_MIXING = 0.2312;

  /** With what weight a struck quark, given by its PDG id, is seen. */
  abstract double detection(Denominator denominator, int pdgId);

  /** Adds what a struck quark gives, when the quark that leaves is {@code outgoing}. */
  abstract void add(
      HelicityCoefficients sum, int quark, int outgoing, Denominator denominator, double factor);

  /** The factor on Q2 at which the coupling of the polarized coefficient functions is taken. */
  abstract double scale(Scales scales);

  /** The same for the unpolarized coefficient functions. */
  abstract double denominatorScale(Scales scales);

  /** The unpolarized structure functions, whatever the point's observable. */
  abstract Denominator unpolarized(K point, Convolutions convolutions, Expansion expansion);

  /** The symbol of a point's observable, in the report's markup. */
  abstract String symbol(K point);

  @Override
  public List<Column<K>> columns() {
    return List.of(
        new Column<>("x", K::x),
        new Column<>("Q2", K::q2),
        new Column<>(
            "beam_energy", point -> Double.isNaN(point.beamEnergy()) ? null : point.beamEnergy()));
  }

  @Override
  public Reading reading() {
    return LeptonReading.INSTANCE;
  }

  @Override
  public Presentation<K> presentation() {
    return new Presentation<>(
        "Polarized " + label(),
        new Presentation.Coordinate<>("*x*", true, K::x),
        new Presentation.Coordinate<>("*Q*^{2} (GeV^{2})", true, K::q2),
        this::symbol,
        "theory",
        List.of());
  }

  @Override
  public boolean needsAllX() {
    return false;
  }

  @Override
  public Optional<String> cut(K point, KinematicCuts cuts) {
    if (!(point.x() < cuts.maxX())) {
      return Optional.of("cut at x >= " + cuts.maxX());
    }
    if (!(point.q2() > cuts.minQ2() && point.q2() < cuts.maxQ2())) {
      String upper = Double.isFinite(cuts.maxQ2()) ? " or >= " + cuts.maxQ2() : "";
      return Optional.of("cut at Q2 <= " + cuts.minQ2() + upper);
    }
    return point.w2() > cuts.minW2() || cuts.minW2() == 0
        ? Optional.empty()
        : Optional.of("cut at W2 <= " + cuts.minW2());
  }

  @Override
  public String scaleCutKey() {
    return "data.q2-min";
  }

  @Override
  public void requirePredictable(K point) {
    if (point.observable() == Observable.A_PARALLEL && Double.isNaN(point.beamEnergy())) {
      throw new InputException(
          "A_par needs a beam energy; add a column beam_energy (Elab in JAM's tables), or beam-energy to the entry of data.sets");
    }
  }

  @Override
  public List<Nuisance> nuisances(ProcessSettings settings, NuclearModel nuclei) {
    return settings.errors().fractions();
  }

  @Override
  public Object dependence(ProcessSettings settings) {
    return scale(settings.scales());
  }

  @Override
  public List<String> check(List<K> group, ProcessInputs inputs) {
    CollinearInputs sets = inputs.opened();
    if (sets.charm() == Charm.MASSIVE) {
      try {
        sets.pdf().charmMass();
      } catch (InputException e) {
        throw new InputException(
            "collinear.charm = massive needs the PDF's charm mass: " + e.getMessage(), e);
      }
    }
    if (inputs.settings().order() == Order.NNLO) {
      try {
        sets.pdf().flavours(sets.pdf().coverage().q2Min());
      } catch (InputException e) {
        throw new InputException(
            "dglap.order = nnlo needs the PDF's quark masses: " + e.getMessage(), e);
      }
    }
    Extrapolations extrapolations = new Extrapolations();
    for (K point : group) {
      if (!isPossible(point)) {
        throw new InputException(
            "no structure function exists at "
                + point.describe()
                + ": x and z must lie between 0 and 1, and Q2 above 0");
      }
      noteReading(point, sets, extrapolations);
    }
    return extrapolations.warnings(group.size());
  }

  /** Notes where a point reads the unpolarized sets. */
  void noteReading(K point, CollinearInputs sets, Extrapolations extrapolations) {
    extrapolations.read(point, sets.pdf(), "x", point.x(), point.q2());
  }

  @Override
  public List<UnpolarizedJob> jobs(List<K> group, ProcessInputs inputs) {
    double scale = denominatorScale(inputs.settings().scales());
    return List.of(
        UnpolarizedJob.of(
            group,
            inputs,
            scale,
            sets -> {
              Convolutions convolutions = new Convolutions(sets, inputs.settings().order());
              return point -> {
                Denominator values =
                    unpolarized(point, convolutions, convolutions.expansion(point.q2(), scale));
                // A faulty F_L spoils the point as a faulty F1 does.
                double f1 = Double.isFinite(values.fl()) ? values.f1() : Double.NaN;
                UnpolarizedJob.requirePositive(f1, "F1", sets.names(), point);
                return values.row();
              };
            }));
  }

  /** The small-x quarks hold their coefficient functions already; MSbar ones are convolved. */
  @Override
  public List<Predicted> predict(
      List<K> group, ProcessInputs inputs, Observables observables, List<double[][]> results) {
    double[][] rows = results.get(0);
    Iterator<double[]> convolved = convolved(group, inputs, observables, rows).iterator();
    List<Predicted> predicted = new ArrayList<>();
    for (K point : group) {
      double[] row = rows[predicted.size()];
      Denominator denominator = Denominator.of(row);
      Model part = observables.model().partAt(point.x());
      LinearForm g1 =
          part.collinear().isPresent()
              ? new LinearForm(convolved.next())
              : part.sum(weights(point, denominator, observables.nuclei()), point.x(), point.q2());
      predicted.add(
          new Predicted(
              point, observables.model().widened(part, g1.times(perG1(point, denominator))), row));
    }
    return predicted;
  }

  boolean isPossible(K point) {
    return point.x() > 0 && point.x() < 1 && point.q2() > 0 && Double.isFinite(point.q2());
  }

  /** The g1 of those points that MSbar partons predict, in their order. */
  private List<double[]> convolved(
      List<K> group, ProcessInputs inputs, Observables observables, double[][] denominators) {
    List<Integer> taken =
        IntStream.range(0, group.size())
            .filter(i -> observables.model().partAt(group.get(i).x()).collinear().isPresent())
            .boxed()
            .toList();
    if (taken.isEmpty()) {
      return List.of();
    }
    CollinearModel model = observables.model().collinear().orElseThrow();
    double scale = scale(inputs.settings().scales());
    Function<Integer, double[]> g1 =
        i -> {
          K point = group.get(i);
          HelicityCoefficients coefficients =
              coefficients(
                  point, Denominator.of(denominators[i]), observables.nuclei(), model, scale);
          return model.convolved(coefficients, point.x(), point.q2()).coefficients();
        };
    // The key of the denominators stands for the points and the fragmentation functions.
    String key = "g1 " + List.of(jobs(group, inputs).get(0).key(), taken, scale);
    return List.of(
        observables.recalled(key, () -> taken.stream().map(g1).toArray(double[][]::new)));
  }

  /** The observable over g1: A1 = g1 / F1, Eqs. (32) and (34), and A_par = D A1, Eq. (33). */
  static double perG1(LeptonProbe probe, Denominator denominator) {
    double factor = probe.observable().isAsymmetry() ? 1 / denominator.f1() : 1;
    if (probe.observable() == Observable.A_PARALLEL) {
      factor *= depolarization(probe, denominator.fl() / (2 * probe.x() * denominator.f1()));
    }
    return factor;
  }

  private HelicityCoefficients coefficients(
      Probe probe,
      Denominator denominator,
      NuclearModel nuclei,
      CollinearModel model,
      double scale) {
    NuclearModel.Polarizations polarizations = nuclei.of(probe.target());
    HelicityCoefficients sum = new HelicityCoefficients(model.expansion(probe.q2(), scale));
    for (int quark : model.charm().quarks()) {
      double coupling =
          coupling(probe.observable(), Flavours.charge(quark)) / probe.target().nucleons();
      add(sum, quark, quark, denominator, polarizations.proton() * coupling);
      add(sum, Flavours.mirrored(quark), quark, denominator, polarizations.neutron() * coupling);
    }
    return sum;
  }

  /** The weight of each small-x parton in g1 or g1^h per nucleon: Eqs. (4) and (29). */
  private double[] weights(Probe probe, Denominator denominator, NuclearModel nuclei) {
    NuclearModel.Polarizations polarizations = nuclei.of(probe.target());
    double[] weights = new double[Parton.values().length];
    for (Flavour flavour : Flavour.values()) {
      double coupling = coupling(probe.observable(), flavour.charge) / probe.target().nucleons();
      double quark = detection(denominator, flavour.pdgId);
      double antiquark = detection(denominator, -flavour.pdgId);
      double even = coupling * (quark + antiquark) / 2;
      double odd = coupling * (quark - antiquark) / 2;
      weights[flavour.plus.ordinal()] += polarizations.proton() * even;
      weights[flavour.minus.ordinal()] += polarizations.proton() * odd;
      weights[flavour.mirrored().plus.ordinal()] += polarizations.neutron() * even;
      weights[flavour.mirrored().minus.ordinal()] += polarizations.neutron() * odd;
    }
    return weights;
  }

  /** e^2 / 2 for the photon, and e g_V for its interference with the Z. */
  private static double coupling(Observable observable, double charge) {
    return observable == Observable.G1_GAMMA_Z
        ? charge * (Math.copySign(0.5, charge) - 2 * charge * WEAK_MIXING)
        : charge * charge / 2;
  }

  /** D of Eq. (31), where R = sigma_L / sigma_T. */
  static double depolarization(LeptonProbe probe, double ratio) {
    double y = probe.y();
    double massTimesX = LeptonProbe.NUCLEON_MASS * probe.x();
    double gamma2 = 4 * massTimesX * massTimesX / probe.q2();
    return y
        * (2 - y)
        * (2 + gamma2 * y)
        / (2 * (1 + gamma2) * y * y + (4 * (1 - y) - gamma2 * y * y) * (1 + ratio));
  }

  /** The unpolarized d sigma / dx dQ2: 2 pi alpha^2 / (x Q^4) [(1 + (1 - y)^2) F2 - y^2 F_L]. */
  static double crossSection(LeptonProbe probe, Denominator denominator) {
    double y = probe.y();
    double f2 = 2 * probe.x() * denominator.f1() + denominator.fl();
    double flux =
        2 * Math.PI * FINE_STRUCTURE * FINE_STRUCTURE / (probe.x() * probe.q2() * probe.q2());
    return flux * ((1 + (1 - y) * (1 - y)) * f2 - y * y * denominator.fl());
  }
}
