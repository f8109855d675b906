package org.helifit.process.nlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.helifit.process.nlo.TestTables.ASYMMETRIC_DIJET;
import static org.helifit.process.nlo.TestTables.DIJET;
import static org.helifit.process.nlo.TestTables.JET;
import static org.helifit.process.nlo.TestTables.PION;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.helifit.collinear.EvolvedInputs;
import org.helifit.collinear.Flavours;
import org.helifit.model.CollinearModel;
import org.helifit.model.Extent;
import org.helifit.model.QuadraticForm;
import org.helifit.numerics.GaussLegendre;
import org.helifit.numerics.Range;
import org.helifit.numerics.Vectors;
import org.helifit.study.card.CampaignCard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NloTablesTest {
  private static final EventSampling SMALL = TestTables.sampling(2, 512, 1);
  private static final GaussLegendre RULE = GaussLegendre.of(24);

  @Test
  void aTableHasTheSameBytesWhateverSharesItsPass() {
    TableJob all = NloTables.jobs(TestTables.everyPoint(), SMALL).get(1);
    double[][] shared = all.compute();
    for (NloPoint point : List.of(JET, PION, DIJET, ASYMMETRIC_DIJET)) {
      List<TableJob> alone = NloTables.jobs(List.of(point), SMALL);
      double[][] expected = Arrays.copyOfRange(shared, all.rowOf(point), all.rowOf(point) + 2);
      assertThat(Arrays.deepEquals(alone.get(1).compute(), expected)).as("%s", point).isTrue();
      assertThat(Arrays.deepEquals(alone.get(0).compute(), expected))
          .as("another scramble")
          .isFalse();
    }
  }

  @Test
  void aJobTravelsAsJsonAndItsKeyFollowsItsWork() throws IOException {
    List<NloPoint> points = new ArrayList<>(TestTables.TOY);
    TableJob job = NloTables.jobs(points, SMALL).get(0);
    ObjectMapper mapper = new ObjectMapper();
    assertThat(mapper.readValue(mapper.writeValueAsString(job), TableJob.class)).isEqualTo(job);

    Collections.reverse(points);
    points.add(new Jet(510, JET.radius(), 40, Range.at(0)));
    assertThat(NloTables.jobs(points, SMALL).get(0).key()).isEqualTo(job.key());
    assertThat(
            Stream.of(
                    job,
                    NloTables.jobs(points, SMALL).get(1),
                    NloTables.jobs(points, TestTables.sampling(2, 512, 2)).get(0),
                    NloTables.jobs(List.of(JET), SMALL).get(0))
                .map(TableJob::key))
        .doesNotHaveDuplicates();
  }

  @Test
  void theMatrixGivesTheCrossSectionOfAnyParameters() {
    var card = CampaignCard.defaults(List.of("model=dglap")).base().card();
    EvolvedInputs inputs = ((CollinearModel) card.plan(new Extent(1, 1)).solve()).at(100);
    double[] parameters = new Random(1).doubles(inputs.partons(0.1)[0].length, -1, 1).toArray();
    for (NloPoint point : TestTables.TOY) {
      NloCrossSection section = TestTables.toy(TestTables.standard(), point, 1.5, true);
      double direct =
          section
              .polarized(logX -> Vectors.times(inputs.partons(Math.exp(logX)), parameters))
              .mean();
      assertThat(QuadraticForm.of(section.polarizedMatrix(inputs::partons)).at(parameters))
          .isCloseTo(direct, withinPercentage(1e-7));
    }
  }

  @Test
  void theLeastXIsTheLeastThatIsRead() {
    for (NloPoint point : TestTables.TOY) {
      DoubleSummaryStatistics read = new DoubleSummaryStatistics();
      TestTables.toy(TestTables.standard(), point, 1, true)
          .unpolarized(
              logX -> {
                read.accept(Math.exp(logX));
                return ToyPartons.unpolarized(logX);
              });
      assertThat(read.getMin()).isCloseTo(point.leastX(), withinPercentage(1e-9));
      assertThat(read.getMax()).isLessThan(1);
    }
  }

  /** This covers the lattice, the rules for eta and z, and the flavours, far from the data too. */
  @ParameterizedTest
  @CsvSource({
    "200, 15, 0.3, 0.3",
    "200, 15, -0.02, 0.05",
    "510, 8, -1, 4",
    "200, 25, -3, -1",
    "200, 10.8, 0.8, 2",
    "510, 100, -0.5, 0.5",
    "510, 5.37, 3.15, 3.9",
    "7000, 5, 2, 4.5"
  })
  void theLoIsThatOfADirectIntegration(double energy, double pT, double from, double to) {
    Range eta = new Range(from, to);
    Jet jet = new Jet(energy, 0.6, pT, eta);
    NeutralPion hadron = new NeutralPion(energy, pT, eta);
    double[] one = Vectors.of(Flavours.COUNT, parton -> 1);
    double expectedJet = mean(jet, eta, y -> partonAtLo(energy, pT, y, one));
    double expectedHadron =
        mean(
            hadron,
            eta,
            y ->
                integral(
                    Math.log(Math.max(NeutralPion.LEAST_Z, 2 * pT * Math.cosh(y) / energy)),
                    0,
                    logZ ->
                        Math.exp(-logZ)
                            * partonAtLo(
                                energy, pT * Math.exp(-logZ), y, ToyPartons.fragmentation(logZ))));
    assertThat(List.of(jet.caveat(), hadron.caveat())).containsOnly(Optional.empty());
    assertThat(lo(jet)).isCloseTo(expectedJet, withinPercentage(0.3));
    assertThat(lo(hadron)).isCloseTo(expectedHadron, withinPercentage(1));
  }

  @Test
  void aDijetInRangesThatOverlapCountsOnce() {
    Range left = new Range(-0.5, 0.2);
    Range right = new Range(0.2, 1);
    Range whole = new Range(-0.5, 1);
    List<Dijet> points =
        List.of(dijet(left, whole), dijet(left, left), dijet(left, right), dijet(right, left));
    NloTables tables = TestTables.compute(points, SMALL);
    double[] sigma =
        Vectors.of(
            points,
            point ->
                TestTables.toy(tables, point, 1, true).unpolarized(ToyPartons::unpolarized).mean());
    assertThat(sigma[0]).isCloseTo(sigma[1] + sigma[2], withinPercentage(1e-6));
    assertThat(sigma[3]).isCloseTo(sigma[2], withinPercentage(1e-6));
  }

  @Test
  void aPointWithoutItsTableOrItsFragmentationIsRefused() {
    NloScale scale = new NloScale(100, 0.2, true);
    assertThatThrownBy(() -> TestTables.standard().at(new Jet(200, 0.7, 10, Range.at(0)), scale))
        .hasMessageContaining("no table");
    assertThatThrownBy(() -> TestTables.standard().at(PION, scale))
        .hasMessageContaining("needs fragmentation functions");
    assertThatThrownBy(() -> NloTables.jobs(List.of(new NeutralPion(200, 101, Range.at(0))), SMALL))
        .hasMessageContaining("cannot occur");
  }

  private static Dijet dijet(Range first, Range second) {
    return new Dijet(200, 30, new DijetCuts(0.6, first, second, 8, 6, 9, 120));
  }

  private static double lo(NloPoint point) {
    return TestTables.toy(TestTables.standard(), point, 1, false)
        .unpolarized(ToyPartons::unpolarized)
        .mean();
  }

  private static double mean(NloPoint point, Range eta, DoubleUnaryOperator function) {
    double most = TableReach.mostEta(point.energy(), point.hardScale());
    return eta.lower() == eta.upper()
        ? function.applyAsDouble(eta.lower())
        : integral(Math.max(-most, eta.lower()), Math.min(most, eta.upper()), function)
            / (eta.upper() - eta.lower());
  }

  private static double integral(double from, double to, DoubleUnaryOperator function) {
    return (to - from)
        * Vectors.dot(
            RULE.weights(),
            Vectors.of(
                RULE.nodes().length,
                i -> function.applyAsDouble(from + (to - from) * RULE.nodes()[i])));
  }

  /** The textbook's d sigma / (dpT d eta) of a parton, weighted by its flavour, in pb/GeV. */
  private static double partonAtLo(double energy, double pT, double eta, double[] weights) {
    double x0 = pT / energy;
    double[] d = Vectors.of(6, q -> (weights[Flavours.index(q)] + weights[Flavours.index(-q)]) / 2);
    return integral(
        -Math.log(1 / x0 - Math.exp(-eta)),
        Math.log(1 / x0 - Math.exp(eta)),
        recoil -> {
          double x1 = x0 * (Math.exp(eta) + Math.exp(recoil));
          double x2 = x0 * (Math.exp(-eta) + Math.exp(-recoil));
          double t = -1 / (1 + Math.exp(eta - recoil));
          double[] first = ToyPartons.unpolarized(Math.log(x1));
          double[] second = ToyPartons.unpolarized(Math.log(x2));
          double sum = 0;
          for (int a = -3; a <= 3; a++) {
            for (int b = -3; b <= 3; b++) {
              sum +=
                  first[Flavours.index(a)]
                      * second[Flavours.index(b)]
                      * scattering(a, b, t, -1 - t, d);
            }
          }
          double s = x1 * x2 * energy * energy;
          return 0.3893794e9
              * 2
              * pT
              * Math.PI
              * ToyPartons.ALPHA_S
              * ToyPartons.ALPHA_S
              / (s * s)
              * sum;
        });
  }

  /** The squared amplitudes of Combridge, Kripfganz and Ranft, times the weight d of parton 3. */
  private static double scattering(int a, int b, double t, double u, double[] d) {
    double quarks = d[1] + d[2] + d[3] + d[4] + d[5];
    double squares = t * t + u * u;
    if (a == 0 && b == 0) {
      return 4.5 * (3 - t * u - u / (t * t) - t / (u * u)) * d[0]
          + 2 * quarks * squares * (1 / (6 * t * u) - 3.0 / 8);
    }
    double ofA = d[Math.abs(a)];
    double ofB = d[Math.abs(b)];
    if (a == 0 || b == 0) {
      return (1 + u * u) * (1 / (t * t) - 4 / (9 * u)) * ofA
          + (1 + t * t) * (1 / (u * u) - 4 / (9 * t)) * ofB;
    }
    double exchange = 4.0 / 9 * ((1 + u * u) / (t * t) * ofA + (1 + t * t) / (u * u) * ofB);
    if (a == -b) {
      return exchange
          - 8.0 / 27 * (u * u / t + t * t / u) * ofA
          + 8.0 / 9 * squares * quarks
          + squares * (32 / (27 * t * u) - 8.0 / 3) * d[0];
    }
    return a == b ? exchange - 8 / (27 * t * u) * ofA : exchange;
  }
}
