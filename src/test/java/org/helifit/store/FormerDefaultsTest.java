package org.helifit.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.helifit.Card;
import org.helifit.Helifit;
import org.helifit.Trees;
import org.helifit.allx.Handover;
import org.helifit.app.Runs;
import org.helifit.app.StoredFit;
import org.helifit.engine.ProgressEvent;
import org.helifit.engine.ProgressObserver;
import org.helifit.report.Reports;
import org.helifit.statistics.Headline;
import org.helifit.study.card.CampaignCard;
import org.helifit.study.card.Defaults;
import org.helifit.study.card.FormerDefaults;
import org.helifit.study.input.Campaign;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A run of all three models that version 0.1 stored. Its folder also has the card that it began
 * with, and the digests of the replicas that 0.1 made on extending it.
 */
class FormerDefaultsTest {
  private static final Path FIXTURE = Path.of("src/test/resources/stored-run-2-all-x");

  @TempDir Path run;
  private String card;

  @BeforeEach
  void copy() throws IOException {
    Trees.copy(FIXTURE, run);
    card = Files.readString(FIXTURE.resolve("begun.conf"));
  }

  @Test
  void itExtendsWithTheBytesOfThatVersionAndSaysSo() throws IOException {
    var notes = new CopyOnWriteArrayList<String>();
    ProgressObserver observer =
        event -> notes.add(event instanceof ProgressEvent.Notice notice ? notice.text() : "");
    assertThat(Runs.made(run, () -> Runs.campaign(card), observer)).isEmpty();
    assertThat(notes)
        .anyMatch(
            note ->
                note.contains("began under earlier defaults")
                    && note.contains("overlap.handover = x0"));

    Helifit.run(
        Card.parse(card).with("fit.replicas", "260").with("studies.added.overlap.tolerance", "2"),
        run);
    for (String line : Files.readAllLines(FIXTURE.resolve("extended.sha256"))) {
      String[] parts = line.split(" +");
      assertThat(run.resolve(parts[1])).hasDigest("SHA-256", parts[0]);
    }
    String rewritten = Files.readString(run.resolve("card.conf"));
    assertThat(Runs.made(run, () -> Runs.campaign(rewritten))).isEmpty();
  }

  @Test
  void itOpensAndReportsWithItsOwnTheory() throws IOException {
    var summary = Json.MAPPER.readTree(run.resolve("summary.json").toFile());
    var fit = Helifit.open(run).base();
    assertThat(fit.predict("g1p", 0.01, 10).mean())
        .isCloseTo(summary.at("/g1p/0.01/mean").asDouble(), within(1e-5));
    assertThat(StoredFit.at(run).card().model().handover()).isEqualTo(new Handover(0.1, false));
    StoredRun stored = StoredRun.at(run);
    assertThat(stored.result().headline(Headline.SPIN_MEASURED).mean())
        .isEqualTo(summary.at("/truncatedMoments/1/spin/mean").asDouble());
    try (var directory = RunDirectory.reopen(stored)) {
      Reports.write(directory, stored.campaign());
    }
    assertThat(run.resolve("report.html")).content().contains("Inclusive jets");
  }

  @Test
  void aCardThatAsksForANewDefaultIsRefused() {
    assertThatThrownBy(() -> Runs.run(run, card, "data.revision=2"))
        .hasMessageContaining("data.revision was 1 and is now 2");
  }

  @Test
  void itsReplicasAreAnalyzedWithAWarningThatNamesTheKeys() {
    var today =
        Campaign.analysis(CampaignCard.parse(card, List.of()), FIXTURE.resolve("replicas.csv"));
    assertThat(today.base().warnings())
        .anyMatch(warning -> warning.contains(FormerDefaults.OF_JOINT_FITS));
    var restored =
        Campaign.analysis(
            CampaignCard.parse(card + FormerDefaults.OF_JOINT_FITS, List.of()),
            FIXTURE.resolve("replicas.csv"));
    assertThat(restored.base().warnings()).isEmpty();
  }

  /** This is what keeps today's runs whole when a default changes again. */
  @Test
  void aNewRunRemembersEveryDefault(@TempDir Path fresh) {
    Runs.run(fresh, "fit.replicas = 2");
    FormerDefaults remembered = RunDirectory.defaults(fresh);
    assertThat(remembered).isEqualTo(FormerDefaults.TODAY);
    var values = new TreeMap<>(remembered.values());
    values.put("data.q2-min", "3");
    var begun = CampaignCard.defaults(List.of()).over(new FormerDefaults(values, Map.of()));
    assertThat(begun.base().card().settings().changesFrom(Defaults.CARD.settings()).values())
        .isEqualTo(Map.of("data.q2-min", "3"));
  }
}
