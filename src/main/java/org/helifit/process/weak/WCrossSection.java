package org.helifit.process.weak;

import static org.helifit.collinear.Flavours.CHARM;
import static org.helifit.collinear.Flavours.DOWN;
import static org.helifit.collinear.Flavours.STRANGE;
import static org.helifit.collinear.Flavours.UP;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.PartonSet;
import org.helifit.numerics.GaussLegendre;
import org.helifit.numerics.Range;
import org.helifit.numerics.Vectors;
import org.helifit.process.nlo.PdfNodes;

/**
 * The cross section d sigma / d eta of a W boson's lepton at LO, in pb, as the mean over a point's
 * range of eta (Bourrely and Soffer, Phys. Lett. B 314, 132). The lepton has the rapidity y in the
 * partons' frame, so pT = sqrt(s) / (2 cosh y) and x1, x2 = sqrt(s / S) exp(+-(eta - y)), and
 *
 * <pre>
 * d sigma / d eta = G_F^2 M^4 / (12 pi)  integral of  d ln s dy  x1 f(x1) x2 f(x2) |V|^2 |b|^2 g / (s cosh^2 y)
 * </pre>
 *
 * <p>Here b = s / (s - M^2 + i M Gamma), and g = 1 / (1 + exp(-+2 y))^2 peaks along the quark for
 * W- and along the antiquark for W+. A W couples to left-handed quarks only, so the polarized
 * proton has -Delta q and +Delta qbar for f. A_L is the polarized cross section over the
 * unpolarized one.
 */
public final class WCrossSection {
  private static final double MASS = 80.379;
  private static final double WIDTH = 2.085;

  /** The scale at which all PDFs must be taken, in GeV^2. */
  public static final double Q2 = MASS * MASS;

  private static final double FERMI = 1.1663787e-5;
  private static final double PICOBARN_GEV2 = 0.3893794e9;

  /** |V|^2 of us and cd; ud and cs have the rest. */
  private static final double MIXING = 0.051;

  private static final GaussLegendre MASS_RULE = GaussLegendre.of(10);
  private static final GaussLegendre RULE = GaussLegendre.of(6);

  private final WLepton point;
  private final PdfNodes nodes;

  /** The unpolarized x f as [node][parton]. */
  private final double[][] pdfs;

  /** What multiplies the first proton's x f, as [node][parton]. */
  private final double[][] weights;

  /** Integrates over all but the first proton's PDFs, with these unpolarized ones in the second. */
  public WCrossSection(WLepton point, PartonSet.Slice unpolarized) {
    if (!point.canOccur()) {
      throw new IllegalArgumentException(point + " cannot occur");
    }
    this.point = point;
    nodes = PdfNodes.downTo(point.leastX());
    pdfs = new double[nodes.size()][];
    Arrays.setAll(pdfs, node -> unpolarized.xf(nodes.logX(node)));
    weights = new double[nodes.size()][Flavours.COUNT];
    double[] edges = angles();
    for (int panel = 1; panel < edges.length; panel++) {
      double width = edges[panel] - edges[panel - 1];
      for (int i = 0; i < MASS_RULE.nodes().length; i++) {
        double s =
            Q2 + MASS * WIDTH * StrictMath.tan(edges[panel - 1] + width * MASS_RULE.nodes()[i]);
        // With s = M^2 + M Gamma tan(theta), |b|^2 d ln s / s is d theta / (M Gamma).
        addMass(Math.sqrt(s), width * MASS_RULE.weights()[i] / (MASS * WIDTH));
      }
    }
  }

  public double unpolarized() {
    double sum = 0;
    for (int node = 0; node < weights.length; node++) {
      sum += Vectors.dot(weights[node], pdfs[node]);
    }
    return sum;
  }

  /** Half the difference between the two helicities of the first proton. */
  public double polarized(PartonSet.Slice helicityPdfs) {
    return polarizedRow(
        x -> Vectors.transposed(new double[][] {helicityPdfs.xf(StrictMath.log(x))}))[0];
  }

  /**
   * The polarized cross section of each input.
   *
   * @param inputs x Delta f at x as [parton][input], like {@link
   *     org.helifit.collinear.EvolvedInputs#partons}
   */
  public double[] polarizedRow(DoubleFunction<double[][]> inputs) {
    return polarizedRow(point, weights(), inputs);
  }

  /** All that depends on the unpolarized PDFs, as [node][parton] in one array. */
  public double[] weights() {
    return Vectors.joined(Arrays.stream(weights));
  }

  /** The same as {@link #polarizedRow(DoubleFunction)}, from the {@link #weights} of a point. */
  public static double[] polarizedRow(
      WLepton point, double[] weights, DoubleFunction<double[][]> inputs) {
    PdfNodes nodes = PdfNodes.downTo(point.leastX());
    double[][] rows = new double[nodes.size()][];
    for (int node = 0; node < rows.length; node++) {
      double[] signed =
          Arrays.copyOfRange(weights, node * Flavours.COUNT, (node + 1) * Flavours.COUNT);
      for (int quark = DOWN; quark <= CHARM; quark++) {
        signed[Flavours.index(quark)] *= -1;
      }
      rows[node] = Vectors.combination(signed, inputs.apply(StrictMath.exp(nodes.logX(node))));
    }
    return Vectors.combination(Vectors.of(rows.length, node -> 1), rows);
  }

  /**
   * The panels in theta. They part the peak from its tails, and end where the upper cut sets in.
   */
  private double[] angles() {
    Range masses = point.masses();
    return DoubleStream.of(masses.lower(), 60, 74, 87, 110, 2 * point.pT().upper(), masses.upper())
        .filter(mass -> mass >= masses.lower() && mass <= masses.upper())
        .sorted()
        .distinct()
        .map(mass -> StrictMath.atan((mass * mass - Q2) / (MASS * WIDTH)))
        .toArray();
  }

  private void addMass(double mass, double measure) {
    double weight = measure * PICOBARN_GEV2 * FERMI * FERMI * Q2 * Q2 / (12 * Math.PI);
    double logRoot = StrictMath.log(mass / point.energy());
    double inner = rapidityAt(mass, point.pT().upper());
    double outer = rapidityAt(mass, point.pT().lower());
    Range eta = point.eta();
    double width = eta.upper() - eta.lower();
    for (Range side : List.of(new Range(-outer, -inner), new Range(inner, outer))) {
      // Both x are below 1 while |eta - y| is below -logRoot.
      integrate(
          Math.max(side.lower(), eta.lower() + logRoot),
          Math.min(side.upper(), eta.upper() - logRoot),
          (y, dy) -> {
            double forward = 1 / (1 + StrictMath.exp(-2 * y));
            double factor = weight * dy * 4 * forward * (1 - forward);
            if (width == 0) {
              add(logRoot, eta.lower() - y, forward, factor);
            } else {
              integrate(
                  Math.max(eta.lower() - y, logRoot),
                  Math.min(eta.upper() - y, -logRoot),
                  (boost, dBoost) -> add(logRoot, boost, forward, factor * dBoost / width));
            }
          });
    }
  }

  /** The |y| at which a lepton has this pT, or zero if it never has so much. */
  private static double rapidityAt(double mass, double pT) {
    double cosh = Math.max(1, mass / (2 * pT));
    return StrictMath.log(cosh + Math.sqrt(cosh * cosh - 1));
  }

  /** Adds all pairs of partons at one configuration, in which forward is (1 + cos(theta)) / 2. */
  private void add(double logRoot, double boost, double forward, double weight) {
    double[] second = nodes.interpolate(pdfs, logRoot - boost);
    double along = weight * forward * forward;
    double against = weight * (1 - forward) * (1 - forward);
    // The lepton follows the d or s (anti)quark, whichever proton that comes from.
    int sign = point.positive() ? 1 : -1;
    double[] first = new double[Flavours.COUNT];
    for (int up = UP; up <= CHARM; up += 2) {
      for (int down = DOWN; down <= STRANGE; down += 2) {
        double mixing = up == down + 1 ? 1 - MIXING : MIXING;
        int upper = Flavours.index(sign * up);
        int lower = Flavours.index(-sign * down);
        first[lower] += mixing * along * second[upper];
        first[upper] += mixing * against * second[lower];
      }
    }
    double[] shares = nodes.newWeights();
    int start = nodes.weights(logRoot + boost, shares);
    for (int i = 0; i < shares.length; i++) {
      Vectors.addScaled(weights[start + i], shares[i], first);
    }
  }

  /** Takes the nodes of a quadrature rule. */
  private interface Integrand {
    void add(double position, double measure);
  }

  /** Runs over an interval, if it is not empty, in panels of a unit of rapidity or less. */
  private static void integrate(double from, double to, Integrand integrand) {
    int panels = (int) Math.ceil(to - from);
    for (int panel = 0; panel < panels; panel++) {
      double width = (to - from) / panels;
      for (int i = 0; i < RULE.nodes().length; i++) {
        integrand.add(from + width * (panel + RULE.nodes()[i]), width * RULE.weights()[i]);
      }
    }
  }
}
