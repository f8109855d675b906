package org.helifit.format.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.helifit.app.Runs;
import org.helifit.error.InputException;
import org.helifit.measurement.Errors;
import org.helifit.measurement.SharedError;
import org.helifit.process.Probe;
import org.helifit.process.Probes;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The rules of docs/formats.md on small tables, whose lines are written here with " ~ " between
 * them.
 */
class ReadingRulesTest {
  @TempDir Path folder;

  private LoadedData read(String lines, String... keys) {
    return Sources.readUnderCuts(
        Sources.write(folder.resolve("t.txt"), lines.replace(" ~ ", "\n") + "\n"), keys);
  }

  private String refusal(String lines, String... keys) {
    return catchThrowableOfType(InputException.class, () -> read(lines, keys)).getMessage();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x,Q2,A1p,stat ~ 0.01,2,0.1,0.02 ~ x,Q2,A1d,stat ~ 0.01,2,0.3,0.04 | p A1 0.1 0.02 0; d A1 0.3 0.04 0
          x Q2 A1p stat syst ~ 0.01 2 0.1 0.02 0.03 ~ ! x Q2 A1p syst stat ~ 0.02 2 0.1 0.05 0.04 | p A1 0.1 0.02 0.03; p A1 0.1 0.04 0.05
          x Q2 A1p stat ~ 0.01 2 0.1 0.02 ~ Deuteron data ~ Q2 x g1d stat syst ~ 2 0.02 0.3 0.04 0.05 | p A1 0.1 0.02 0; d g1 0.3 0.04 0.05
          x Q2 A1p stat ~ 0.01 2 0.1 0.02 ~ # x Q2 A2p stat ~ 0.02 2 0.3 0.04 | p A1 0.1 0.02 0
          x Q2 A1p stat ~ 0.01 2 0.1 0.02 ~ # x and Q2 are means ~ 0.02 2 0.3 0.04 | p A1 0.1 0.02 0; p A1 0.3 0.04 0
          x,Q2,A1p,stat ~ ,GeV^2,%,% ~ 0.01,2,10,2 | p A1 0.1 0.02 0
          x Q2 A1p stat ~ # [-] [GeV^2] [%] [%] ~ 0.01 2 10 2 | p A1 0.1 0.02 0
          x,Q2,A1p,stat,syst ~ # units: - GeV2 - - percent ~ 0.01,2,0.1,0.02,10 | p A1 0.1 0.02 0.01
          x,Q2,A1p (%),stat (%) ~ 0.01,2,10,2 | p A1 0.1 0.02 0
          x,Q2,A1p,stat ~ 0.01,2,10%,2% | p A1 0.1 0.02 0
          x,Q2,A1p,stat,sys+,sys- ~ 0.01,2,0.1,0.02,0.01,-0.03 | p A1 0.1 0.02 0.02
          x,Q2,A1p,stat_u,stat_d,syst ~ 0.01,2,0.1,0.01,0.03,0.05 | p A1 0.1 0.02 0.05
          x,Q2,A1p,stat,syst_down,syst_up ~ 0.01,2,0.1,0.02,0.01,0.03 | p A1 0.1 0.02 0.02
          x,Q2,A1p,err_lo,err_hi ~ 0.01,2,0.1,0.01,0.03 | p A1 0.1 0.02 0
          x,Q2,A1p,stat,+syst,-syst ~ 0.01,2,0.1,0.02,0.01,0.03 | p A1 0.1 0.02 0.02
          x,Q2,A1p,stat,syst,total ~ 0.01,2,0.1,0.03,0.04,0.05 | p A1 0.1 0.03 0.04
          x,Q2,A1p,stat,syst,stat+syst ~ 0.01,2,0.1,0.03,0.04,0.05 | p A1 0.1 0.03 0.04
          x,Q2,A1p,stat,syst,a_u,b_u ~ 0.01,2,0.1,0.01,0.05,0.03,0.04 | p A1 0.1 0.01 0.05
          x,Q2,A1p,stat,syst,a_c,b_c ~ 0.01,2,0.1,0.01,0.05,0.03,0.04 | p A1 0.1 0.01 0
          x,Q2,A1p,stat,sys_tot ~ 0.01,2,0.1,0.01,0.05 | p A1 0.1 0.01 0.05
          X,Q2,obs,target,value,stat_u,sys_u,sys_d ~ 0.01,2,A1,p,0.1,0.01,0.02,0.08 | p A1 0.1 0.01 0.05
          x,Q2,A1p,total error ~ 0.01,2,0.1,0.02 | p A1 0.1 0.02 0
          x Q2 g2p stat syst g1p stat syst ~ 0.01 2 9 8 7 0.1 0.02 0.03 | p g1 0.1 0.02 0.03
          x Q2 g1p stat x*g1p stat syst ~ 0.01 2 0.1 0.02 9 8 7 | p g1 0.1 0.02 0
          x Q2 g1p xg1p g1p_stat xg1p_stat ~ 0.01 2 0.1 9 0.02 8 | p g1 0.1 0.02 0
          x Q2 A1p stat A2p syst ~ 0.01 2 0.1 0.02 9 8 | p A1 0.1 0.02 0
          x Q2 A1p stat R stat syst ~ 0.01 2 0.1 0.02 9 8 7 | p A1 0.1 0.02 0
          x Q2 Apar_p stat Aperp_p stat syst ~ 0.01 2 0.1 0.02 9 8 7 | p Apar 0.1 0.02 0
          x Q2 A1p stat F2 F2_err ~ 0.01 2 0.1 0.02 9 8 | p A1 0.1 0.02 0
          x Q2 A1p D stat syst ~ 0.01 2 0.1 9 0.02 0.03 | p A1 0.1 0.02 0.03
          x err Q2 err A1p err ~ 0.01 9 2 8 0.1 0.02 | p A1 0.1 0.02 0
          x Q2 g1^N stat g1^d stat ~ 0.01 2 9 8 0.1 0.02 | d g1 0.1 0.02 0
          x,Q2,obs,target,value,stat_u ~ 0.01,2,A1,h,0.1,0.02 | He3 A1 0.1 0.02 0
          x,Q2,A1,stat,target ~ 0.01,2,0.1,0.02,H | p A1 0.1 0.02 0
          x,Q2,A1p,stat,hadron,z ~ 0.01,2,0.1,0.02,pi0,0.4 | p pisum A1 0.1 0.02 0
          x,Q2,A1p,stat ~ 0.01,2,0.1,0.02 ~ 0.5,2,nan,0.02 ~ 0.01,0,0.1,-1 ~ 0.7,,,x ~ ?,1,0,0 | p A1 0.1 0.02 0
          x,Q2,A1,stat,target ~ 0.01,2,0.1,0.02,p ~ 0.5,2,0.1,0.02,NH3 | p A1 0.1 0.02 0
          """)
  void isReadAsMeant(String lines, String points) {
    assertThat(Sources.summary(read(lines))).isEqualTo(points);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x Q2 A1p stat ~ # - MeV^2 - - ~ 0.01 2 0.1 0.02 | the unit of 'Q2 [MeV^2]'
          x Q2 A1p stat ~ # - GeV^2 10^-2 10^-2 ~ 0.01 2 0.1 0.02 | the unit of
          x Q2 A1p stat ~ # GeV^2 % % ~ 0.01 2 0.1 0.02 | :2: cannot tell which numbers
          x Q2 A1p stat ~ 0.01 2 0.1 0.02 ~ # - GeV^2 % % ~ 0.01 2 0.1 0.02 | :3: cannot tell which numbers
          x Q2 A1p stat ~ 0.01 2 0.1 0.02 ~ # deuteron ~ 0.01 2 0.1 0.02 | :3: 'deuteron' gives the rows below it another target
          x Q2 x*g1p stat ~ 0.01 2 0.1 0.02 | 'x*g1p' is none of
          x Q2 A1*D stat ~ 0.01 2 0.1 0.02 | no column of measured values
          x Q2 g1N stat ~ 0.01 2 0.1 0.02 | mean nucleon
          Table 3 of the paper ~ 0.01 2 0.1 0.02 | found no header
          x Q2 A1p A2p stat ~ 0.01 2 0.1 0.1 0.02 | no column of uncorrelated errors follows 'A1p'
          x' Q2 A1p stat ~ 0.01 2 0.1 0.02 | no column for x
          x,Q2,A1,stat,target ~ 0.01,2,0.1,0.02,h | hydrogen or 3He
          x,Q2,g1p,stat,hadron,z ~ 0.01,2,0.1,0.02,pi0,0.4 | half that of pisum
          x,Q2,A1p,stat ~ 0.01,2,0.1,0.02 ~ 0.02,,0.1,0.02 | :3: column 'Q2' is empty
          x,Q2,A1p,stat ~ 0.01,2,0.1,0.02 ~ -0.02,3,0.1,0.02 | :3: x is '-0.02'
          """)
  void stops(String lines, String cause) {
    assertThat(refusal(lines)).contains("t.txt", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x,Q2,A1p,stat,total ~ 0.01,2,0.1,0.03,0.05 | `` | p A1 0.1 0.05 0
          x,Q2,A1p,stat,total ~ 0.01,2,0.1,0.03,0.05 | errors.total = uncorrelated | p A1 0.1 0.05 0
          x,Q2,A1p,stat,syst,total ~ 0.01,2,0.1,0.03,0.04,0.07 | `` | p A1 0.1 0.03 0.04
          x,Q2,A1p,stat,syst,lumi_u ~ 0.01,2,0.1,0.01,0.04,0.03 | `` | p A1 0.1 0.01 0.05
          x,Q2,A1p,stat,R,syst ~ 0.01,2,0.1,0.01,0.3,0.03 | `` | p A1 0.1 0.01 0.03
          x,Q2,A1p,stat,pol_err+,pol_err- ~ 0.01,2,0.1,0.01,0.01,0.03 | `` | p A1 0.1 0.01 0.02
          x,Q2,A_LL,stat ~ 0.01,2,0.1,0.02 | columns.value = A_LL, target = p | p Apar 0.1 0.02 0
          x,Q2,A1d_born,stat ~ 0.01,2,0.1,0.02 | columns.value = 3, observable = A1 | d A1 0.1 0.02 0
          x,Q2,A1p,stat,syst ~ 0.01,2,0.1,0.02,0.03 | shared.syst = beam | p A1 0.1 0.02 0
          """)
  void theAdviceGivesTheRightPoints(String lines, String keys, String points) {
    assertThat(Sources.summary(read(lines, keys, Sources.advice(refusal(lines, keys)))))
        .isEqualTo(points);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x,Q2,A_LL,stat ~ 0.01,2,0.1,0.02 | columns.value = 3, observable = A1, target = p | 'A_LL' says Apar
          x,Q2,asym deuteron,stat ~ 0.01,2,0.1,0.02 | columns.value = 3, observable = A1, target = p | says d
          x,Q2,A1p x 100,stat ~ 0.01,2,0.1,0.02 | columns.value = 3, observable = A1, target = p | convert it
          x,Q2,A1p,stat,z ~ 0.01,2,0.1,0.02,0.1 | hadron = pi-, z = [0.2, 0.8] | the file has z = 0.1
          x,A1p,stat ~ 0.01,0.1,0.02 ~ # Q2 = 9 ~ 0.01,0.1,0.02 | q2 = 3 | another q2
          x,Q2,A1p,stat ~ 0.01,2,0.1,0.02 | shared.lumi = beam | shared names 'lumi'
          """)
  void aKeyCannotContradictTheFile(String lines, String keys, String cause) {
    assertThat(refusal(lines, keys)).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          W2,Q2,A1p,stat ~ 64,2,0.1,0.02 | 0.030713 | 2 |
          nu,Q2,A1p,stat ~ 100,2,0.1,0.02 | 0.010651 | 2 |
          y,E,Q2,A1p,stat ~ 0.5,200,2,0.1,0.02 | 0.010651 | 2 | 200
          x,W,A1p,stat ~ 0.030713,8,0.1,0.02 | 0.030713 | 2 |
          x,Q,A1p,stat ~ 0.01,1.5,0.1,0.02 | 0.01 | 2.25 |
          x_min,x_max,Q2,A1p,stat ~ 0.01,0.02,2,0.1,0.02 | 0.015 | 2 |
          x,y,Q2,Apar_p,stat ~ 0.010651,0.5,2,0.1,0.02 | 0.010651 | 2 | 200
          x,y,Q2,A1p,stat ~ 0.010651,0.5,2,0.1,0.02 | 0.010651 | 2 |
          x,Q2,sqrt(s),Apar_p,stat ~ 0.05,2,7.2472,0.1,0.02 | 0.05 | 2 | 27.5
          x,Q2,El,Eh,Apar_p,stat ~ 0.01,2,18,275,0.1,0.02 | 0.01 | 2 | 10544
          x,Q2,E,Ep,Apar_p,stat ~ 0.05,2,48.3,27,0.1,0.02 | 0.05 | 2 | 48.3
          """)
  void kinematicsFollowFromOthers(String lines, double x, double q2, @Nullable Double energy) {
    Probe probe = Sources.points(read(lines)).get(0).probe();
    assertThat(probe.x()).isCloseTo(x, withinPercentage(0.01));
    assertThat(probe.q2()).isCloseTo(q2, withinPercentage(0.01));
    if (energy == null) {
      assertThat(Probes.beamEnergy(probe)).isNull();
    } else {
      assertThat(Probes.beamEnergy(probe)).isCloseTo(energy, withinPercentage(0.01));
    }
  }

  @Test
  void aRemarkThatBearsOnTheNumbersIsMentioned() {
    String table = " ~ x,Q2,A1,stat ~ 0.01,2,0.1,0.02";
    assertThat(read("# scale error in percent" + table, "target = p").warnings())
        .singleElement()
        .asString()
        .contains("is not applied");
    assertThat(read("# deuteron target" + table, "target = p").warnings())
        .singleElement()
        .asString()
        .contains("card's target");
    assertThat(read("# 5% scale error" + table, "target = p").notes())
        .singleElement()
        .asString()
        .contains("passed over");
    assertThat(Sources.remarks(read("# proton data of 2007" + table, "target = p")))
        .isEqualTo("\nwarnings:\n");
  }

  @Test
  void aFaultyRowFollowsTheCutsInForce() {
    Path file =
        Sources.write(folder.resolve("t.csv"), "x,Q2,A1p,stat\n0.01,2,0.1,0.02\n0.3,2,nan,0.02\n");
    String card = "data.sets = [" + Sources.quoted(file) + "]\n";
    assertThat(Runs.campaign(card).notes()).anyMatch(note -> note.contains("cut 1 faulty row"));
    assertThatThrownBy(() -> Runs.campaign(card + "studies.wide.evolution.x0 = 0.4"))
        .hasMessageContaining("t.csv:3");
  }

  @Test
  void aMatrixLosesTheRowsThatAreCut() {
    Path matrix = Sources.write(folder.resolve("m.txt"), "1\n0.1 1\n0.2 0.3 1\n");
    LoadedData data =
        read(
            "x,Q2,A1p,stat ~ 0.01,2,0.1,0.02 ~ 1.1,2,0.1,0.02 ~ 0.02,2,0.1,0.02",
            "correlations = " + Sources.quoted(matrix));
    assertThat(Sources.correlation(data.sets().get(0)))
        .isDeepEqualTo(new double[][] {{1, 0.2}, {0.2, 1}});
    assertThat(read("x,Q2,A1p,stat ~ 1.1,2,0.1,0.02").warnings())
        .containsExactly("t: the cuts drop all of its rows");
  }

  @Test
  void theCardSharesAColumnOfErrors() {
    LoadedData data =
        read(
            "x,Q2,A1p,stat,lumi_c,norm_c ~ 0.01,2,-0.1,0.02,-0.003,0.005",
            "shared { lumi_c = lumi, norm_c = beam }");
    assertThat(Sources.points(data).get(0).errors())
        .isEqualTo(
            new Errors(
                0.02,
                0,
                0,
                Map.of(),
                List.of(
                    new SharedError("beam", 0.05, true), new SharedError("lumi", -0.003, false))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          PI- | RHO0 | hadron = pi- | no prediction
          PI- | K0S | hadron = Ksum | no prediction
          PI- | PI+ PI- | hadron = pisum | no prediction
          PI- | K | hadron = pi- | not of the card's hadron
          name: A1 | name: A2 | columns.value = 2, observable = A1 | 'A2' is none of
          name: A1 | name: 'g_1^{N}(x)' | columns.value = 2, observable = g1 | mean nucleon
          name: A1 | name: 'A_1^{pi+-pi-}' | columns.value = 2, observable = A1 | is none of
          name: A1 | name: X*G1 | columns.value = 2, observable = g1 | 'X*G1' is none of
          name: A1 | name: 'ASYM(NAME=PERP)' | id = t | is none of
          name: A1 | name: 'ASYM(NAME=PARALLEL,C=MEASURED)' | id = t | observable = Apar
          name: PLAB | name: Z | id = t | cannot read the qualifier
          """)
  void hepDataIsNotTakenForSomethingElse(String right, String wrong, String keys, String cause) {
    Path file = Sources.write(folder.resolve("t.yaml"), Samples.YAML.replace(right, wrong));
    assertThatThrownBy(() -> Sources.read(file, keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aQualifierThatJsonCannotPlaceStops() throws IOException {
    String json = Files.readString(Path.of("src/test/resources/cases/merged-qualifiers.json"));
    Path file =
        Sources.write(
            folder.resolve("t.json"),
            json.replace("\"symerror\": 0, \"hide\": true", "\"symerror\": 1"));
    assertThatThrownBy(() -> Sources.read(file)).hasMessageContaining("download the table as YAML");
  }
}
