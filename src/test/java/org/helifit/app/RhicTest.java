package org.helifit.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.helifit.inference.HamiltonianChain;
import org.helifit.measurement.DataSet;
import org.helifit.model.QuadraticForm;
import org.helifit.numerics.Range;
import org.helifit.process.JetCorrection;
import org.helifit.process.Predicted;
import org.helifit.process.Probe;
import org.helifit.process.Processes;
import org.helifit.process.nlo.Jet;
import org.helifit.process.nlo.NeutralPion;
import org.helifit.store.Json;
import org.helifit.study.Design;
import org.helifit.study.Studies;
import org.helifit.study.card.CampaignCard;
import org.helifit.study.input.Campaign;
import org.helifit.study.input.StudyInputs;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.Goodness;
import org.helifit.study.result.StudyResult;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The processes of RHIC in a card and in a run. */
class RhicTest {
  private static final String DIJETS =
      "dataset,sqrt_s,R,M,eta1_min,eta1_max,eta2_min,eta2_max,pT_lead_min,pT_second_min,ALL,stat\n";

  /** Few shapes keep the fits short. */
  private static final String CARD =
      """
      model = dglap
      data.sets = [builtin-rhic]
      dglap.input { correlation-length = 4, resolution = 1 }
      fit.replicas = 20
      """;

  @TempDir Path folder;

  private static List<String> variations(String... overrides) {
    return Runs.campaign(CARD, overrides).base().variations().stream()
        .map(StudyInputs.Varied::name)
        .toList();
  }

  private String sets(String table) throws IOException {
    return "data.sets=["
        + ConfigUtil.quoteString(Files.writeString(folder.resolve("t.csv"), table).toString())
        + "]";
  }

  @Test
  void aFitOfAllProcessesReportsEach() throws IOException {
    CampaignResult campaign = Runs.run(folder, CARD, "data.sets=[builtin-world, builtin-rhic]");
    StudyResult fit = campaign.base().orElseThrow();

    assertThat(campaign.failures()).isEmpty();
    assertThat(
            Stream.of("jets", "dijets", "pi0", "W")
                .map(label -> Goodness.Group.labelled(label).of(fit.sets()).points()))
        .containsExactly(61, 123, 38, 12);
    assertThat(fit.goodness().fullChi2PerPoint()).isBetween(0.8, 1.1);
    assertThat(fit.get(Analyses.DIAGNOSTICS).integrationError()).isBetween(1e-4, 0.03);
    assertThat(fit.warnings()).noneMatch(warning -> warning.contains("integration"));
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains(
            "data-jets", "data-dijets", "data-pi0", "data-w", "sea-asymmetry", "integration error")
        .doesNotContain("K factor");
  }

  @Test
  void theSurrogateOfAllProcessesIsSmallAndGoodEnough() {
    var inputs = Runs.campaign("model = joint, data.sets = [builtin-world, builtin-rhic]").base();
    var chain = (HamiltonianChain) Studies.prepared(inputs).fits().get(0).chain();
    assertThat(chain.shortcut().surrogate().along().offsets().length).isBetween(10, 30);
    assertThat(chain.shortcut().refusal()).isBetween(0.0, Math.exp(-6));
  }

  @Test
  void theirOrderAtNnloIsSaidOnce() {
    assertThat(
            Stream.of("jets", "dijets", "pi0", "W", "moments")
                .flatMap(label -> Processes.labelled(label).orElseThrow().belowNnlo().stream())
                .distinct())
        .singleElement()
        .asString()
        .contains("proton-proton");
  }

  @Test
  void aPointMorePreciseThanItsTableWarns() throws IOException {
    String table = "process,sqrt_s,pT,eta_min,eta_max,ALL,stat\npi0,510,5,2.65,3.15,0.0005,1e-6\n";
    StudyResult fit =
        Runs.run(
                folder.resolve("out"),
                CARD,
                sets(table),
                "theory-errors=none",
                "fit.method=optimizer")
            .base()
            .orElseThrow();

    assertThat(fit.warnings())
        .anyMatch(warning -> warning.contains("the integration error of an NLO prediction"));
  }

  @Test
  void cutsThatSpoilADijetAreHeardOfBeforeAnyWork() throws IOException {
    String swamped = sets(DIJETS + "a,200,0.6,22,0,0.8,0,0.8,10,10,0.01,0.01\n");
    assertThat(Runs.campaign(CARD, swamped).base().warnings())
        .anyMatch(warning -> warning.contains("swamped by its cuts on pT"));

    String closed = sets(DIJETS + "a,200,0.6,22,0,0.8,0,0.8,12,6,0.01,0.01\n");
    assertThatThrownBy(() -> Runs.campaign(CARD, closed))
        .hasMessageContainingAll("t.csv:2", "leave no phase space");
  }

  @Test
  void theCutsOfTheCardApply() {
    assertThat(
            DataSet.points(
                Runs.campaign(CARD, "data={ mass-min = 0, hadron-pt-min = 0, pt-min = 0 }")
                    .base()
                    .sets()))
        .hasSize(262);
    assertThat(DataSet.points(Runs.campaign(CARD, "data.mass-min=500").base().sets()))
        .hasSize(234 - 123);
    assertThat(DataSet.points(Runs.campaign(CARD, "data.hadron-pt-min=500").base().sets()))
        .hasSize(234 - 38);
  }

  @Test
  void theSmallXModelCutsThemAllWithOneNote() {
    Campaign campaign = Runs.campaign("data.sets = [builtin, builtin-rhic]");

    assertThat(DataSet.points(campaign.base().sets())).hasSize(172);
    assertThat(campaign.notes()).singleElement().asString().contains("jets, dijets, pi0, W");
  }

  @Test
  void eachScaleMovesItsOwnProcessesAndLoJetsHaveTheirKErrorInstead() {
    assertThat(variations())
        .containsExactly("alpha-s", "scales.evolution", "scales.jets", "scales.hadrons");
    assertThat(variations("data.sets=[builtin-jets]", "jets.order=lo"))
        .containsExactly("alpha-s", "scales.evolution");
    assertThat(moved("scales.jets")).containsExactly("jets", "dijets");
    assertThat(moved("scales.jets", "jets.order=lo")).containsExactly("dijets");
    assertThat(moved("scales.hadrons")).containsExactly("pi0");
    assertThat(moved("alpha-s")).containsExactly("jets", "dijets", "pi0", "W");
  }

  private static List<String> moved(String variation, String... overrides) {
    return Runs.campaign(CARD, overrides).base().variations().stream()
        .filter(varied -> varied.name().equals(variation))
        .flatMap(varied -> Processes.among(List.copyOf(varied.moved())).stream())
        .map(process -> process.label())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                                   | 0    | ''
      jets.order = lo                      | 0.72 | ''
      jets.k-error = 0.2                   | 0.72 | taken at LO times K
      jets.k-factor.510 = 0.8              | 0.8  | taken at LO times K
      jets { order = nlo, k-error = 0.2 }  | 0    | ignores jets.k-factor
      """)
  void aKFactorAsksForLo(String setting, double factor, String note) {
    CampaignCard card = CampaignCard.parse(CARD + setting, List.of());
    Optional<JetCorrection> correction =
        card.base().card().prediction().processes().leadingOrderJets();

    assertThat(correction.map(one -> one.factors().get(510.0)).orElse(0.0)).isEqualTo(factor);
    assertThat(JetCorrection.isAskedFor(card.base().card().settings().values()))
        .isEqualTo(correction.isPresent());
    assertThat(card.notes()).hasSize(note.isEmpty() ? 0 : 1).allMatch(text -> text.contains(note));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jets { order = lo, k-factor.510 = null }, studies.a.jets.order = nlo",
        "jets.k-error = 0.2, studies.a.jets.k-factor.200 = null",
        "studies.a.jets.k-factor.200 = 0.6"
      })
  void theWrittenCardMeansTheSame(String setting) {
    CampaignCard card = CampaignCard.parse(CARD + setting, List.of());

    assertThat(CampaignCard.parse(card.text(), List.of()).studies())
        .zipSatisfy(
            card.studies(),
            (again, first) ->
                assertThat(again.card().settings()).isEqualTo(first.card().settings()));
  }

  @Test
  void eachProcessIsLeftOutInTurn() {
    Campaign campaign = Runs.campaign(CARD + "studies.less.leave-out = [processes]");

    assertThat(
            campaign.studies().stream()
                .map(study -> study.name() + " " + DataSet.points(study.sets()).size()))
        .containsExactly(
            "base 234",
            "less 234",
            "less-jets 173",
            "less-dijets 111",
            "less-pi0 196",
            "less-W 222");
  }

  /** The forms of a pi0 differ with the fragmentation functions, and not just by a factor. */
  @Test
  void theMeanOfQuadraticFormsIsTheMeanOfTheirValues() {
    Probe pion = new NeutralPion(510, 5, new Range(0, 1));
    List<QuadraticForm> forms =
        List.of(
            QuadraticForm.of(new double[][] {{1, 2}, {0, 3}}).times(2),
            QuadraticForm.of(new double[][] {{5, 0}, {1, -1}}));
    Design mean =
        Design.mean(
            forms.stream()
                .map(form -> Design.of(List.of(new Predicted(pion, form, new double[1]))))
                .toList());

    assertThat(mean.at(pion).prediction().at(new double[] {1, 2}))
        .isCloseTo((34 + 3) / 2.0, within(1e-12));
  }

  /** Both texts are those that version 0.1 stored. */
  @Test
  void theJetsOfAReleasedRunKeepTheirDigestAndGainARadius() throws IOException {
    Campaign campaign = Runs.campaign(CARD, "data.sets=[builtin-world, builtin-jets]");
    assertThat(campaign.base().hashes())
        .containsValue("92d0e6168cec94c02c55e55f52d8080169695d48408afcb355e769c4660478e4");

    String stored =
        """
        {"observable":"A_LL","target":"PROTON","x":0.0825,"q2":68.0625,"beamEnergy":null,"tagging":null,"jet":{"energy":200.0,"pT":8.25,"minEta":0.0,"maxEta":0.5}}
        """;
    assertThat(Json.MAPPER.readValue(stored, Probe.class))
        .isEqualTo(new Jet(200, 0.6, 8.25, new Range(0, 0.5)));
  }

  /**
   * The size is that of {@link AllXClosureTest}, which shows that errors a third too small fail at
   * it.
   */
  @Tag("long")
  @Test
  void closurePassesWithAllProcesses() {
    CampaignResult campaign =
        Runs.run(
            folder,
            CARD,
            "model=joint",
            "data.sets=[builtin-world, builtin-rhic]",
            "closure={ fits = 120, replicas = 20 }");

    assertThat(campaign.failures()).isEmpty();
    assertThat(campaign.base().orElseThrow().get(Analyses.CLOSURE).passed()).isTrue();
  }
}
