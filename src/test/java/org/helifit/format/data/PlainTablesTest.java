package org.helifit.format.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlainTablesTest {
  private static final String HEADER = "x,Q2,value,stat,syst,target,obs\n";
  private static final String ROWS =
      "0.01,2.5,-0.05,0.02,0.004,p,A1\n0.04,6,0.125,0.03,0.01,p,A1\n";
  private static final String CLEAN = HEADER + ROWS;
  private static final String BARE = "0.01 2.5 -0.05 0.02 0.004\n0.04 6 0.125 0.03 0.01\n";
  private static final List<DataPoint> EXPECTED =
      List.of(point(0.01, 2.5, -0.05, 0.02, 0.004), point(0.04, 6, 0.125, 0.03, 0.01));

  @TempDir Path folder;

  private static DataPoint point(double x, double q2, double value, double stat, double syst) {
    Probe probe = Probes.lepton(Observable.A1, Target.PROTON, x, q2, null, null);
    return new DataPoint(probe, value, new Errors(stat, syst, 0, Map.of()), "");
  }

  private LoadedData read(String text, String... keys) {
    return Sources.read(Sources.write(folder.resolve("table.csv"), text), keys);
  }

  static Stream<String> spellings() {
    return Stream.of(
        "\uFEFF" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        "#: a remark\n" + CLEAN.replace("A1", "\u001b[32mA1\u001b[0m"),
        CLEAN.replace("obs\n", "obs,rad corr\n").replace("A1\n", "A1,0.5\n"),
        CLEAN.replace("\n", "\r").strip(),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(",", "\t\t"),
        CLEAN.replace(",", "   "),
        CLEAN.replace(",", " , "),
        CLEAN.replace(',', '|'),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replaceAll("[^,\n]+", "\"$0\""),
        CLEAN.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\""),
        CLEAN.replace("\n", ",\n") + ",,,,,,,\n",
        CLEAN.replace("-0.05", "\u22125.0D-02").replace("0.125", "+1.25e-1"),
        CLEAN.replace("Q2", "Q**2").replace("value", "VALUE").replace("A1", "a_1"),
        CLEAN.replace("Q2", "$\\langle Q^{2}\\rangle$ [GeV$^2$]").replace("x", "<x>"),
        CLEAN.replace("Q2", "Q\u00b2 (GeV/c)\u00b2").replace("stat", "Stat. error"),
        CLEAN.replace(",", " ").replace("Q2", "Q2 (GeV^2)"),
        CLEAN.replace(",", "   ").replace("stat", "stat error"),
        "A1 vs x, 2007 and 2011\n\n" + CLEAN,
        "sep=,\n# x, Q2 and the \"value\n" + HEADER + ",GeV^2,-,-,-,,\n\n" + ROWS + "# end\n",
        "# made in 2024\n# " + CLEAN.replace(',', ' '),
        HEADER + ROWS.replace("A1\n0", "A1 # first\n" + HEADER + "0"),
        CLEAN.replace("obs\n", "obs,remark\n").replace("A1\n", "A1,\"two\nlines, \"\"a\"\"\"\n"),
        "X,Q2,Value,STAT_U,syst,%sys_u,Target,Obs\n"
            + "0.01,2.5,-0.05,0.02,9,8,P,A1\n0.04,6,0.125,0.03,9,8,P,A1\n",
        "x Q2 A_1^p stat syst\n" + BARE,
        "x Q2 A1p A1p_stat A1p_syst\n" + BARE,
        "x Q2 A1p stat syst g1p stat syst\n" + BARE.replace("\n", " 7 8 9\n"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheSamePoints(String text) {
    LoadedData data = read(text);
    assertThat(Sources.points(data)).isEqualTo(EXPECTED);
    assertThat(data.sets()).extracting(DataSet::id).containsExactly("table");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
  void encodingsAreDetected(String encoding) throws IOException {
    byte[] bytes = CLEAN.replace("Q2", "Q\u00b2").getBytes(Charset.forName(encoding));
    assertThat(Sources.points(Sources.read(Files.write(folder.resolve("t.txt"), bytes))))
        .isEqualTo(EXPECTED);
  }

  @Test
  void aNameInALegacyCodePageNeedsTheCard() throws IOException {
    String name = "\u0414\u0443\u0431\u043d\u0430";
    String text = CLEAN.replace("obs\n", "obs,col\n").replace("A1\n", "A1," + name + "\n");
    Path file = Files.write(folder.resolve("t.csv"), text.getBytes("windows-1251"));
    assertThatThrownBy(() -> Sources.read(file)).hasMessageContainingAll("t.csv:2", "encoding =");
    assertThat(Sources.read(file, "encoding = cp1251").sets().get(0).experiment()).isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0.01,2.5   | 1.01,2.5      | :2: x is '1.01'
          0.01,2.5   | 0.01,0        | :2: q2 is '0'
          0.01,2.5   | #N/A,2.5      | :2: column 'x' has '#N/A'
          0.01,2.5   | ,2.5          | :2: column 'x' is empty
          0.01,2.5   | 0,01,2,5      | :2: 9 cells
          0.01,2.5   | 0.01,"1,250"  | :2: '1,250' is ambiguous
          0.125      | NaN           | :3: column 'value' has 'NaN'
          0.125      | 1e999         | :3: column 'value' has '1e999'
          0.125      | 0.125d        | :3: column 'value' has '0.125d'
          0.125      | "0.125        | :3: a quotation mark
          0.03,      | -0.03,        | :3: the error 'stat' is '-0.03'
          0.03,      | -3%,          | :3: the error 'stat' is '-3%'
          0.03,0.01, | 0.03,         | :3: 6 cells
          0.01,p     | 0.01,NH3      | :3: unknown target 'NH3'
          stat,syst  | a,b           | :1: no column of uncorrelated errors
          syst       | stat          | :1: two columns are named 'stat'
          syst       | total         | :1: cannot tell how the error 'total' enters
          syst       | lumi_unc      | :1: cannot tell how the error 'lumi_unc' enters
          syst       | z             | :2: the table does not give the hadron
          syst       | X             | :1: columns 1 and 5 both give x
          Q2         | Q2 [MeV^2]    | :1: the unit of
          Q2         | scale2        | :1: cannot tell how
          Q2         | QQ            | :1: no column for q2; it has 'x', 'QQ'
          value      | value (%)     | :2: the value is in percent, but the unit of 'stat'
          target     | nucleus       | :2: the table does not give the target
          A1         | A2            | only 2 rows of 'A2'
          """)
  void aFaultIsNamedWithItsLine(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(CLEAN.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("table.csv", message);
  }

  @Test
  void aTableNeedsAHeaderAboveItsRows() {
    assertThatThrownBy(() -> read("")).hasMessageContaining("empty");
    assertThatThrownBy(() -> read(HEADER)).hasMessageContaining("no rows");
    assertThatThrownBy(() -> read(ROWS)).hasMessageContaining("line of column names");
    assertThatThrownBy(() -> read(ROWS + CLEAN)).hasMessageContaining("numbers above the header");
  }

  @Test
  void theCardSuppliesWhatTheFileLacks() {
    String text = "bin asym e1 e2 lumi pol other_u\n0.02 0.5 0.03 0.04 -0.01 3% 7\n";
    LoadedData data =
        read(
            text,
            "id = mine, experiment = EIC, target = 3He, observable = Apar, hadron = K-",
            "q2 = 4, z = [0.2, 0.8], beam-energy = 100, norm-percent = 4",
            "columns { x = bin, value = 2 }",
            "errors { e1 = statistical, e2 = uncorrelated, lumi = correlated, pol = scale }",
            "errors.other_u = ignored");
    DataPoint point = Sources.set(data, "mine").points().get(0);
    Tagging tagging = new Tagging(Hadron.KAON_MINUS, 0.2, 0.8);
    assertThat(point.probe())
        .isEqualTo(Probes.lepton(Observable.A_PARALLEL, Target.HELIUM3, 0.02, 4, 100.0, tagging));
    assertThat(point.errors().uncorrelated()).isCloseTo(0.05, within(1e-16));
    assertThat(point.errors().scale()).isCloseTo(0.05, within(1e-16));
    assertThat(point.errors().correlated()).isEqualTo(Map.of("lumi", -0.01));
    assertThat(point.origin()).endsWith("table.csv:2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          beam-enrgy = 1           | String: 2: data.sets: unknown key 'beam-enrgy'; did you mean 'beam-energy'?
          columns.qq2 = a          | did you mean 'q2'?
          columns.q2 = absent      | 'absent' is not in the table; it has 'x'
          errors.syst = corelated  | did you mean 'correlated'?
          errors.lumi = correlated | errors name 'lumi', but it has
          errors = [syst]          | must be an object
          target = carbon          | use one of p, n, d, He3
          target = d               | since the card asks for d
          x = 1                    | between 0 and 1
          z = [0.8, 0.2]           | z must be
          q2 = many                | 'many' is not a number
          encoding = klingon       | unknown encoding
          table = other            | no table or sheet 'other'
          """)
  void aFaultInTheCardIsNamed(String keys, String message) {
    assertThatThrownBy(() -> read(CLEAN, keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aPointWithAHadronNeedsAProperZ() {
    String text = "x,Q2,A1p,stat,hadron,zmin,zmax\n0.01,2,0.1,0.02,pi+,";
    assertThatThrownBy(() -> read(text + ",\n")).hasMessageContaining("z = [LOW, HIGH]");
    assertThatThrownBy(() -> read(text + "0.2,\n")).hasMessageContaining("both z_min and z_max");
    assertThatThrownBy(() -> read(text + "0.2,1.1\n")).hasMessageContaining("z is 0.2 to 1.1");
  }

  @Test
  void rowsThatAreLeftOutAreNoted() {
    LoadedData data = read(CLEAN + "0.05,7,0.1,,,p,A2\n0.06,8,-,,,p,A1\n0.07,9,0.2,,,p,A1\n");
    assertThat(Sources.points(data)).hasSize(3).endsWith(point(0.07, 9, 0.2, 0, 0));
    assertThat(String.join("\n", data.notes())).contains("1 row of 'A2'", "1 row without a value");
  }

  @Test
  void aFolderIsReadInTheOrderOfItsNames() {
    for (String name : List.of("b.csv", "a9.TSV", "Z.dat", "a10.csv", ".a.csv", "sub/c.csv")) {
      Sources.write(folder.resolve(name), CLEAN);
    }
    Sources.write(folder.resolve("README.txt"), "Data of 2007 and 2011.\n");
    LoadedData data = Sources.read(folder);
    assertThat(data.sets()).extracting(DataSet::id).containsExactly("Z", "a10", "a9", "b");
    assertThat(data.notes()).hasSize(2).allMatch(note -> note.contains("skipped"));
    Sources.write(folder.resolve("B.txt"), CLEAN);
    assertThatThrownBy(() -> Sources.read(folder))
        .hasMessageContainingAll("B.txt", "b.csv", "id =");
  }

  @Test
  void aPlainMatrixIsAttachedIfItIsOneOfCorrelations() {
    Path matrix = folder.resolve("matrix.txt");
    String key = "correlations = " + Sources.quoted(matrix);
    for (String text : List.of("1 -0.3\n-0.3 1\n", "# lower half\n1\n-0,3;1\n")) {
      Sources.write(matrix, text);
      assertThat(Sources.correlation(read(CLEAN, key).sets().get(0)))
          .isDeepEqualTo(new double[][] {{1, -0.3}, {-0.3, 1}});
    }
    assertThat(read(CLEAN, key).files()).contains(matrix);
    Map.of(
            "1 0.3\n0.2 1\n", "not symmetric",
            "1 1.1\n1.1 1\n", "not positive definite",
            "4 1\n1 4\n", "not covariances",
            "1 0 0\n0 1 0\n0 0 1\n", "3 rows")
        .forEach(
            (text, message) -> {
              Sources.write(matrix, text);
              assertThatThrownBy(() -> read(CLEAN, key)).hasMessageContaining(message);
            });
  }
}
