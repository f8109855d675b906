package org.helifit.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.helifit.monitor.Events.advanced;
import static org.helifit.monitor.Events.band;
import static org.helifit.monitor.Events.fitting;
import static org.helifit.monitor.Events.moments;
import static org.helifit.monitor.Events.started;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.helifit.engine.ProgressEvent;
import org.helifit.engine.ProgressEvent.Stage;
import org.helifit.monitor.CampaignState.Phase;
import org.helifit.monitor.CampaignState.Progress;
import org.helifit.store.Json;
import org.helifit.study.result.Failure;
import org.junit.jupiter.api.Test;

class CampaignFoldTest {
  private long seconds;
  private final CampaignFold fold = new CampaignFold(() -> seconds * 1_000_000_000);

  private CampaignState at(long time, ProgressEvent... events) {
    seconds = time;
    List.of(events).forEach(fold::onEvent);
    return fold.state();
  }

  @Test
  void neitherRestoredReplicasNorTheTimeToReadThemCountInTheRate() {
    at(0, started(10_000, "base"), fitting("base"));
    Progress restored = at(5, advanced("base", 8000, 8000, 10_000)).progress();
    assertThat(restored.rate()).isNaN();
    assertThat(restored.secondsLeft()).isNaN();

    CampaignState state = at(10, advanced("base", 8500, 8000, 10_000));
    assertThat(state.progress()).isEqualTo(new Progress(8500, 8000, 10_000, 100));
    assertThat(state.progress().secondsLeft()).isEqualTo(15);
    assertThat(state.studies().get(0).progress()).isEqualTo(state.progress());
  }

  @Test
  void theRateFollowsAChangeOfSpeedAndAStall() {
    at(0, started(100_000, "base"), fitting("base"));
    for (int time = 1; time <= 200; time++) {
      at(time, advanced("base", 10 * time + 40 * Math.max(0, time - 100), 0, 100_000));
    }
    assertThat(fold.state().progress().rate()).isCloseTo(50, within(1e-9));
    assertThat(at(470).progress().rate()).isCloseTo(5, within(1e-9));
  }

  @Test
  void batchesThatTakeMinutesStillGiveARate() {
    at(0, started(1000, "base"), fitting("base"));
    at(250, advanced("base", 250, 0, 1000));
    assertThat(at(500, advanced("base", 500, 0, 1000)).progress().secondsLeft()).isEqualTo(500);
  }

  @Test
  void theTotalHoldsClosureFitsAndLosesWhatWillNeverBeDone() {
    List<ProgressEvent.Planned> plans =
        List.of(new ProgressEvent.Planned("a", 1000, 40), new ProgressEvent.Planned("b", 1000, 0));
    assertThat(at(0, new ProgressEvent.CampaignStarted(plans)).progress().total()).isEqualTo(2040);
    CampaignState state =
        at(
            1,
            advanced("a", 500, 0, 500),
            new ProgressEvent.Advanced("a", Stage.CLOSURE, 10, 0, 40),
            advanced("b", 250, 0, 1000),
            new ProgressEvent.StageEntered("b", Stage.FAILED));
    assertThat(state.progress().done()).isEqualTo(760);
    assertThat(state.progress().total()).isEqualTo(790);
    assertThat(state.studiesOver()).isEqualTo(1);
  }

  @Test
  void countsEveryFailureButListsOnlyTheFirst() {
    at(0, started(1000, "base"));
    for (int i = 0; i < 500; i++) {
      at(
          1,
          new ProgressEvent.Retrying("replica " + i, "NaN"),
          new ProgressEvent.Failed(new Failure("base", "replica " + i, "NaN", false)));
    }
    CampaignState state = at(2, new ProgressEvent.CampaignFinished(500, ""));
    assertThat(state.phase()).isEqualTo(Phase.FINISHED_WITH_FAILURES);
    assertThat(state.troubles().retries()).isEqualTo(500);
    assertThat(state.troubles().failureCount()).isEqualTo(500);
    assertThat(state.troubles().firstFailures()).hasSize(100);
    fold.interrupt();
    assertThat(at(9)).isEqualTo(state);
  }

  @Test
  void aCampaignThatBreaksOffIsInterrupted() {
    CampaignState state = at(0, started(9, "base"), new ProgressEvent.CampaignFinished(0, "full"));
    assertThat(state.phase()).isEqualTo(Phase.INTERRUPTED);
    assertThat(state.error()).isEqualTo("full");
  }

  @Test
  void aMessageHoldsTheLatestStateAndOnlyTheCurvesThatChanged() throws IOException {
    Feed feed = new Feed(fold);
    at(0, started(5000, "a", "b"), band("a", 7, 3), moments("a", 0.5), Events.leading("a", 0.5));
    JsonNode first = next(feed);
    assertThat(first.at("/curves/0/moments/spin/0")).hasToString("[0.0,0.5,null]");
    assertThat(first.get("curves")).hasSize(2);

    IntStream.rangeClosed(1, 5000).forEach(i -> at(i, advanced("b", i, 0, 5000), band("b", i, 3)));
    JsonNode second = next(feed);
    assertThat(second.get("done").asInt()).isEqualTo(5000);
    assertThat(second.get("curves").fieldNames()).toIterable().containsExactly("1");
    assertThat(second.at("/curves/1/sign")).hasSizeBetween(64, 128);

    at(5001, band("b", 240, 3));
    assertThat(next(feed).at("/curves/1/sign")).as("after a restart").hasToString("[[240.0,0.25]]");
  }

  private static JsonNode next(Feed feed) throws IOException {
    return Json.MAPPER.readTree(feed.next().text().substring("data: ".length()));
  }

  @Property(seed = "1", tries = 100)
  void aTrailIsBoundedEvenAndKeepsBothEnds(@ForAll @IntRange(min = 1, max = 3000) int values) {
    Trail<Integer> trail = Trail.empty();
    for (int i = 0; i < values; i++) {
      trail = trail.with(i);
    }
    List<Integer> points = trail.points();
    assertThat(points)
        .hasSizeBetween(Math.min(values, 64), 128)
        .startsWith(0)
        .endsWith(values - 1)
        .doesNotHaveDuplicates();
    for (int i = 0; i < points.size() - 1; i++) {
      assertThat(points.get(i)).isEqualTo(i * points.get(1));
    }
  }
}
