package org.helifit.format.lhapdf;

import static java.lang.StrictMath.log;

import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.helifit.numerics.Vectors;

/**
 * The couplings of type ode and analytic. As in LHAPDF, AlphaS_OrderQCD counts the loops of the
 * beta function here, and 0 is a constant coupling.
 */
final class Running {
  static final double Z_MASS = 91.1876;

  private static final List<String> HEAVY = List.of("Charm", "Bottom", "Top");
  private static final double LONGEST_STEP = 0.05;

  /** d alpha_s / d ln Q2 = -sum of b_i alpha_s^(i+2); each b_i by powers of the flavour number. */
  private static final double[][] BETA = {
    {33 / (12 * Math.PI), -2 / (12 * Math.PI)},
    {153 / (24 * Math.PI * Math.PI), -19 / (24 * Math.PI * Math.PI)},
    {0.719864327, -0.140904490, 0.00303291339},
    {1.172686, -0.2785458, 0.01624467, 0.0000601247},
    {1.714138, -0.5940794, 0.05607482, -0.0007380571, -0.00000587968}
  };

  private final Metadata metadata;
  private final int loops;
  private final int fewest;
  private final int most;

  /** For each number of flavours above the fewest, the ln Q2 where it starts. */
  private final double[] thresholds = new double[7];

  Running(Metadata metadata) {
    this.metadata = metadata;
    loops = metadata.integer("AlphaS_OrderQCD", 4, 0, BETA.length);
    most = metadata.integer(preferred("NumFlavors"), 5, 3, 6);
    fewest = metadata.word(preferred("FlavorScheme"), "").equals("fixed") ? most : 3;
    for (int flavours = fewest + 1; flavours <= most; flavours++) {
      String quark = HEAVY.get(flavours - 4);
      double mass = metadata.positive(preferred("M" + quark));
      thresholds[flavours] = log(mass * mass);
      // LHAPDF heeds separate thresholds only if the light quarks have them too.
      String separate = preferred("Threshold" + quark);
      if (metadata.has(preferred("ThresholdUp")) && metadata.positive(separate) != mass) {
        throw metadata.error(separate, "differs from the mass; only AlphaS_Type ipol allows that");
      }
    }
  }

  /** The solution of the renormalization group equation through the reference value. */
  DoubleUnaryOperator solved() {
    boolean custom = metadata.has("AlphaS_Reference") && metadata.has("AlphaS_MassReference");
    double reference = metadata.positive(custom ? "AlphaS_Reference" : "AlphaS_MZ");
    String massKey = custom ? "AlphaS_MassReference" : "MZ";
    double start = 2 * log(metadata.has(massKey) ? metadata.positive(massKey) : Z_MASS);
    return q2 -> q2 > 0 && Double.isFinite(q2) ? run(reference, start, log(q2)) : Double.NaN;
  }

  /** The expansion in 1 / ln(Q2 / Lambda^2), to at most four loops. */
  DoubleUnaryOperator expanded() {
    if (loops == 0) {
      double constant = metadata.positive("AlphaS_MZ");
      return q2 -> constant;
    }
    TreeMap<Integer, Double> lambdas = new TreeMap<>();
    for (int flavours = fewest; flavours <= Math.min(most, 5); flavours++) {
      if (metadata.has("AlphaS_Lambda" + flavours)) {
        lambdas.put(flavours, metadata.positive("AlphaS_Lambda" + flavours));
      }
    }
    if (lambdas.isEmpty()) {
      throw metadata.error(
          "AlphaS_Type", "analytic needs AlphaS_Lambda3, 4 or 5 for the set's flavours; add one");
    }
    return q2 -> {
      int flavours = Math.max(lambdas.firstKey(), Math.min(lambdas.lastKey(), active(log(q2))));
      double lambda = lambdas.floorEntry(flavours).getValue();
      return expansion(beta(flavours), log(q2 / (lambda * lambda)));
    };
  }

  private double expansion(double[] b, double t) {
    double l = log(t);
    double c1 = b[1] / b[0];
    double c2 = b[2] / b[0];
    double[] terms = {
      1,
      -c1 * l,
      c1 * c1 * (l * l - l - 1) + c2,
      b[3] / b[0] / 2 - 3 * c1 * c2 * l - c1 * c1 * c1 * (((l - 2.5) * l - 2) * l + 0.5)
    };
    double oneLoop = 1 / (b[0] * t);
    return t > 0 ? oneLoop * polynomial(terms, loops, oneLoop) : Double.NaN;
  }

  private double run(double reference, double start, double end) {
    double alpha = reference;
    double position = start;
    int flavours = active(start);
    int target = active(end);
    while (flavours != target) {
      boolean up = target > flavours;
      int heavy = up ? flavours + 1 : flavours;
      alpha = integrate(alpha, thresholds[heavy] - position, beta(flavours));
      alpha *= decoupling(alpha / Math.PI, heavy - 1, up);
      position = thresholds[heavy];
      flavours += up ? 1 : -1;
    }
    return integrate(alpha, end - position, beta(flavours));
  }

  /** Runge-Kutta steps for 1 / alpha_s, which is nearly linear in ln Q2. */
  private double integrate(double alpha, double distance, double[] b) {
    int steps = (int) Math.min(1e4, Math.ceil(Math.abs(distance) / LONGEST_STEP));
    double h = distance / steps;
    double inverse = 1 / alpha;
    for (int i = 0; i < steps && inverse > 1 / Couplings.DIVERGED; i++) {
      double first = polynomial(b, loops, 1 / inverse);
      double second = polynomial(b, loops, 1 / (inverse + h / 2 * first));
      double third = polynomial(b, loops, 1 / (inverse + h / 2 * second));
      double fourth = polynomial(b, loops, 1 / (inverse + h * third));
      inverse += h / 6 * (first + 2 * second + 2 * third + fourth);
    }
    return inverse > 1 / Couplings.DIVERGED ? 1 / inverse : Double.NaN;
  }

  /** The jump at an MSbar mass, kept to the power of a = alpha_s / pi that LHAPDF keeps. */
  private double decoupling(double a, int light, boolean up) {
    double second = 11.0 / 72;
    double third = 0.972057 - 0.0846515 * light;
    double fourth = 5.17035 - 1.00993 * light - 0.0219784 * light * light;
    double[] terms =
        up
            ? new double[] {1, 0, -second, -third, 3 * second * second - fourth}
            : new double[] {1, 0, second, third, fourth};
    return polynomial(terms, loops + 1, a);
  }

  private int active(double logQ2) {
    int flavours = fewest;
    while (flavours < most && thresholds[flavours + 1] < logQ2) {
      flavours++;
    }
    return flavours;
  }

  private String preferred(String key) {
    return metadata.has("AlphaS_" + key) ? "AlphaS_" + key : key;
  }

  private static double[] beta(int flavours) {
    return Vectors.of(BETA.length, i -> polynomial(BETA[i], BETA[i].length, flavours));
  }

  private static double polynomial(double[] coefficients, int mostTerms, double x) {
    double sum = 0;
    for (int i = Math.min(mostTerms, coefficients.length) - 1; i >= 0; i--) {
      sum = sum * x + coefficients[i];
    }
    return sum;
  }
}
