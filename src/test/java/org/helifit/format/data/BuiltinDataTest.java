package org.helifit.format.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.helifit.Reference;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.Errors;
import org.helifit.measurement.SharedError;
import org.helifit.process.Hadron;
import org.helifit.process.Observable;
import org.helifit.process.Probes;
import org.helifit.process.Tagging;
import org.helifit.process.Target;
import org.helifit.study.card.CampaignCard;
import org.junit.jupiter.api.Test;

class BuiltinDataTest {
  private static final LoadedData DATA = Sources.builtin();

  @Test
  void hasThePublishedPoints() {
    assertThat(DATA.sets())
        .hasSize(31)
        .allMatch(set -> set.reference().startsWith("Phys") || set.reference().startsWith("Nucl"));
    assertThat(Sources.points(DATA)).hasSize(446);
    assertThat(Sources.points(DATA)).filteredOn(Sources::passesDefaultCuts).hasSize(172);
    assertThat(DATA.notes()).isEmpty();
    assertThat(DATA.files()).isEmpty();
    assertThat(DATA.sets().get(0).points().get(0))
        .isEqualTo(
            new DataPoint(
                Probes.lepton(Observable.A1, Target.HELIUM3, 0.035, 1.1, null, null),
                -0.0264,
                new Errors(0.0168, 0.0054, 0, Map.of()),
                "builtin/points.csv:2"));
    assertThat(Probes.tagging(Sources.set(DATA, "hermes-2005-p-piplus").points().get(0).probe()))
        .isEqualTo(new Tagging(Hadron.PION_PLUS, 0.2, 0.8));
  }

  @Test
  void takesTheScaleErrorOutOfTheSystematicOnlyWhereItIsIncluded() {
    List<String[]> rows = Reference.rows(Path.of("data/points.csv"));
    for (var entry : Map.of("hermes-2007-p-apar", 0.052, "emc-1989-p-a1", 0.0).entrySet()) {
      DataSet set = Sources.set(DATA, entry.getKey());
      List<String[]> own = rows.stream().filter(row -> row[0].equals(set.id())).toList();
      for (int i = 0; i < own.size(); i++) {
        double published = Double.parseDouble(own.get(i)[5]);
        double part = entry.getValue() * Double.parseDouble(own.get(i)[3]);
        assertThat(set.points().get(i).errors().systematic())
            .isCloseTo(Math.sqrt(Math.max(0, published * published - part * part)), within(1e-15));
      }
    }
    assertThat(Sources.set(DATA, "emc-1989-p-a1").points())
        .allMatch(point -> point.errors().scale() == 0.096);
  }

  @Test
  void aCopyReadsAsItsFolderOrItsPoints() {
    for (String path : List.of("data", "data/points.csv")) {
      LoadedData copy = Sources.read(Path.of(path));
      assertThat(Sources.points(copy)).isEqualTo(Sources.points(DATA));
      assertThat(copy.files())
          .containsExactly(Path.of("data/points.csv"), Path.of("data/datasets.csv"));
    }
  }

  @Test
  void theWorldDataContinueThemToLargeX() {
    LoadedData world = Sources.builtin("builtin-world");
    assertThat(world.sets()).hasSize(37).allMatch(set -> !set.reference().isEmpty());
    assertThat(Sources.points(world)).hasSize(805);
    assertThat(world.notes()).isEmpty();
    for (DataSet set : DATA.sets()) {
      assertThat(Sources.points(List.of(Sources.set(world, set.id()))))
          .startsWith(Sources.points(List.of(set)).toArray(DataPoint[]::new));
    }
  }

  @Test
  void revisionTwoAddsScaleErrorsAndSharesThoseOfHermes() {
    var card = CampaignCard.defaults(List.of("data.sets=builtin-world")).base().card().data();
    LoadedData first = DataReader.read(card.sources(), probe -> true);
    LoadedData second = card.read(card.sources());
    DataPoint before = Sources.set(first, "compass-2010-p-a1").points().get(8);
    Errors after = Sources.set(second, "compass-2010-p-a1").points().get(8).errors();
    assertThat(before.errors().scale()).isZero();
    assertThat(after.scale()).isEqualTo(0.06);
    assertThat(Math.hypot(after.systematic(), 0.06 * before.value()))
        .isCloseTo(before.errors().systematic(), within(1e-12));
    for (String id : List.of("hermes-2007-p-a1", "hermes-2007-p-apar")) {
      Errors shared = Sources.set(second, id).points().get(3).errors();
      assertThat(shared.shared())
          .containsExactly(new SharedError("hermes-2007-p-apar", 0.052, true));
      assertThat(shared.scale()).isZero();
      assertThat(shared.systematic())
          .isEqualTo(Sources.set(first, id).points().get(3).errors().systematic());
    }
  }
}
