package org.helifit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.helifit.cli.option.Watching;
import org.helifit.cli.progress.Bar;
import org.helifit.cli.progress.TextDisplay;
import org.helifit.engine.ProgressEvent;
import org.helifit.error.InputException;
import org.helifit.monitor.CampaignFold;
import org.helifit.monitor.Events;
import org.helifit.store.Json;
import org.helifit.study.result.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class WatchingTest {
  private static final String AWKWARD = "a\u001b[2J\u009b\r\nπ";
  private static final ProgressEvent START = Events.started(1000, "base");
  private static final ProgressEvent END = new ProgressEvent.CampaignFinished(0, "");

  private final StringWriter text = new StringWriter();
  private final PrintWriter err = new PrintWriter(text);
  private final Host command = new Host();

  @CommandLine.Command
  static final class Host {
    @CommandLine.Mixin private Watching watching;

    @CommandLine.Parameters(arity = "0..1")
    private String card;
  }

  private String watch(String arguments, ProgressEvent... events) {
    new CommandLine(command).parseArgs(arguments.split(" "));
    try (Watching.Session session = command.watching.open(err)) {
      for (ProgressEvent event : events) {
        session.observers().forEach(observer -> observer.onEvent(event));
      }
    }
    return text.toString();
  }

  private static ProgressEvent failed(String subject) {
    return new ProgressEvent.Failed(new Failure("base", subject, "NaN", false));
  }

  @Test
  void withNothingToSayItSaysNothing() {
    assertThat(watch("--progress none", START, Events.advanced("base", 9, 0, 1000), END)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "bar", "json"})
  void everyDisplayTellsOfAStallButNotEachSecond(String display) {
    var stall = new ProgressEvent.Stalled("no progress for 30 s", true);
    var later = new ProgressEvent.Stalled("no progress for 31 s", false);
    assertThat(
            watch(
                "--progress " + display, START, stall, later, new ProgressEvent.Stalled("", true)))
        .containsSubsequence("warning", "for 30 s", "note", "progress again")
        .doesNotContain("for 31 s");
  }

  @Test
  void theBarShowsAPilot() {
    assertThat(watch("--progress bar", Events.piloting(), START)).contains("pilot chain: 45%");
  }

  @Test
  void remarksArePlainLinesAndBounded() {
    List<ProgressEvent> events = new ArrayList<>(List.of(START));
    events.add(new ProgressEvent.Notice(AWKWARD, true));
    events.add(new ProgressEvent.Notice("skipped", false));
    for (int i = 1; i <= 100; i++) {
      events.add(new ProgressEvent.Retrying("replica " + i, "NaN"));
      events.add(failed("replica " + i));
    }
    events.add(failed(Failure.STUDY));
    assertThat(watch("--progress none", events.toArray(ProgressEvent[]::new)).lines())
        .hasSize(25)
        .startsWith(
            "warning: a?[2J?? π",
            "note: skipped",
            "retry: replica 1: NaN",
            "failure: study 'base', replica 1: NaN")
        .endsWith("failure: study 'base': NaN");
  }

  @Test
  void jsonLinesHaveTheDocumentedFields() throws IOException {
    Map<String, String> fields =
        Map.of(
            "monitor",
            "url",
            "progress",
            "done total rate secondsLeft",
            "study",
            "study stage done total",
            "task",
            "worker task step fraction",
            "warning",
            "message",
            "note",
            "message",
            "retry",
            "message",
            "failure",
            "message",
            "end",
            "state message");
    String output =
        watch(
            "--progress json --monitor my.conf",
            START,
            Events.piloting(),
            Events.fitting("base"),
            new ProgressEvent.Notice(AWKWARD, true),
            new ProgressEvent.Notice("skipped", false),
            new ProgressEvent.Retrying("replica 1", "NaN"),
            failed("replica 1"),
            Events.advanced("base", 1000, 0, 1000),
            new ProgressEvent.CampaignFinished(1, ""));
    assertThat(command.card).isEqualTo("my.conf");
    assertThat(output).matches("[ -~\\r\\n]+");
    List<JsonNode> lines = new ArrayList<>();
    for (String line : output.lines().toList()) {
      JsonNode node = Json.MAPPER.readTree(line);
      assertThat(node.fieldNames())
          .toIterable()
          .containsExactly(("event " + fields.get(node.get("event").asText())).split(" "));
      lines.add(node);
    }
    assertThat(lines).map(line -> line.get("event").asText()).containsAll(fields.keySet());
    assertThat(lines).map(line -> line.path("message").asText()).contains(AWKWARD);
    assertThat(lines.get(0).get("url").asText()).matches("http://127\\.0\\.0\\.1:\\d+/");
    assertThat(lines.get(lines.size() - 2).get("done").asInt()).isEqualTo(1000);
    assertThat(lines.get(lines.size() - 1).get("state").asText())
        .isEqualTo("finished-with-failures");
  }

  @ParameterizedTest
  @CsvSource({
    "--monitor 65536, 65536",
    "--monitor -1, -1",
    "--monitor 99999999999, 99999999999",
    "--monitor=http, http",
    "--monitor-host localhost, --monitor with it",
    "--progress dots, dots"
  })
  void refusesBadOptions(String arguments, String named) {
    assertThatThrownBy(() -> watch(arguments))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(named);
  }

  @Test
  void linesGoAboveTheBarAndAnInterruptionErasesIt() {
    CampaignFold fold = new CampaignFold();
    fold.onEvent(START);
    fold.onEvent(Events.advanced("base", 500, 500, 1000));
    TextDisplay display = new TextDisplay(err, new Bar(err, fold, OptionalInt.of(80)));
    display.onEvent(START);
    display.onEvent(new ProgressEvent.Notice("mind", true));
    display.interrupted("try again");
    display.onEvent(new ProgressEvent.Notice("late", true));

    List<String> lines = List.of(text.toString().split(System.lineSeparator()));
    assertThat(lines).hasSize(2).allMatch(line -> line.matches("(?s).* 50% .* 500/1000 .*"));
    assertThat(lines.get(0)).contains("/ ?) resuming").endsWith("\r\u001b[Kwarning: mind");
    assertThat(lines.get(1)).endsWith("\r\u001b[Khelifit: interrupted; try again");
  }

  @Test
  void aBarOffTheTerminalHasNoEscapeCodes() {
    CampaignFold fold = new CampaignFold();
    fold.onEvent(START);
    try (Bar bar = new Bar(err, fold, OptionalInt.empty())) {
      bar.start();
    }
    assertThat(text.toString()).contains("0/1000").doesNotContain("\u001b").endsWith(" \r");
  }
}
