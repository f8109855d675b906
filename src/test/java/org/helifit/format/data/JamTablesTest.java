package org.helifit.format.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Iterator;
import java.util.List;
import org.helifit.Outside;
import org.helifit.Reference;
import org.helifit.error.InputException;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.process.Hadron;
import org.helifit.process.Observable;
import org.helifit.process.Probes;
import org.helifit.process.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JamTablesTest {
  private static LoadedData table(String name) {
    return Sources.read(Outside.path("jam-data/" + name + ".xlsx"));
  }

  @Test
  void thePapersTablesGiveItsPointsInOrder() {
    LoadedData data = Sources.read(Outside.path("jam-data"));
    assertThat(data.sets()).hasSize(44);
    assertThat(data.files()).hasSize(44);
    assertThat(data.notes()).isEmpty();
    List<String[]> rows = Reference.rows(Reference.path("jam-predictions.csv"));
    Iterator<String[]> expected = rows.subList(1, 227).iterator();
    for (DataSet set : data.sets()) {
      for (DataPoint point : set.filter(Sources::passesDefaultCuts).points()) {
        String[] row = expected.next();
        assertThat(set.id()).isEqualTo(row[0]);
        assertThat(point.probe().x()).isCloseTo(Double.valueOf(row[1]), withinPercentage(1e-3));
        assertThat(point.probe().q2()).isCloseTo(Double.valueOf(row[2]), withinPercentage(1e-3));
      }
    }
    assertThat(expected).isExhausted();
  }

  @Test
  void theBareSystematicIsReplacedByItsParts() {
    List<DataPoint> builtin = Sources.set(Sources.builtin(), "compass-2017-d-a1").points();
    List<DataPoint> jam = Sources.points(table("10001"));
    // Above x = 0.1, where the fit does not reach, the two sources differ in a last digit.
    for (int i = 0; builtin.get(i).probe().x() < 0.1; i++) {
      DataPoint point = jam.get(i);
      assertThat(point.errors().scale()).isEqualTo(0.08);
      assertThat(point.errors().statistical()).isEqualTo(builtin.get(i).errors().statistical());
      assertThat(Math.hypot(point.errors().systematic(), 0.08 * point.value()))
          .isCloseTo(builtin.get(i).errors().systematic(), within(1e-12));
    }
  }

  @Test
  void aZeroValueHasTheScaleErrorOfItsTable() {
    assertThat(Sources.points(table("10021")))
        .anyMatch(point -> point.value() == 0)
        .allMatch(point -> point.errors().scale() == 0.049)
        .allMatch(point -> point.probe().observable() == Observable.A_PARALLEL);
  }

  @Test
  void namesTargetsHadronsAndSources() {
    assertThat(Sources.points(table("10004")).get(0).errors().correlated())
        .containsOnlyKeys("K_c", "f_c", "R_c");
    assertThat(Sources.points(table("10025")))
        .allMatch(point -> point.probe().target() == Target.HELIUM3)
        .allMatch(point -> Probes.beamEnergy(point.probe()) == 48.3);
    assertThat(Sources.points(table("20014")))
        .allMatch(point -> Probes.tagging(point.probe()).hadron() == Hadron.KAON_SUM)
        .noneMatch(point -> Probes.tagging(point.probe()).isRange());
  }

  @ParameterizedTest
  @CsvSource({
    "1000, no column of measured values",
    "1001, no column of measured values",
    "ATHENA_ALL_EP, no column of measured values",
    "10008, only 23 rows of 'A2'",
    "10023, only 50 rows of 'Ape'"
  })
  void tablesWithoutAUsableObservableAreDeclined(String name, String reason) {
    var file = Outside.path("jam-other/" + name + ".xlsx");
    assertThatThrownBy(() -> Sources.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void inAFolderTheyAreSkippedWithANote() {
    LoadedData data = Sources.read(Outside.path("jam-other"));
    assertThat(data.sets()).extracting(DataSet::id).containsExactly("10032");
    assertThat(Sources.points(data)).hasSize(35);
    assertThat(data.notes()).hasSize(5).allMatch(note -> note.contains("skipped"));
  }
}
