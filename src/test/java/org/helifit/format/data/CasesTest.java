package org.helifit.format.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helifit.Outside;
import org.helifit.app.Runs;
import org.helifit.error.InputException;
import org.helifit.format.ReplicaReader;
import org.helifit.measurement.Cuts;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.DataWarnings;
import org.helifit.measurement.SharedError;
import org.helifit.process.Hadron;
import org.helifit.process.Probe;
import org.helifit.process.Probes;
import org.helifit.process.Tagging;
import org.helifit.process.Target;
import org.helifit.study.card.CampaignCard;
import org.helifit.study.card.Defaults;
import org.helifit.study.card.RunCard;
import org.helifit.study.input.Campaign;
import org.helifit.study.input.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that are easily misread, each with invented numbers. */
class CasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");

  @TempDir Path folder;

  private static LoadedData read(String name, String... keys) {
    return Sources.readUnderCuts(CASES.resolve(name), keys);
  }

  private static String refusal(String name, String... keys) {
    return catchThrowableOfType(InputException.class, () -> read(name, keys)).getMessage();
  }

  private LoadedData edited(String name, String old, String replacement, String... keys)
      throws IOException {
    String text = Files.readString(CASES.resolve(name));
    assertThat(text).contains(old);
    return Sources.readUnderCuts(
        Sources.write(folder.resolve(name), text.replace(old, replacement)), keys);
  }

  private static Probe probe(LoadedData data) {
    return Sources.points(data).get(0).probe();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          blocks-two-targets.txt | p A1 0.04 0.01 0.004; p A1 0.09 0.011 0.006; d A1 -0.003 0.006 0.002; d A1 0.012 0.007 0.003 | 2 | ``
          units-in-comment.txt | p A1 0.009 0.003 0 | 1 | ``
          sys-up-down.csv | p A1 0.09 0.01 0.005 | 1 | unequal sides
          percent-format.xlsx | p A1 0.03 0.01 0.0015 | 1 | ``
          hidden-sheet.xlsx | p A1 0.03 0.01 0; p A1 0.06 0.02 0 | 1 | [old]: skipped: the sheet is hidden
          hydrogen.csv | p A1 0.09 0.01 0; d A1 0.01 0.01 0 | 1 | H for hydrogen
          asym-parallel.yaml | p Apar 0.05 0.01 0.004; p Apar 0.08 0.012 0.005 | 1 | ``
          pi0.yaml | p pisum A1 0.05 0.01 0.004; p pisum A1 0.08 0.012 0.005 | 1 | pi0 as pisum
          jam-old-total.csv | p A1 0.1 0.01 0.004 | 1 | ignored 'A1p(syst)'
          x-above-one.csv | p A1 0.09 0.01 0 | 1 | line 3: x is '1.05'
          g1-and-g2.txt | p g1 0.4 0.05 0.03 | 1 | left out 'g2p'
          empty-formula.xlsx | p A1 0.03 0.01 0; p A1 0.06 0.02 0.003 | 1 | ``
          description-with-comma.csv | p A1 0.03 0.01 0.004; p A1 0.06 0.01 0.004 | 1 | ``
          negative-error.yaml | p A1 0.03 0.01 0.002; p A1 -0.06 0.01 0.002 | 1 | ``
          error-label.yaml | p A1 0.03 0.01 0.00412; p A1 0.06 0.01 0.00412 | 1 | 'sys,MC statistics', 'sys,photothing' as uncorrelated
          merged-qualifiers.json | p pi+ A1 0.03 0.01 0.004; p pi+ A1 0.06 0.01 0.004; p pi- A1 0.01 0.01 0.004; p pi- A1 0.02 0.01 0.004 | 2 | ``
          """)
  void isReadAsMeant(String name, String points, int sets, String note) {
    LoadedData data = read(name);
    assertThat(Sources.summary(data)).isEqualTo(points);
    assertThat(data.sets()).hasSize(sets);
    assertThat(Sources.remarks(data)).contains(note);
    assertThat(data.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          asym-parallel.yaml | observable = A1, columns.value = 1 | is Apar p, but the card asks for A1
          asym-parallel.yaml | beam-energy = 27.6 | the file has beam-energy = 160.0
          collider.yaml | beam-energy = 18 | the file has beam-energy = 10587
          pi0.yaml | hadron = "pi+" | is A1 p pisum, but the card asks for pi+
          pi0.yaml | hadron = "pi+", columns.value = 1 | is A1 p pisum, but the card asks for pi+
          pi0.yaml | z = [0.5, 0.85] | the file has z-min = 0.2
          g1-nucleon.yaml | columns.value = 1, observable = g1, target = n | mean nucleon
          sidis-one-name.yaml | columns.value = 1, observable = A1, target = p | but the card asks for A1 p
          he3-per-nucleus.yaml | columns.value = G1, observable = A1 | is g1 He3, but the card asks for A1
          jam-old-total.csv | errors { "A1p(syst)" = uncorrelated } | adds 'A1p(syst)' to its own parts
          g1-and-g2.txt | columns.value = g2p, observable = g1, target = p | 'g2p' is none of
          twice-a1.csv | q2 = 10 | the file has q2 = 3.0
          """)
  void aKeyCannotContradictTheFile(String name, String keys, String cause) {
    assertThat(refusal(name, keys)).contains(name, cause);
  }

  @Test
  void aKeyReplacesAColumnThatTheCardDisowns() {
    assertThat(refusal("twice-a1.csv", "q2 = 10")).contains("columns.q2 = none");
    assertThat(probe(read("twice-a1.csv", "q2 = 10, columns.q2 = none")).q2()).isEqualTo(10);
    assertThat(Probes.beamEnergy(probe(read("asym-parallel.yaml", "beam-energy = 158"))))
        .isEqualTo(158);
    assertThat(
            Probes.beamEnergy(
                probe(read("asym-parallel.yaml", "beam-energy = 27, columns.beam-energy = none"))))
        .isEqualTo(27);
  }

  @Test
  void aPercentFormatMakesAScaleError() {
    assertThat(Sources.points(read("percent-format.xlsx")).get(0).errors().scale()).isEqualTo(0.05);
  }

  @Test
  void aHiddenSheetIsReadOnRequest() {
    String advice = Sources.advice(Sources.remarks(read("hidden-sheet.xlsx")));
    assertThat(Sources.summary(read("hidden-sheet.xlsx", advice))).isEqualTo("p A1 0.05 0.01 0");
  }

  @Test
  void aQualifierIsReadWholeOrNotAtAll() {
    String message = refusal("qualifier-with-comma.csv");
    assertThat(message).contains("'Z: 0.2, 0.85'");
    String advice = Sources.advice(message).replace("LOW, HIGH", "0.2, 0.85");
    assertThat(Probes.tagging(probe(read("qualifier-with-comma.csv", advice))))
        .isEqualTo(new Tagging(Hadron.PION_PLUS, 0.2, 0.85));
  }

  @Test
  void theMeanNucleonIsNoNeutron() throws IOException {
    assertThat(refusal("g1-nucleon.yaml")).contains("mean nucleon", "0.925", "write d for N");
    assertThat(probe(edited("g1-nucleon.yaml", "^N", "^d")).target()).isEqualTo(Target.DEUTERON);
    assertThat(probe(edited("g1-nucleon.yaml", "^N", "^n")).target()).isEqualTo(Target.NEUTRON);
    String message =
        catchThrowableOfType(
                InputException.class, () -> edited("g1-nucleon.yaml", "$g_1^N$", "G1N"))
            .getMessage();
    assertThat(probe(edited("g1-nucleon.yaml", "$g_1^N$", "G1N", Sources.advice(message))).target())
        .isEqualTo(Target.NEUTRON);
  }

  @Test
  void theScatteredLeptonIsNoBeam() throws IOException {
    Cuts cuts = Defaults.CARD.data().cuts();
    assertThatThrownBy(() -> cuts.apply(read("scattered-energy.csv").sets()))
        .hasMessageContaining("needs a beam energy");
    assertThat(Probes.beamEnergy(probe(read("scattered-energy.csv", "beam-energy = 48.3"))))
        .isEqualTo(48.3);
    assertThat(
            Probes.beamEnergy(
                probe(
                    edited(
                        "scattered-energy.csv",
                        "target\n",
                        "target,E\n0.05,2.0,27.0,0.04,0.01,p,48.3\n#"))))
        .isEqualTo(48.3);
  }

  @Test
  void kinematicsAreDerived() throws IOException {
    assertThat(probe(read("w-not-x.csv")).x()).isCloseTo(0.0307, within(5e-5));
    assertThat(Probes.beamEnergy(probe(read("collider.yaml"))))
        .isCloseTo(141 * 141 / 1.87784, within(1e-6));
    assertThat(Probes.beamEnergy(probe(edited("collider.yaml", "E(P=2)", "other"))))
        .isCloseTo(141 * 141 / 1.87784, within(1e-6));
    assertThat(Probes.beamEnergy(probe(edited("collider.yaml", "SQRT(S)", "other"))))
        .isCloseTo(4 * 18 * 275 / 1.87784, within(1e-6));
  }

  @Test
  void aG1PerNucleusIsNoticedAndCanBeDivided() throws IOException {
    String name = "he3-per-nucleus.yaml";
    List<String> warnings = read(name, "observable = g1").warnings();
    assertThat(warnings).singleElement().asString().contains("whole nucleus");
    LoadedData divided = read(name, "observable = g1", Sources.advice(warnings.get(0)));
    assertThat(Sources.summary(divided)).isEqualTo("He3 g1 -0.049 0.013 0.008");
    assertThat(divided.warnings()).isEmpty();
    assertThat(read(name, "observable = g1, g1-per = nucleon").warnings()).isEmpty();
    assertThat(edited(name, "-0.147", "-0.049", "observable = g1").warnings()).isEmpty();
  }

  @Test
  void hadronsUnderOneNameGetASetEach() {
    String advice = Sources.advice(refusal("sidis-one-name.yaml")).replace("NAME", "ASYM");
    assertThat(read("sidis-one-name.yaml", advice).sets())
        .extracting(DataSet::id)
        .containsExactly("sidis-one-name-piplus", "sidis-one-name-piminus");
  }

  @Test
  void aMeasurementInTwoFormsIsADuplicate() throws IOException {
    DataSet asymmetry = read("twice-a1.csv").sets().get(0);
    assertThat(DataWarnings.of(List.of(asymmetry, read("twice-g1.csv").sets().get(0))))
        .singleElement()
        .asString()
        .contains("2 points duplicate those of twice-a1");
    assertThat(
            DataWarnings.of(
                List.of(asymmetry, edited("twice-g1.csv", ",0.4", ",0.1").sets().get(0))))
        .isEmpty();
  }

  @Test
  void setsCanShareTheCardsScaleError() {
    String advice = Sources.advice(Sources.remarks(read("one-norm", "norm-percent = 5")));
    LoadedData data = read("one-norm", "norm-percent = 5", advice);
    assertThat(data.notes()).isEmpty();
    assertThat(Sources.points(data))
        .hasSize(2)
        .allMatch(point -> point.errors().scale() == 0)
        .allMatch(
            point -> point.errors().shared().equals(List.of(new SharedError("NAME", 0.05, true))));
  }

  @Test
  void aSetThatIsAllCutGetsAWarning() {
    String card = "data.sets = [builtin, " + Sources.quoted(CASES.resolve("all-cut.csv")) + "]";
    assertThat(Runs.campaign(card).base().warnings())
        .contains("all-cut: no point passes the cuts, so it is not fitted");
    assertThat(Runs.campaign(card, "data.exclude=[all-cut]").base().warnings())
        .noneMatch(text -> text.contains("no point passes"));
  }

  @Test
  void theCauseIsNamed() throws IOException {
    assertThat(refusal("no-header.txt")).contains("found no header");

    assertThat(refusal("open-bin.yaml")).contains("a bin without an upper end or a mean");
    assertThat(
            Sources.points(edited("open-bin.yaml", ".inf", ".inf, value: 9")).get(1).probe().q2())
        .isEqualTo(9);
  }

  @Test
  void replicasMayLackTheParametersThatTheCardFixes() {
    Path file = CASES.resolve("replicas-fixed-omitted.csv");
    String kernel = "evolution.kernel = kps-ctt-2024\n";
    assertThatThrownBy(() -> Campaign.analysis(CampaignCard.parse(kernel, List.of()), file))
        .hasMessageContaining("fit.prior.Gt.a = [0, 0]");
    String priors =
        Stream.of("Gt", "Qtu", "Qtd", "Qts")
            .map(name -> "fit.prior." + name + " { a = [0, 0], c = [0.5, 0.5] }\n")
            .collect(Collectors.joining());
    Campaign campaign = Campaign.analysis(CampaignCard.parse(kernel + priors, List.of()), file);
    assertThat(campaign.base().count(Series.REPLICAS)).isEqualTo(3);
    RunCard card = campaign.base().card();
    List<String> labels = card.parameters().labels();
    List<double[]> replicas = new ArrayList<>();
    ReplicaReader.read(file, labels, card.fixedParameters(), replicas::add);
    assertThat(
            Stream.of("Gt.a", "Gt.b", "Gt.c").map(label -> replicas.get(0)[labels.indexOf(label)]))
        .containsExactly(0.0, 0.46, 0.5);
  }

  @Test
  void theJlabTablesAreRead() {
    LoadedData data = Sources.readUnderCuts(Outside.path("jam-jlab"));
    assertThat(data.sets()).extracting(DataSet::id).containsExactly("10009", "10012", "10037");
    assertThat(Sources.remarks(data)).contains("cut 10 faulty rows", "x from W and Q2");
    assertThat(Probes.beamEnergy(Sources.set(data, "10012").points().get(0).probe()))
        .isCloseTo(3.4658, within(1e-4));
  }
}
