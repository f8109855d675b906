package org.helifit.monitor;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.helifit.Browser;
import org.helifit.app.Runs;
import org.helifit.engine.FaultHooks;
import org.helifit.model.Quantity;
import org.helifit.statistics.Headline;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.StudyResult;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserTest {
  private static final String NAME = "<img src=x> & #1";
  private static final String CARD =
      "fit.replicas = 750\nstudies { \"" + NAME + "\" { fit.seed = 2, fit.replicas = 250 } }";
  private static final int PATIENCE = 180_000;

  private static Browser browser;

  private final CampaignFold fold = new CampaignFold();
  private final List<String> errors = new ArrayList<>();

  @BeforeAll
  static void launch() {
    browser = new Browser();
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE);
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.close();
    }
  }

  private LivePage serve() {
    return new LivePage(fold, "127.0.0.1", OptionalInt.of(0));
  }

  private Page open(LivePage server) {
    Page page = browser.newPage();
    page.setDefaultTimeout(PATIENCE);
    page.onPageError(errors::add);
    page.onConsoleMessage(message -> errors.add(message.text()));
    page.navigate(server.url());
    return page;
  }

  /** A column of the first line in a chart. */
  private static List<Double> plotted(Page page, String chart, int column) {
    List<?> values =
        (List<?>)
            page.evaluate(
                "([id, column]) => echarts.getInstanceByDom(document.getElementById(id))"
                    + ".getOption().series[0].data.map(row => row[column])",
                List.of(chart, column));
    return values.stream().map(value -> ((Number) value).doubleValue()).toList();
  }

  private static void assertShows(Page page, StudyResult result) {
    assertThat(page.locator("#chosen")).hasText(result.name());
    assertThat(page.locator("#headlines"))
        .containsText(String.format(Locale.ROOT, "%.3f ±", result.headline(Headline.G_A).mean()));
    assertThat(plotted(page, "band", 1).stream().mapToDouble(mean -> mean).toArray())
        .containsExactly(result.bands().curves().get(Quantity.G1_PROTON).mean());
    assertThat(plotted(page, "sign", 1)).endsWith(100 * result.positiveFraction());
  }

  @Test
  void followsARealRunThroughAReloadToItsEnd(@TempDir Path folder) {
    Page page;
    CampaignResult result;
    try (LivePage server = serve();
        Barrier gate = new Barrier(500, 3)) {
      page = open(server);
      assertThat(page.locator("#state")).hasText("running");
      CompletableFuture<CampaignResult> run =
          CompletableFuture.supplyAsync(
              () -> Runs.in(folder, 2, gate, fold).run(() -> Runs.campaign(CARD)));
      assertThat(page.locator("#failures")).containsText(Barrier.REASON);
      assertThat(page.locator("#studies .done .name")).hasText(NAME);
      assertThat(page.locator("#basis")).containsText("replicas");
      assertThat(page.locator("#workers li")).hasCount(2);
      List<Double> history = plotted(page, "sign", 0);
      assertThat(history).startsWith(249.0);

      page.reload();
      assertThat(page.locator("#chosen-progress")).containsText("fitting");
      assertThat(plotted(page, "sign", 0)).startsWith(history.toArray(Double[]::new));
      gate.open();
      result = run.join();
    }
    assertThat(page.locator("#state")).hasText("finished with failures");
    page.locator("#times-x").uncheck();
    assertShows(page, result.base().orElseThrow());
    page.locator("#studies button").last().click();
    assertShows(page, result.study(NAME).orElseThrow());
    page.locator("#band").hover();
    assertThat(page.locator("img, li b b")).hasCount(0);
    assertThat(errors).isEmpty();
  }

  @Test
  void findsOneOfSeventyStudiesKeepsItOverAReloadAndTellsOfALostConnection() {
    fold.onEvent(
        Events.started(9, IntStream.range(0, 70).mapToObj(i -> "s" + i).toArray(String[]::new)));
    Page page;
    try (LivePage server = serve()) {
      page = open(server);
      page.locator("#filter").fill("s68");
      page.locator("#studies button:visible").click();
      page.reload();
      assertThat(page.locator("#chosen")).hasText("s68");
      assertThat(errors).isEmpty();

      // As when the process is killed: the stream ends without a last state.
      page.route("**/events", route -> route.abort());
      page.reload();
      assertThat(page.locator("#state")).hasText("connection lost");
      page.unroute("**/events");
      assertThat(page.locator("#state")).hasText("running");
    }
    assertThat(page.locator("#state")).hasText("interrupted");
  }

  @Test
  void showsADglapFitWithoutASign(@TempDir Path folder) {
    Page page;
    StudyResult result;
    try (LivePage server = serve()) {
      page = open(server);
      assertThat(page.locator("#state")).hasText("running");
      result =
          Runs.in(folder, 2, FaultHooks.NONE, fold)
              .run(() -> Runs.campaign("model = dglap, fit.replicas = 20"))
              .base()
              .orElseThrow();
    }
    assertThat(page.locator("#state")).hasText("finished");
    assertThat(page.locator("#headlines"))
        .containsText(
            String.format(Locale.ROOT, "%.3f ±", result.headline(result.leading().get(0)).mean()));
    assertThat(page.locator("#headlines dt").first()).containsText(Pattern.compile(" < x < 1$"));
    assertThat(page.locator("#headlines")).not().containsText("NaN");
    assertThat(page.locator("#sign")).isHidden();
    assertThat(errors).isEmpty();
  }
}
