package org.helifit.format.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.helifit.Outside;
import org.helifit.error.InputException;
import org.helifit.measurement.DataPoint;
import org.helifit.process.LeptonProbe;
import org.helifit.process.nlo.Jet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a file says of its process, energy and units is understood, or stops it. All numbers are
 * invented.
 */
class StatementsTest {
  static final Path CASES = Path.of("src/test/resources/cases/statements");

  private static final String JETS = "sqrt_s,pT,eta_min,eta_max,ALL,stat~200,9.5,0,1,0.003,0.001";

  @TempDir Path folder;

  private static String jets(LoadedData data) {
    return Sources.points(data).stream()
        .map(point -> (Jet) point.probe())
        .map(jet -> jet.energy() + ":" + jet.pT())
        .collect(Collectors.joining(" "));
  }

  /** A case with one text replaced. */
  private Path edited(String name, String old, String replacement) throws IOException {
    String text = Files.readString(CASES.resolve(name));
    assertThat(text).contains(old);
    return Sources.write(folder.resolve(name), text.replace(old, replacement.replace('~', '\n')));
  }

  /** A table whose lines are parted by ~. */
  private Path table(String text) {
    return Sources.write(folder.resolve("t.csv"), text.replace('~', '\n') + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          02-pt-error.csv  | ``           | 200.0:9.5 200.0:13.5 | left out 'syst [GeV]'
          06-keyword.csv   | eta = [0, 1] | 510.0:11.2 510.0:16.8 | ``
          09-reaction.yaml | ``           | 200.0:9.5 200.0:13.5 200.0:19.5 | ``
          10-pt-name.yaml  | ``           | 200.0:9.5 200.0:13.5 200.0:19.5 | ``
          15-total-row.csv | ``           | 200.0:9.4 200.0:13.1 200.0:18.7 200.0:26.2 | totals others (line 6)
          """)
  void jetsAreReadAsMeant(String name, String keys, String jets, String note) {
    LoadedData data = Sources.read(CASES.resolve(name), keys);
    assertThat(jets(data)).isEqualTo(jets);
    assertThat(Sources.remarks(data)).contains(note);
    assertThat(data.warnings()).isEmpty();
    assertThat(Sources.points(data)).allMatch(point -> point.errors().systematic() < 0.002);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          01-pion.yaml        | ``                         | pi0 production in pp
          01-pion.yaml        | observable = ALL           | pi0 production in pp
          06-keyword.csv      | eta = [0, 1], sqrt-s = 200 | 'sqrt(s): 510.0', but the card sqrt-s = 200
          08-DEMO_CC_140GEV_EP | ``                        | charged-current
          11-pt-bins.csv      | ``                         | a jet needs its mean pT
          12-DEMO_NC_45GEV_EP | ``                         | observable = Apar
          13-pion-advice.yaml | ``                         | pi0 production in pp
          """)
  void aCaseIsRefusedWithItsCause(String name, String keys, String cause) {
    assertThatThrownBy(() -> Sources.read(CASES.resolve(name), keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"name: PT", "name: first bin"})
  void aMatrixInAnotherOrderIsRefused(String axis) throws IOException {
    String key = "correlations = " + Sources.quoted(edited("03-matrix.yaml", "name: PT", axis));
    assertThatThrownBy(() -> Sources.read(CASES.resolve("03-jets.csv"), key))
        .hasMessageContaining("this pt is not that of the point");
    Path reversed =
        table(
            "sqrt_s,pT,eta_min,eta_max,ALL,stat~200,19.5,0,1,0,1~200,13.5,0,1,0,1~200,9.5,0,1,0,1");
    assertThat(Sources.correlation(Sources.read(reversed, key).sets().get(0))[1][2]).isEqualTo(0.6);
  }

  @Test
  void theAllOfCommondatasDisIsWhatTheCardSays() {
    LoadedData data = Sources.read(CASES.resolve("12-DEMO_NC_45GEV_EP"), "observable = Apar");
    assertThat(Sources.summary(data)).isEqualTo("p Apar 0.012 0.0003 0; p Apar 0.019 0.0004 0");
    // At sqrt(s) = 45 GeV, the beam energy is s / (2 M).
    assertThat(((LeptonProbe) Sources.points(data).get(1).probe()).beamEnergy())
        .isCloseTo(45 * 45 / (2 * 0.93892), withinPercentage(0.1));
  }

  @Test
  void aLabelMayBeThereTwiceIfItAgrees() throws IOException {
    assertThat(Sources.read(CASES.resolve("14-label-twice.csv")).sets())
        .singleElement()
        .matches(set -> set.experiment().equals("DEMO") && set.points().size() == 2);
    Path other = edited("14-label-twice.csv", "0.009,DEMO", "0.009,SMC");
    assertThatThrownBy(() -> Sources.read(other)).hasMessageContaining("both give experiment");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          pp --> jet + X ; p+p -> jet+X ; ``
          pp --> jet + X ; '$\\vec{p}\\vec{p} \\to$ jet X' ; ``
          name: PT, ; name: 'Jet $p_{T}^{corrected}$', ; ``
          -0.4 TO 0.4 ; '-0.4 < $\\eta$ < 0.4' ; ``
          pp --> jet + X ; P P --> JET JET X ; dijets in pp
          pp --> jet + X ; P P --> W+ X ; W or Z production
          pp --> jet + X ; P P --> PI+ X ; hadron production
          pp --> jet + X ; P P --> GAMMA X ; photon production
          pp --> jet + X ; P AU --> JET X ; other than pp
          RE, value: pp --> jet + X ; Particle, value: eta ; A_LL of a hadron
          RE, value: pp --> jet + X ; '', value: Neutral pions ; pi0 production
          RE, value: pp --> jet + X ; Run, value: 2013 at 510 GeV ; but also sqrt-s = 200
          RE, value: pp --> jet + X ; Units, value: 10**-3 ; gives a unit that is not applied
          name: PT, ; name: '$M_{inv}$', ; dijets in pp
          '$A_{LL}$' ; '$A_L$' ; W or Z production
          '200', units: GeV ; '0.2', units: TeV ; as an energy in GeV
          PT, units: GeV ; PT, units: MeV ; the unit of 'PT [MeV]'
          label: stat ; label: stat (x10^-3) ; has another unit
          """)
  void aHepDataTableIsReadAsItSaysOrStops(String old, String replacement, String cause)
      throws IOException {
    Path file = edited("09-reaction.yaml", old, replacement);
    if (cause.isEmpty()) {
      assertThat(Sources.points(Sources.read(file)).get(0).probe())
          .isEqualTo(new Jet(200, 9.5, -0.4, 0.4));
    } else {
      assertThatThrownBy(() -> Sources.read(file)).hasMessageContaining(cause);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          # PHENIX A_LL of pi0~JETS                  | ``  | pi0 production in pp
          # Dijet asymmetry~JETS                     | ``  | dijets in pp
          # sqrt(s) = 510 GeV~JETS                   | ``  | but also sqrt-s = 200
          # A_LL in units of 10^-3~JETS              | ``  | gives a unit that is not applied
          # all values in percent~JETS               | ``  | gives a unit that is not applied
          # units: 1e-3~JETS | `` | gives a unit that is not applied
          # energy: 510~JETS | `` | but also sqrt-s = 200
          pT,ALL [\u2030],stat~9.5,0.3,0.1 | KEYS | is not supported
          x,Q2,syst,A1p,stat~0.1,3,0.3,0.1,0.01 | `` | may be its error
          x,Q2,A1p,stat,reaction~0.1,3,0.1,0.01,e p -> e pi+ X | `` | does not give the hadron
          # pT in MeV~JETS                           | ``  | gives a unit that is not applied
          type,pT,ALL,stat~pi0,9.5,0.003,0.001       | KEYS | pi0 production in pp
          process,pT,ALL,stat~dijets,9.5,0.003,0.001 | KEYS | a dijet needs eta1_min
          M,pT,ALL,stat~22,9.5,0.003,0.001           | KEYS | dijets in pp
          M,ALL,stat~22,0.003,0.001                  | ``  | dijets in pp
          eta,A_L,stat~0.2,-0.3,0.02                 | ``  | W or Z production
          obs,boson,eta,value,stat_u~AL,Z0,0.2,-0.3,0.02 | `` | W or Z production
          sqrt_s [TeV],pT,ALL,stat~0.51,9.5,0.003,0.001 | KEYS | as an energy in GeV
          # 510 GeV~pT,ALL,stat~9.5,0.003,0.001      | KEYS | but the card sqrt-s = 200
          eta,pT,ALL,stat~3.1,9.5,0.003,0.001        | KEYS | outside the range
          pT,syst,ALL,stat~9.5,0.4,0.003,0.001       | KEYS | may be its error
          x,Q2,current,g1p,stat~0.1,300,CC,5,0.4     | ``  | charged-current
          x,Q2,particle,A1p,stat~0.1,3,K+,0.1,0.04   | ``  | hadron = "K+"
          x,Q2,sqrt_s,Aparp,stat~0.1,3,45,0.1,0.04   | beam-energy = 10 | the file has sqrt-s = 45
          """)
  void aPlainTableThatSaysOtherwiseStops(String text, String keys, String cause) {
    Path file = table(text.replace("JETS", JETS));
    assertThatThrownBy(() -> Sources.read(file, keys.replace("KEYS", "sqrt-s = 200, eta = [0, 1]")))
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Inclusive jets at 200 GeV, beside the dijets of 510 GeV; pT up to 60 GeV~pT,ALL,stat~9.5,0.003,0.001",
        "# A_LL, with the scale error in %~pT,ALL,stat~9.5,0.003,0.001",
        "# two jet-patch triggers~pT,ALL,stat~9.5,0.003,0.001",
        "pT,stat,ALL,stat~9.5,0.4,0.003,0.001",
        "ALL,stat,pT,pT_sys_u~0.003,0.001,9.5,0.4",
        "pT,syst,ALL,stat~GeV,GeV,,~9.5,0.4,0.003,0.001",
        "pT_rec,pT,ALL,stat~8.1,9.5,0.003,0.001",
        "process,pT,ALL,stat~jets,9.5,0.003,0.001~pi+,3.5,0.001,0.001",
        "pT,ALL,stat~9.5,0.003,0.001~Sum,0.003,0.001"
      })
  void aPlainTableGivesItsOneJet(String text) {
    LoadedData data = Sources.read(table(text), "sqrt-s = 200, eta = [0, 1]");
    assertThat(jets(data)).isEqualTo("200.0:9.5");
    assertThat(Sources.summary(data)).isEqualTo("p ALL 0.003 0.001 0");
  }

  @Test
  void theOrderOfColumnsStaysFree() {
    LoadedData data = Sources.read(table("A1p,stat,Q2,x,syst~0.1,0.01,3,0.02,0.004"));
    assertThat(Sources.summary(data)).isEqualTo("p A1 0.1 0.01 0.004");
    assertThat(Sources.remarks(data))
        .contains("'syst' stands after 'x', but is taken for an error of 'A1p'");
  }

  @Test
  void aRowOfSumsNeedsNoLabel() throws IOException {
    assertThat(Sources.points(Sources.read(edited("15-total-row.csv", "Total,", "run-a,Demo"))))
        .hasSize(4);
  }

  @Test
  void aDoubtfulMentionWarnsAndTheCardCanOverruleAKeyword() {
    assertThat(Sources.read(table("# jets and pi0~" + JETS)).warnings())
        .singleElement()
        .asString()
        .contains("read as inclusive jets");
    assertThat(Sources.read(table("# SIDIS of pions~x,Q2,A1p,stat~0.1,3,0.1,0.01")).warnings())
        .singleElement()
        .asString()
        .contains("read as inclusive");
    assertThat(jets(Sources.read(table("# beams of 255 GeV~" + JETS.replace("200", "510")))))
        .isEqualTo("510.0:9.5");
    assertThat(
            jets(
                Sources.read(
                    CASES.resolve("06-keyword.csv"),
                    "eta = [0, 1], sqrt-s = 500, columns.sqrt-s = none")))
        .isEqualTo("500.0:11.2 500.0:16.8");
  }

  /** Only the range of eta needs a key, since the tables give it in free text or not at all. */
  @ParameterizedTest
  @CsvSource({
    "STAR-2012-jets.csv, 0, 0.9, star-2012-jet-510",
    "STAR-2015-jets.csv, 0.5, 1, star-2015-jet-200",
    "STAR-2004-jets.csv, 0.2, 0.8, 20001"
  })
  void starsTablesOnHepDataGiveItsPoints(String name, double low, double high, String id) {
    LoadedData known =
        id.startsWith("star")
            ? Sources.builtin("builtin-jets")
            : Sources.read(Outside.path("jam-jets/" + id + ".xlsx"));
    List<DataPoint> expected =
        Sources.set(known, id).filter(point -> ((Jet) point.probe()).minEta() == low).points();
    LoadedData data =
        Sources.read(Outside.path("rhic/hepdata/" + name), "eta = [" + low + ", " + high + "]");
    assertThat(data.warnings()).isEmpty();
    assertThat(Sources.points(data))
        .zipSatisfy(
            expected,
            (point, other) -> {
              assertThat(point.probe())
                  .usingRecursiveComparison()
                  .withEqualsForType((one, two) -> Math.abs(one - two) < 1e-9, Double.class)
                  .isEqualTo(other.probe());
              assertThat(point.value()).isEqualTo(other.value());
              assertThat(point.errors().statistical()).isEqualTo(other.errors().statistical());
            });
  }

  @Test
  void starsPi0OnHepDataAreDeclinedByNameWithTheWayOut() {
    Path path = Outside.path("rhic/hepdata/STAR-2013-pi0.yaml");
    assertThatThrownBy(() -> Sources.read(path))
        .hasMessageContainingAll(" is of pi0", "a column process that says pi0");
  }
}
