package org.helifit.process.nlo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.helifit.numerics.Range;
import org.junit.jupiter.api.Test;

class NloPointTest {
  private static final Range CENTRAL = new Range(-0.8, 0.8);
  private static final Range ENDCAP = new Range(0.8, 1.8);

  private static Dijet dijet(double mass, double leading, double second) {
    return new Dijet(200, mass, new DijetCuts(0.6, CENTRAL, CENTRAL, leading, second, 9, 120));
  }

  private static Dijet dijet(double mass, Range first, Range second, double maxDeltaEta) {
    return new Dijet(200, mass, new DijetCuts(0.6, first, second, 8, 6, maxDeltaEta, 120));
  }

  @Test
  void thePointsOfRhicRaiseNoDoubt() {
    for (NloPoint point : TestTables.everyPoint()) {
      assertThat(point.canOccur()).as("%s", point).isTrue();
      assertThat(point.caveat()).as("%s", point).isEmpty();
      assertThat(!(point instanceof Dijet dijet) || dijet.hasPhaseSpace()).isTrue();
    }
  }

  @Test
  void whatCannotOccurIsTold() {
    assertThat(
            List.<NloPoint>of(
                new Jet(200, 0.6, 60, new Range(2, 3)),
                new Jet(200, 0, 10, CENTRAL),
                new Jet(200, 3.2, 10, CENTRAL),
                new Jet(200, 0.6, 10, new Range(1, 0)),
                new Jet(200, 0.6, Double.NaN, CENTRAL),
                new NeutralPion(200, -1, CENTRAL),
                new NeutralPion(200, 100, CENTRAL),
                dijet(200, 8, 6),
                dijet(90, ENDCAP, ENDCAP, 9),
                dijet(30, Range.at(0), CENTRAL, 9)))
        .noneMatch(NloPoint::canOccur);
    assertThat(
            List.<NloPoint>of(new Jet(200, 0.6, 60, new Range(0, 3)), dijet(89, ENDCAP, ENDCAP, 9)))
        .allMatch(NloPoint::canOccur);
  }

  @Test
  void cutsLeavePhaseSpaceExactlyIfTheLoIsNotZero() {
    Range backward = new Range(-1.8, -0.8);
    List<Dijet> points =
        List.of(
            dijet(15.9, 8, 6),
            dijet(16.5, 8, 6),
            dijet(16.5, 6, 9),
            dijet(21, backward, ENDCAP, 9),
            dijet(22.5, backward, ENDCAP, 9),
            dijet(40, backward, ENDCAP, 1.6),
            dijet(40, backward, ENDCAP, 1.7));
    NloTables tables = TestTables.compute(points, TestTables.sampling(2, 512, 1));
    assertThat(points.stream().map(Dijet::hasPhaseSpace))
        .containsExactly(false, true, false, false, true, false, true);
    for (Dijet point : points) {
      double lo = crossSection(tables, point, false);
      assertThat(lo != 0).as("%s", point).isEqualTo(point.hasPhaseSpace());
    }
  }

  @Test
  void aSwampedDijetIsToldBeforeItsTableShowsIt() {
    Dijet sound = dijet(24, 8, 6);
    Dijet symmetric = dijet(19.5, 8, 8);
    Dijet atThreshold = dijet(16.5, 8, 6);
    Dijet backToBack = new Dijet(200, 24, new DijetCuts(0.6, CENTRAL, CENTRAL, 8, 6, 9, 175));
    List<Dijet> points = List.of(sound, symmetric, atThreshold, backToBack);
    assertThat(points.stream().map(Dijet::swampedByItsCuts))
        .containsExactly(false, true, true, false);
    assertThat(dijet(40, 8, 8).swampedByItsCuts()).as("symmetric cuts that cut nothing").isFalse();

    NloTables tables = TestTables.compute(points, TestTables.sampling(2, 4096, 1));
    for (Dijet point : points) {
      double k = crossSection(tables, point, true) / crossSection(tables, point, false);
      assertThat(point.caveat().isEmpty())
          .as("%s with NLO / LO = %s", point, k)
          .isEqualTo(k > 1 && k < 2);
    }
  }

  private static double crossSection(NloTables tables, Dijet point, boolean nlo) {
    return TestTables.toy(tables, point, 1, nlo).unpolarized(ToyPartons::unpolarized).mean();
  }

  @Test
  void theEdgesOfTheTablesGetACaveat() {
    assertThat(new Jet(200, 0.6, 70, CENTRAL).caveat()).contains(TableReach.TOO_NEAR_THE_EDGE);
    assertThat(new NeutralPion(200, 50, CENTRAL).caveat()).contains(TableReach.TOO_NEAR_THE_EDGE);
    assertThat(dijet(70, ENDCAP, ENDCAP, 9).caveat()).contains(TableReach.TOO_NEAR_THE_EDGE);
    assertThat(new NeutralPion(13000, 2, new Range(2, 5)).caveat()).contains(TableReach.TOO_SOFT);
  }
}
