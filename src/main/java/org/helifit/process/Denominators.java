package org.helifit.process;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.helifit.collinear.Coverage;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;

/** The NLO unpolarized structure functions of probes. */
public final class Denominators {
  private Denominators() {}

  /**
   * One denominator for each probe, whatever its observable; none depends on the other probes.
   *
   * @throws InputException if a probe cannot be served or its F1 is not positive
   */
  public static List<Denominator> compute(List<Probe> probes, CollinearInputs inputs) {
    extrapolated(probes, inputs);
    Convolutions convolutions = new Convolutions(inputs);
    return probes.stream()
        .map(probe -> checked(probe, probe.process().unpolarized(probe, convolutions), inputs))
        .toList();
  }

  /**
   * One warning for each set that the probes would extrapolate. Nothing is evolved or integrated.
   *
   * @throws InputException if a probe cannot be served at all
   */
  public static List<String> coverageWarnings(List<Probe> probes, CollinearInputs inputs) {
    List<String> warnings = new ArrayList<>();
    extrapolated(probes, inputs)
        .forEach(
            (limits, outside) ->
                warnings.add(
                    String.format(
                        Locale.ROOT,
                        "%s; it is extrapolated for %d of %d points, the first at %s",
                        limits,
                        outside.size(),
                        probes.size(),
                        kinematics(outside.get(0)))));
    return List.copyOf(warnings);
  }

  private static Denominator checked(Probe probe, Denominator values, CollinearInputs inputs) {
    if (!(values.f1() > 0) || !Double.isFinite(values.f1() + values.fl())) {
      Tagging tagging = probe.tagging();
      throw new InputException(
          String.format(
              Locale.ROOT,
              "the unpolarized F1 from %s%s is %s at %s, but must be positive and finite;"
                  + " cut this point or choose another set or member",
              inputs.pdf().name(),
              tagging == null ? "" : " and " + inputs.of(tagging.hadron()).name(),
              rounded(values.f1()),
              kinematics(probe)));
    }
    return values;
  }

  /** The probes that lie outside a set, keyed by the description of its limits. */
  private static Map<String, List<Probe>> extrapolated(List<Probe> probes, CollinearInputs inputs) {
    Map<String, List<Probe>> outside = new LinkedHashMap<>();
    for (Probe probe : probes) {
      requirePhysical(probe);
      check(probe, inputs.pdf(), "x", probe.process().leastX(probe), outside);
      Tagging tagging = probe.tagging();
      if (tagging != null) {
        check(probe, inputs.of(tagging.hadron()), "z", tagging.minZ(), outside);
      }
    }
    return outside;
  }

  /** A convolution reads the set from the probe's fraction up to 1. */
  private static void check(
      Probe probe, PartonSet set, String name, double fraction, Map<String, List<Probe>> outside) {
    Coverage coverage = set.coverage();
    if (coverage.contains(fraction, probe.q2()) && coverage.contains(1, probe.q2())) {
      return;
    }
    String limits = set.name() + " covers " + coverage.describe(name);
    if (coverage.xMax() < Coverage.NEARLY_ONE) {
      throw new InputException(
          limits + ", but F1 needs it up to " + name + " = 1; choose another set");
    }
    if (!set.extrapolates()) {
      throw new InputException(
          limits + ", not " + kinematics(probe) + "; cut this point or choose another set");
    }
    outside.computeIfAbsent(limits, key -> new ArrayList<>()).add(probe);
  }

  private static void requirePhysical(Probe probe) {
    if (!probe.process().allows(probe)) {
      throw new InputException(
          "no structure function exists at "
              + kinematics(probe)
              + (probe.jet() == null
                  ? ": x and z must lie between 0 and 1, and Q2 above 0"
                  : ": no jet of that pT and eta can be made at that energy"));
    }
  }

  private static String kinematics(Probe probe) {
    Jet jet = probe.jet();
    if (jet != null) {
      return "pT = " + rounded(jet.pT()) + " (jet at sqrt(s) = " + rounded(jet.energy()) + ")";
    }
    String text = "x = " + rounded(probe.x()) + ", Q2 = " + rounded(probe.q2());
    Tagging tagging = probe.tagging();
    if (tagging == null) {
      return text + " (target " + probe.target().label() + ")";
    }
    text += ", z = " + rounded(tagging.minZ());
    if (tagging.minZ() != tagging.maxZ()) {
      text += " to " + rounded(tagging.maxZ());
    }
    return text + " (" + tagging.hadron().label() + ", target " + probe.target().label() + ")";
  }

  private static String rounded(double value) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal digits = new BigDecimal(value, new MathContext(5)).stripTrailingZeros();
    return value >= 1 && value < 1e9 ? digits.toPlainString() : digits.toString();
  }
}
