package org.helifit.format.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.helifit.Outside;
import org.helifit.error.InputException;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.Errors;
import org.helifit.process.Hadron;
import org.helifit.process.Observable;
import org.helifit.process.Probe;
import org.helifit.process.Probes;
import org.helifit.process.Tagging;
import org.helifit.process.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HepDataTest {
  private static final String KINDS = "errors.sys_2 = correlated";
  private static final List<DataPoint> EXPECTED =
      List.of(point(0.014, 2.5, 0.5, 0.04), point(0.055, 7, -0.25, -0.04));

  @TempDir Path folder;

  private static DataPoint point(double x, double q2, double value, double shift) {
    Tagging tagging = new Tagging(Hadron.PION_MINUS, 0.2, 0.85);
    Probe probe = Probes.lepton(Observable.A1, Target.DEUTERON, x, q2, 160.0, tagging);
    return new DataPoint(probe, value, new Errors(0.02, 0.03, 0, Map.of("sys_2", shift)), "");
  }

  private LoadedData read(String name, String text, String... keys) {
    return Sources.read(Sources.write(folder.resolve(name), text), keys);
  }

  @Test
  void everyLayoutGivesTheSamePoints() {
    Map.of("t.yaml", Samples.YAML, "t.json", Samples.JSON, "t.csv", Samples.CSV)
        .forEach(
            (name, text) -> {
              LoadedData data = read(name, text, KINDS);
              assertThat(Sources.points(data)).as(name).isEqualTo(EXPECTED);
              assertThat(data.sets()).extracting(DataSet::id).containsExactly("t");
              assertThat(String.join("\n", data.notes()))
                  .contains("1 row without a value", "unequal sides", "'sys_1' as uncorrelated");
              assertThat(Sources.points(read("download", text, KINDS))).isEqualTo(EXPECTED);
            });
    assertThat(read("t.csv", Samples.CSV).sets().get(0).reference())
        .isEqualTo("doi:10.0000/hepdata.1.v1/t1");
  }

  @Test
  void aSubmissionGivesItsAsymmetryHoweverItIsPacked() throws IOException {
    Samples.submission("ins1/").forEach((name, text) -> Sources.write(folder.resolve(name), text));
    String single =
        Samples.SUBMISSION
            .replace("data_file: data1.yaml\n", Samples.YAML)
            .replace("data_file: data2.yaml\n", Samples.YAML.replace("A1", "G1"));
    for (Path path :
        List.of(
            folder.resolve("ins1"),
            folder.resolve("ins1/submission.yaml"),
            Sources.write(folder.resolve("ins1.yaml"), single),
            Files.write(folder.resolve("ins1.zip"), Samples.zip(Samples.submission(""))),
            Files.write(folder.resolve("ins1.tar"), Samples.tar(Samples.submission("./"), false)),
            Files.write(folder.resolve("ins1.tar.gz"), Samples.tar(Samples.submission("a/"), true)),
            Files.write(
                folder.resolve("ins1.tgz"),
                Samples.tar(
                    Map.of(
                        "a/Table1.csv",
                        Samples.CSV,
                        "a/Table2.csv",
                        Samples.CSV.replace("A1", "G1").replace("e 1", "e 2")),
                    true)))) {
      LoadedData data = Sources.read(path, KINDS);
      assertThat(Sources.points(data)).as("%s", path).isEqualTo(EXPECTED);
      assertThat(data.sets()).extracting(DataSet::id).containsExactly("ins1-Table1");
      assertThat(data.notes()).anyMatch(note -> note.contains("('G1') in favour of A1"));
      assertThat(Sources.points(Sources.read(path, "table = 2")))
          .hasSize(2)
          .allMatch(point -> point.probe().observable() == Observable.G1);
    }
  }

  @Test
  void tablesThatMayHoldTheSameEventsMustBeChosen() {
    Samples.submission("").forEach((name, text) -> Sources.write(folder.resolve(name), text));
    Sources.write(folder.resolve("data2.yaml"), Samples.YAML);
    assertThatThrownBy(() -> Sources.read(folder)).hasMessageContaining("table = [\"Table 1\"]");
    assertThat(Sources.read(folder, "table = [Table 1, Table 2]").sets()).hasSize(2);
    Sources.write(folder.resolve("data2.yaml"), Samples.YAML.replace("PI-", "K+"));
    assertThat(Sources.read(folder).sets()).hasSize(2);
  }

  @Test
  void aSubmissionReadsNothingOutsideItself() {
    Sources.write(folder.resolve("data1.yaml"), Samples.YAML);
    String listing = Samples.SUBMISSION.replace("data1", "../data1");
    assertThatThrownBy(() -> read("inner/submission.yaml", listing))
        .hasMessageContaining("'../data1.yaml' is not beside it");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          DEUT       | NUCLEON  | target = p            | target = d
          PI-        | PI       | hadron = "pi+"        | hadron = pi-
          name: Z    | name: W  | z = [LOW, HIGH]       | z = [0.2, 0.85]
          MEAN(Q**2) | virtuality | columns.q2 = "NAME" | columns.q2 = virtuality
          name: A1   | name: ASYM | columns.value = "NAME", observable = A1 | columns.value = ASYM, observable = A1
          name: PLAB | name: Q2 | columns.q2 = "NAME"   | columns.q2 = 1, beam-energy = 160
          """)
  void whatCannotBeInferredIsAskedFor(String clear, String unclear, String asked, String answer) {
    String text = Samples.YAML.replace(clear, unclear);
    assertThatThrownBy(() -> read("t.yaml", text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("t.yaml", asked);
    assertThat(Sources.points(read("t.yaml", text, KINDS, answer))).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          , {value: 7}]   | ]                   | 'A1' has 3 values, but
          symerror: 6%    | size: 6%            | :19: an error needs
          symerror: 6%    | symerror: six       | :16: column 'sys_1' has 'six'
          value: 0.5      | value: .nan         | :16: column 'A1' has '.nan'
          - value: '-'    | `  value: '-'`      | :21: the key 'value' is there twice
          label: stat     | label: total        | cannot tell how the error 'total' enters
          GEV**2          | MeV**2              | :8: the unit of
          {name: A1}      | {name: A1           | not valid YAML
          """)
  void aFaultIsNamed(String right, String wrong, String message) {
    assertThatThrownBy(() -> read("t.yaml", Samples.YAML.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aBinWithoutAMeanGivesItsMiddle() {
    LoadedData data = read("t.yaml", Samples.YAML.replaceAll(", value: 0\\.0\\d+}", "}"));
    assertThat(Sources.points(data)).extracting(p -> p.probe().x()).containsExactly(0.015, 0.06);
    assertThat(data.notes()).anyMatch(note -> note.contains("middle of each bin"));
  }

  @Test
  void compassDeuteronIsTheBuiltinSet() {
    DataSet read = Sources.read(Outside.path("hepdata/compass-d.yaml")).sets().get(0);
    assertThat(read.points()).hasSize(15);
    // The built-in data end at x = 0.3.
    assertThat(Sources.points(List.of(read.filter(point -> point.probe().x() < 0.3))))
        .isEqualTo(Sources.points(List.of(Sources.set(Sources.builtin(), "compass-2017-d-a1"))));
  }

  @Test
  void everyPublishedTableIsReadOrDeclined() {
    LoadedData data = Sources.read(Outside.path("hepdata"));
    assertThat(data.sets())
        .extracting(
            set -> {
              Probe probe = set.points().get(0).probe();
              return String.join(" ", set.id(), probe.observable().label(), probe.target().label())
                  + (" " + set.points().size() + " " + Probes.beamEnergy(probe));
            })
        .containsExactly(
            "compass-d A1 d 15 160.0",
            "compass-p A1 p 17 200.0",
            "e155-p g1/F1 p 3 48.35",
            "e155-n g1/F1 n 3 48.35",
            "emc g1 p 10 null",
            "hermes-p g1 p 15 27.5",
            "hermes-d g1 d 15 27.5");
    assertThat(Sources.set(data, "e155-n").points()).allMatch(point -> point.probe().x() == 0.125);
    assertThat(data.notes())
        .anyMatch(note -> note.contains("correlations.yaml: skipped: a matrix"));
  }

  @Test
  void theCardMakesAPercentageAScaleError() {
    String label = "sys,Normalisation uncertainty due to errors in polarisation and F2 value";
    Path emc = Outside.path("hepdata/emc.yaml");
    assertThat(Sources.points(Sources.read(emc, "errors { \"" + label + "\" = scale }")))
        .allMatch(point -> point.errors().scale() == 0.14);
    DataPoint plain = Sources.points(Sources.read(emc)).get(0);
    assertThat(plain.errors().scale()).isZero();
    assertThat(plain.errors().systematic())
        .isCloseTo(Math.hypot(0.106, 0.14 * plain.value()), within(1e-15));
  }

  @Test
  void hermesMatrixGoesWithItsProtonSet() {
    Path table = Outside.path("hepdata/hermes.yaml");
    String key =
        "correlations = " + Sources.quoted(Outside.path("hepdata/hermes-p-correlations.yaml"));
    double[][] matrix = Sources.correlation(Sources.read(table, key, "target = p").sets().get(0));
    assertThat(matrix).hasDimensions(15, 15);
    for (int i = 1; i < 15; i++) {
      // Unfolding anticorrelates neighbouring bins.
      assertThat(matrix[i][i - 1]).isBetween(-0.5, -0.1);
    }
    assertThatThrownBy(() -> Sources.read(table, key)).hasMessageContaining("belong to one set");
    assertThatThrownBy(() -> Sources.read(table, key, "target = d"))
        .hasMessageContaining("0 matrices for the target d");
  }
}
