package org.helifit.process.nlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.helifit.collinear.Flavours.index;
import static org.helifit.process.nlo.TestTables.DIJET;
import static org.helifit.process.nlo.TestTables.JET;
import static org.helifit.process.nlo.TestTables.PION;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.PartonSet;
import org.helifit.numerics.GaussLegendre;
import org.helifit.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What must hold of any correct NLO calculation and its integration. */
class SubtractionTest {
  private static final List<NloPoint> POINTS = List.of(JET, DIJET, PION);
  private static final GaussLegendre RULE = GaussLegendre.of(48);

  @Test
  void theCutoffsDoNotMatter() {
    double[] standard = values(EventSampling.Cutoffs.DEFAULT);
    assertThat(largestChange(standard, new EventSampling.Cutoffs(1e-8, 1e-14, 1e-5, 1e-9)))
        .isLessThan(3e-4);
    assertThat(largestChange(standard, new EventSampling.Cutoffs(1e-10, 1e-16, 1e-7, 1e-11)))
        .isLessThan(3e-4);
    // Each of them does matter once it is no longer small.
    for (var large :
        List.of(
            new EventSampling.Cutoffs(1e-2, 1e-15, 1e-6, 1e-10),
            new EventSampling.Cutoffs(1e-9, 1e-2, 1e-6, 1e-10),
            new EventSampling.Cutoffs(1e-9, 1e-15, 1e-2, 1e-10),
            new EventSampling.Cutoffs(1e-9, 1e-15, 1e-6, 0.1))) {
      assertThat(largestChange(standard, large)).as("%s", large).isGreaterThan(3e-3);
    }
  }

  private static double largestChange(double[] standard, EventSampling.Cutoffs cutoffs) {
    double[] changed = values(cutoffs);
    return IntStream.range(0, standard.length)
        .mapToDouble(i -> Math.abs(changed[i] / standard[i] - 1))
        .max()
        .orElseThrow();
  }

  private static double[] values(EventSampling.Cutoffs cutoffs) {
    NloTables tables = TestTables.compute(POINTS, new EventSampling(2, 1024, 1, cutoffs));
    return POINTS.stream()
        .map(point -> TestTables.toy(tables, point, 1, true))
        .flatMap(
            found ->
                Stream.of(
                    found.unpolarized(ToyPartons::unpolarized),
                    found.polarized(ToyPartons::polarized)))
        .mapToDouble(Scrambles::mean)
        .toArray();
  }

  /**
   * The LO changes with ln(mu^2) through the coupling, the PDFs and the fragmentation function. The
   * NLO's explicit logarithms must undo exactly that. The splitting functions here are the
   * textbook's.
   */
  @ParameterizedTest
  @CsvSource({
    "0, false",
    "0, true",
    "3, false",
    "3, true",
    "4, false",
    "4, true",
    "5, false",
    "5, true"
  })
  void theLogarithmsCancelTheScaleDependenceOfTheLo(int toy, boolean polarized) {
    NloPoint point = TestTables.TOY.get(toy);
    PartonSet.Slice pdfs = polarized ? ToyPartons::polarized : ToyPartons::unpolarized;
    PartonSet.Slice ff = ToyPartons::fragmentation;
    double a = ToyPartons.ALPHA_S / (2 * Math.PI);
    Cross cross =
        (logScale, nlo, f, d) -> {
          NloScale scale = new NloScale(point.q2(Math.exp(logScale)), ToyPartons.ALPHA_S, nlo);
          NloCrossSection section = TestTables.standard().at(point, scale, d);
          return (polarized ? section.polarized(f) : section.unpolarized(f)).mean();
        };
    double lo = cross.section(0, false, pdfs, ff);
    double explicit = cross.section(1, true, pdfs, ff) - cross.section(0, true, pdfs, ff);
    double ofCoupling = -2 * a * 23 / 6 * lo;
    // The LO is quadratic in the PDFs, so a central difference is exact.
    DoubleUnaryOperator ofPdfs =
        step ->
            (cross.section(0, false, evolved(pdfs, step, polarized, false), ff)
                    - cross.section(0, false, evolved(pdfs, -step, polarized, false), ff))
                / 2;
    double ofFragmentation = cross.section(0, false, pdfs, evolved(ff, a, false, true)) - lo;
    double rest = explicit + ofCoupling + ofFragmentation;

    double tolerance = 0.005 * Math.abs(explicit);
    assertThat(rest + ofPdfs.applyAsDouble(a)).isCloseTo(0, within(tolerance));
    assertThat(Math.abs(rest)).as("without the evolution of the PDFs").isGreaterThan(3 * tolerance);
  }

  private interface Cross {
    double section(double logScale, boolean nlo, PartonSet.Slice pdfs, PartonSet.Slice ff);
  }

  /** One step of LO evolution with five flavours: f + step P * f. */
  private static PartonSet.Slice evolved(
      PartonSet.Slice set, double step, boolean polarized, boolean timelike) {
    return logX -> {
      double[] atX = set.xf(logX);
      double[] result = atX.clone();
      int g = index(Flavours.GLUON);
      double logRest = Math.log(-Math.expm1(logX));
      for (int parton = -5; parton <= 5; parton++) {
        double endpoint = parton == 0 ? 6 * logRest + 23.0 / 6 : 8.0 / 3 * logRest + 2;
        result[index(parton)] += step * endpoint * atX[index(parton)];
      }
      for (int i = 0; i < RULE.nodes().length; i++) {
        double z = Math.exp(logX * RULE.nodes()[i]);
        double dz = -step * logX * RULE.weights()[i] * z;
        double[] f = set.xf(logX - Math.log(z));
        double quarkOfGluon = polarized ? z - 0.5 : (z * z + (1 - z) * (1 - z)) / 2;
        double gluonOfQuark = 4.0 / 3 * (polarized ? 2 - z : (1 + (1 - z) * (1 - z)) / z);
        double regular = polarized ? 1 - 2 * z : (1 - z) / z + z * (1 - z) - 1;
        result[g] += dz * 6 * ((f[g] - atX[g]) / (1 - z) + regular * f[g]);
        for (int quark = -5; quark <= 5; quark += quark == -1 ? 2 : 1) {
          int q = index(quark);
          result[q] += dz * 4.0 / 3 * ((1 + z * z) * f[q] - 2 * atX[q]) / (1 - z);
          result[q] += dz * (timelike ? gluonOfQuark : quarkOfGluon) * f[g];
          result[g] += dz * (timelike ? quarkOfGluon : gluonOfQuark) * f[q];
        }
      }
      return result;
    };
  }

  /** With 32 seeds the scatter is itself known to about 15%, or worse where it has long tails. */
  @Test
  void theQuotedErrorIsTheScatterBetweenSeeds() {
    List<NloTables> seeds =
        IntStream.range(0, 32)
            .mapToObj(seed -> TestTables.compute(POINTS, TestTables.sampling(4, 256, seed)))
            .toList();
    for (NloPoint point : POINTS) {
      List<NloCrossSection> sections =
          seeds.stream().map(tables -> TestTables.toy(tables, point, 1, true)).toList();
      List<Scrambles> sigmas =
          sections.stream().map(found -> found.unpolarized(ToyPartons::unpolarized)).toList();
      List<Scrambles> asymmetries = sections.stream().map(TestTables::asymmetry).toList();
      assertThat(scatterOverQuoted(sigmas)).as("%s", point).isBetween(0.6, 1.5);
      assertThat(scatterOverQuoted(asymmetries)).as("%s", point).isBetween(0.6, 1.5);

      // Scrambles that are not independent quote too small an error, which this must notice.
      List<Scrambles> repeated =
          sigmas.stream()
              .map(all -> new Scrambles(Vectors.of(16, i -> all.values()[i % 2])))
              .toList();
      assertThat(scatterOverQuoted(repeated)).isGreaterThan(1.5);
    }
  }

  private static double scatterOverQuoted(List<Scrambles> results) {
    double scatter =
        new Scrambles(Vectors.of(results, Scrambles::mean)).error() * Math.sqrt(results.size());
    double[] errors = Vectors.of(results, Scrambles::error);
    return scatter / Math.sqrt(Vectors.dot(errors, errors) / errors.length);
  }
}
