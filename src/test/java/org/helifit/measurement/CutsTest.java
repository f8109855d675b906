package org.helifit.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigValueFactory;
import java.util.List;
import java.util.Map;
import org.helifit.Outside;
import org.helifit.format.data.DataReader;
import org.helifit.format.data.source.DataSource;
import org.helifit.process.KinematicCuts;
import org.helifit.process.Observable;
import org.helifit.process.Probes;
import org.helifit.process.Target;
import org.junit.jupiter.api.Test;

class CutsTest {
  private static final Cuts CUTS =
      new Cuts(
          new KinematicCuts(0.1, 1.69, Double.POSITIVE_INFINITY, 0, 8, 0, 0, false), List.of());

  private static DataPoint point(double x, double q2, double error) {
    var probe = Probes.lepton(Observable.A1, Target.PROTON, x, q2, 190.0, null);
    return new DataPoint(probe, x, new Errors(error, 0, 0, Map.of()), "table.csv:7");
  }

  private static List<DataSet> set(DataPoint... points) {
    return List.of(new DataSet("table", "SMC", "", List.of(points)));
  }

  @Test
  void boundsAreStrictAndLossesAreExplained() {
    var selection = CUTS.apply(set(point(0.1, 5, 1), point(0.05, 1.69, 0), point(0.05, 20, 1)));
    assertThat(selection.points()).isEqualTo(1);
    assertThat(selection.notes())
        .containsExactly("table: 1 of 3 points kept; 1 cut at x >= 0.1, 1 cut at Q2 <= 1.69");
  }

  @Test
  void theLossesOfManySetsAreOneLine() {
    List<DataSet> world =
        DataReader.read(
                List.of(DataSource.from(ConfigValueFactory.fromAnyRef("builtin-world"))),
                probe -> true)
            .sets();
    assertThat(new Cuts(CUTS.kinematic(), List.of("EMC")).apply(world).notes())
        .singleElement()
        .asString()
        .matches(
            "\\d+ of 805 points kept; \\d+ left out by data.exclude, \\d+ cut at x >= 0.1, .*");
  }

  @Test
  void onlyTheSmallXModelBlamesX0ForAnEmptyFit() {
    assertThat(CUTS.nothingLeft()).hasMessageContaining("evolution.x0");
    assertThat(new Cuts(new KinematicCuts(1, 1.69, 100, 4, 8, 0, 0, true), List.of()).nothingLeft())
        .hasMessageContaining("data.q2-min")
        .hasMessageNotContaining("x0");
  }

  @Test
  void aFittedPointNeedsAnErrorAndItsBeamEnergy() {
    assertThatThrownBy(() -> CUTS.apply(set(point(0.05, 5, 0))))
        .hasMessageStartingWith("table.csv:7: the uncorrelated error is zero");
    var probe = Probes.lepton(Observable.A_PARALLEL, Target.PROTON, 0.05, 5, null, null);
    assertThatThrownBy(
            () -> CUTS.apply(set(new DataPoint(probe, 0, new Errors(1, 0, 0, Map.of()), "t:2"))))
        .hasMessageStartingWith("t:2: A_par needs a beam energy");
  }

  @Test
  void exclusionsNameSetsOrExperiments() {
    var sets = set(point(0.05, 5, 1));
    assertThat(
            new Cuts(new KinematicCuts(0.1, 1, 100, 0, 8, 0, 0, false), List.of("SMC"))
                .apply(sets)
                .sets())
        .isEmpty();
    assertThatThrownBy(
            () ->
                new Cuts(new KinematicCuts(0.1, 1, 100, 0, 8, 0, 0, false), List.of("tabel"))
                    .apply(sets))
        .hasMessageContaining("did you mean 'table'");
  }

  @Test
  void suspiciousTablesAreWarnedOf() {
    var points = List.of(point(0.005, 10, 1), point(0.05, 10, 1), point(0.07, 10, 1));
    var sets =
        List.of(new DataSet("a", "", "", points), new DataSet("b", "", "", points.subList(1, 3)));
    assertThat(DataWarnings.of(sets))
        .satisfiesExactly(
            warning -> assertThat(warning).startsWith("a: 1 of 3 points have y > 1"),
            warning -> assertThat(warning).startsWith("a: all points have Q2 = 10"),
            warning -> assertThat(warning).startsWith("b: 2 points duplicate those of a"));
  }

  @Test
  void setsAtOneCommonScaleGetOneWarning() {
    var first = List.of(point(0.04, 10, 1), point(0.05, 10, 1), point(0.07, 10, 1));
    var second = List.of(point(0.06, 10, 1), point(0.08, 10, 1), point(0.09, 10, 1));
    assertThat(
            DataWarnings.of(
                List.of(new DataSet("a", "", "", first), new DataSet("b", "", "", second))))
        .singleElement()
        .asString()
        .startsWith("a, b: all points have Q2 = 10");
  }

  @Test
  void jamsTablesAtOneCommonScaleGetOneWarning() {
    var sets =
        DataReader.read(
                List.of(
                    DataSource.from(
                        ConfigValueFactory.fromAnyRef(Outside.path("jam-data").toString()))),
                anyProbe -> true)
            .sets();
    assertThat(DataWarnings.of(sets))
        .filteredOn(warning -> warning.contains("all points have Q2 = 10"))
        .singleElement()
        .asString()
        .startsWith("20000, 20001, 20002, 20003: ");
  }
}
