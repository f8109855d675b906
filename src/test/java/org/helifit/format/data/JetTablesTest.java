package org.helifit.format.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.helifit.Outside;
import org.helifit.error.InputException;
import org.helifit.format.data.source.DataSource;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.Errors;
import org.helifit.process.LeptonProbe;
import org.helifit.process.nlo.Jet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JetTablesTest {
  private static final String HEPDATA =
"""
independent_variables:
- header: {name: bin}
  values: [{value: 1}, {value: 2}]
dependent_variables:
- header: {name: 'Parton Jet $p_{T}$', units: GeV/c}
  values: [{value: 9.5, errors: [{symerror: 0.3}]}, {value: 20, errors: [{symerror: 0.5}]}]
- header: {name: 'Inclusive Jet $A_{LL}$'}
  qualifiers:
  - {name: RE, value: P P --> JET X}
  - {name: SQRT(S), units: GeV, value: 200}
  - {name: ETARAP, value: -0.7 TO 0.9}
  values:
  - {value: 0.002, errors: [{label: stat, symerror: 0.001}, {label: sys, symerror: 0.0005}]}
  - {value: 0.01, errors: [{label: stat, symerror: 0.004}, {label: sys, symerror: 0.001}]}
""";

  @TempDir Path folder;

  private Path file(String name, String text) {
    return Sources.write(folder.resolve(name), text);
  }

  private static List<Jet> jets(LoadedData data) {
    return Sources.points(data).stream().map(point -> (Jet) point.probe()).toList();
  }

  @Test
  void theBuiltInJetsAreThoseOfJamsTables() {
    LoadedData own = Sources.builtin("builtin-jets");
    assertThat(Sources.points(own)).hasSize(72);
    assertThat(own.notes()).isEmpty();
    List<DataPoint> star = Sources.set(own, "star-2009-jet-200").points();
    assertThat(star.get(0).errors())
        .isEqualTo(new Errors(0.0015, 0.0003, 0.065, Map.of("luminosity", 0.0005)));
    LoadedData jam = Sources.read(Outside.path("jam-jets"));
    assertThat(jam.sets()).hasSize(8);
    assertThat(Sources.set(jam, "20004").points())
        .usingRecursiveFieldByFieldElementComparatorOnFields(
            "probe", "value", "errors.statistical", "errors.scale")
        .isEqualTo(star);
    assertThat(Sources.set(jam, "20003").points().get(0).probe())
        .isEqualTo(new Jet(200, 8.51, -0.7, 0.9));
  }

  @Test
  void jetsBesideOtherPointsAreWrittenAndReadBack() {
    LoadedData data = Sources.builtin("builtin-world", "builtin-jets");
    StringBuilder text = new StringBuilder();
    DataWriter.write(data.sets(), text);
    assertThat(Sources.points(Sources.read(file("all.csv", text.toString()))))
        .isEqualTo(Sources.points(data));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
"""
-0.7 TO 0.9 | -0.7 TO 0.9 | -0.7
ETARAP, value: -0.7 TO 0.9 | ABS(ETA), value: '< 0.9' | 0
ETARAP, value: -0.7 TO 0.9 | ABS(ETARAP), value: 0.5-0.9 | 0.5
'Inclusive Jet $A_{LL}$' | ASYM(LL) | -0.7
""")
  void hepDataGivesTheMeanPtAndTheRangeOfEta(String old, String text, double low) {
    LoadedData data = Sources.read(file("t.yaml", HEPDATA.replace(old, text)));
    assertThat(jets(data)).containsExactly(new Jet(200, 9.5, low, 0.9), new Jet(200, 20, low, 0.9));
    assertThat(Sources.summary(data)).isEqualTo("p ALL 0.002 0.001 0.0005; p ALL 0.01 0.004 0.001");
  }

  @Test
  void theCsvExportIsReadWithTheKeysThatItsErrorsAskFor() {
    Path file =
        file(
            "t.csv",
"""
#: table_doi: 10.17182/hepdata.1.v1/t1
#: name: Table 1
#: keyword reactions: P P --> JET X
bin,Inclusive jet transverse momentum $p_T$ at the parton level [GeV/$c$],Syst +,Syst -
1.0,9.5,0.2,-0.2

bin,Double spin asymmetry $A_{LL}$,Stat +,Stat -,Pol +,Pol -
1.0,0.002,0.001,-0.001,6%,-6%
""");
    assertThatThrownBy(() -> Sources.read(file)).hasMessageContaining("sqrt-s = NUMBER");
    assertThatThrownBy(() -> Sources.read(file, "sqrt-s = 510"))
        .hasMessageContaining("eta = [LOW, HIGH]");
    LoadedData data = Sources.read(file, "sqrt-s = 510", "eta = [0, 0.9]", "errors.Pol = scale");
    assertThat(jets(data)).containsExactly(new Jet(510, 9.5, 0, 0.9));
    assertThat(Sources.points(data).get(0).errors().scale()).isEqualTo(0.06);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"P P --> PI0 X", "P P --> JET JET X", "P PBAR --> JET X", "MU+ P --> MU+ JET X"})
  void otherReactionsAreNoJets(String reaction) {
    Path file = file("t.yaml", HEPDATA.replace("P P --> JET X", reaction));
    assertThatThrownBy(() -> Sources.read(file)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Sources.read(file, "observable = ALL, columns.value = 2"))
        .hasMessageMatching(".*(no prediction|a column process that says (pi0|dijets)).*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
type | pi0 | '' | pi0 production in pp
          hadron       | eta  | ''             | hadron production
particles-in | ppb | '' | other than pp
          particles-in | dd   | ''             | not pp
x | 0.1 | '' | observable is Apar
target | d | '' | contradicts
note | a | sqrt-s = 510 | the file has sqrt-s = 200
note | a | eta = [0, 0.5] | remove eta from
""")
  void aPlainTableThatSaysOtherwiseStops(String column, String cell, String key, String cause) {
    Path file =
        file(
            "t.csv",
            "sqrt_s,pT,eta_min,eta_max,"
                + column
                + ",A_LL,stat\n200,10,0,1,"
                + cell
                + ",0.01,0.002\n");
    assertThatThrownBy(() -> Sources.read(file, key))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.2,10,0,1", "200,10,1,0", "200,-3,0,1", "200,60,2,3", "200,,0,1"})
  void anImpossibleJetStopsItsFileUnlessItIsCut(String place) {
    Path file =
        file(
            "t.csv",
            "sqrt_s,pT,eta_min,eta_max,A_LL,stat\n200,10,0,1,0,1\n" + place + ",0.01,0.002\n");
    assertThatThrownBy(() -> Sources.read(file)).hasMessageContaining("t.csv:3");
    var source = DataSource.from(ConfigValueFactory.fromAnyRef(file.toString()));
    assertThat(jets(DataReader.read(List.of(source), probe -> probe instanceof LeptonProbe)))
        .hasSize(1);
  }

  @Test
  void theALlOfLeptonsIsStillApar() {
    Path file = file("t.csv", "x,Q2,pT,A_LL,stat\n0.01,2,0.4,0.01,0.002\n");
    LoadedData data = Sources.read(file, "columns.value = A_LL, observable = Apar, target = p");
    assertThat(Sources.summary(data)).isEqualTo("p Apar 0.01 0.002 0");
    assertThat(Sources.remarks(data)).contains("ignored pT");
  }
}
