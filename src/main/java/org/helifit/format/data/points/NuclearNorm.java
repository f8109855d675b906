package org.helifit.format.data.points;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.helifit.collinear.BuiltinSets;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Findings;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.Errors;
import org.helifit.measurement.SharedError;
import org.helifit.process.DisProbe;
import org.helifit.process.Probe;
import org.helifit.process.Target;

/** The g1 of a nucleus is fitted per nucleon, but is often published for the whole nucleus. */
final class NuclearNorm {
  private NuclearNorm() {}

  static boolean concerns(Probe probe) {
    return !probe.observable().isAsymmetry() && probe.target().nucleons() > 1;
  }

  static DataPoint perNucleon(DataPoint point) {
    double share = 1.0 / point.probe().target().nucleons();
    Errors whole = point.errors();
    Errors part = whole.times(share);
    List<SharedError> shared =
        IntStream.range(0, whole.shared().size())
            .mapToObj(i -> (whole.shared().get(i).relative() ? whole : part).shared().get(i))
            .toList();
    return new DataPoint(
        point.probe(),
        share * point.value(),
        new Errors(part.statistical(), part.systematic(), whole.scale(), part.correlated(), shared),
        point.origin());
  }

  /**
   * g1 / (A1 F1): near 1 if g1 is per nucleon, else near their number. NaN where it cannot tell.
   */
  static double ratio(DataPoint point, double asymmetry) {
    Probe probe = point.probe();
    if (asymmetry == 0
        || Double.isNaN(asymmetry)
        || !(probe instanceof DisProbe inclusive)
        || !BuiltinSets.proton().coverage().contains(probe.x(), probe.q2())
        || probe.x() > 0.6) {
      return Double.NaN;
    }
    return point.value() / (asymmetry * inclusive.builtinF1());
  }

  /** Warns if the ratios say per nucleus. Without any, 3He gets a note: both ways are common. */
  static void judge(
      Target target, List<Double> ratios, String file, DataSource source, Findings findings) {
    double[] known =
        ratios.stream().mapToDouble(ratio -> ratio).filter(Double::isFinite).sorted().toArray();
    String remedy = source.remedy("g1-per = nucleus") + ", or else nucleon";
    if (known.length > 0 && known[known.length / 2] > Math.sqrt(target.nucleons())) {
      findings.warn(
          file,
          String.format(
              Locale.ROOT,
              "g1 is taken per nucleon, but g1/A1 is %.1f times a nucleon's F1, as for the whole nucleus; %s",
              known[known.length / 2],
              remedy));
    } else if (known.length == 0 && target == Target.HELIUM3) {
      findings.note(
          file, "took the g1 of 3He as per nucleon; if it is that of the nucleus, " + remedy);
    }
  }
}
