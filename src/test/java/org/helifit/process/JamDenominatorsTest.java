package org.helifit.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.helifit.Outside;
import org.helifit.Reference;
import org.helifit.collinear.Charm;
import org.helifit.collinear.Coverage;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.PartonSet;
import org.helifit.format.data.DataReader;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.lhapdf.LhapdfSet;
import org.helifit.measurement.DataPoint;
import org.helifit.numerics.Vectors;
import org.helifit.process.Hadron.Species;
import org.junit.jupiter.api.Test;

/**
 * F1 and F1^h at the 226 points of the paper's fit, with the JAM20 mean sets. Their charm FF jumps
 * from zero between two knots, at Q2 = 1.64. The reference values follow a cubic spline in ln Q2,
 * which rings after the jump for longer than LHAPDF's interpolation does.
 */
class JamDenominatorsTest {
  @Test
  void everyPointMeetsTheReferenceUnderItsOwnInterpolation() throws IOException {
    assertThat(misses(inputs(true), 0.05)).isEmpty();
  }

  @Test
  void underLhapdfInterpolationOnlyKaonsNextToTheJumpDiffer() throws IOException {
    assertThat(misses(inputs(false), 0.5))
        .hasSize(5)
        .allSatisfy(
            probe -> {
              assertThat(Probes.tagging(probe).hadron().species()).isEqualTo(Species.KAON);
              assertThat(probe.q2()).isLessThan(2.2);
            });
  }

  private static List<Probe> misses(CollinearInputs inputs, double percent) {
    var source = ConfigValueFactory.fromAnyRef(Outside.path("jam-data").toString());
    List<Probe> probes =
        DataReader.read(List.of(DataSource.from(source)), anyProbe -> true).sets().stream()
            .flatMap(set -> set.points().stream())
            .map(DataPoint::probe)
            .filter(probe -> probe.x() < 0.1 && probe.q2() > 1.69)
            .toList();
    List<String[]> rows = Reference.rows(Reference.path("jam-predictions.csv"));
    assertThat(probes).hasSize(226).hasSize(rows.size() - 1);
    assertThat(Denominators.coverageWarnings(probes, inputs)).isEmpty();
    List<Denominator> values = Denominators.compute(probes, inputs);
    List<Probe> misses = new ArrayList<>();
    for (int i = 0; i < probes.size(); i++) {
      String[] row = rows.get(i + 1);
      assertThat(probes.get(i).x()).isCloseTo(Double.parseDouble(row[1]), withinPercentage(0.01));
      if (Math.abs(values.get(i).f1() / Double.parseDouble(row[3]) - 1) > percent / 100) {
        misses.add(probes.get(i));
      }
    }
    return misses;
  }

  private static CollinearInputs inputs(boolean splined) throws IOException {
    return new CollinearInputs(
        mean("PDF_proton", splined),
        Map.of(
            Species.PION, mean("FF_pion", splined),
            Species.KAON, mean("FF_kaon", splined),
            Species.UNIDENTIFIED, mean("FF_hadron", splined)),
        Charm.MASSLESS);
  }

  private static PartonSet mean(String part, boolean splined) throws IOException {
    var set = LhapdfSet.open(Outside.path("lhapdf/JAM20-SIDIS_" + part + "_nlo_mean").toString());
    if (!splined) {
      return set.mean();
    }
    String[] scales = Files.readAllLines(set.files(0).get(1)).get(4).strip().split(" +");
    return new Splined(
        set.mean(),
        Arrays.stream(scales)
            .mapToDouble(q -> 2 * StrictMath.log(Double.parseDouble(q)))
            .toArray());
  }

  /** A set read only at its Q knots, with a natural cubic spline in ln Q2 between them. */
  private static final class Splined implements PartonSet {
    private final PartonSet set;
    private final List<Slice> slices;
    private final List<UnivariateFunction> cardinals = new ArrayList<>();

    Splined(PartonSet set, double[] logQ2) {
      this.set = set;
      slices = Arrays.stream(logQ2).mapToObj(knot -> set.at(StrictMath.exp(knot))).toList();
      for (int knot = 0; knot < logQ2.length; knot++) {
        double[] unit = new double[logQ2.length];
        unit[knot] = 1;
        cardinals.add(new SplineInterpolator().interpolate(logQ2, unit));
      }
    }

    @Override
    public Slice at(double q2) {
      double[] weights = cardinals.stream().mapToDouble(c -> c.value(StrictMath.log(q2))).toArray();
      return logX -> {
        double[] xf = new double[Flavours.COUNT];
        IntStream.range(0, weights.length)
            .forEach(knot -> Vectors.addScaled(xf, weights[knot], slices.get(knot).xf(logX)));
        return xf;
      };
    }

    @Override
    public String name() {
      return set.name();
    }

    @Override
    public Coverage coverage() {
      return set.coverage();
    }

    @Override
    public int flavours(double q2) {
      return set.flavours(q2);
    }

    @Override
    public double charmMass() {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean extrapolates() {
      return false;
    }

    @Override
    public double alphaS(double q2) {
      return set.alphaS(q2);
    }
  }
}
