package org.helifit.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import org.helifit.Browser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class PageInBrowserTest {
  private static final String FIT =
      "data-dis data-sidis g1p ambiguous-replica ambiguity turning-points g1p-histograms intercept"
          + " sign-correlation hpdfs singlet moments parameters primed-parameters prior-share"
          + " prior-strengths prior-combinations basis basis-primed non-singlet non-singlet-sign"
          + " convergence ";

  /** Those with a panel in which ECharts put no shape, or with a coordinate that is no number. */
  private static final String UNDRAWN =
      """
      () => [...document.querySelectorAll('figure')].filter(figure => {
        const shapes = [...figure.querySelectorAll('.plot > div svg path')]
            .filter(shape => !shape.closest('defs')).map(shape => shape.getBoundingClientRect());
        const frames = [...figure.querySelectorAll('.plot > svg > rect[fill=none]')]
            .map(frame => frame.getBoundingClientRect());
        const meets = (a, b) => a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
        return !frames.length || /NaN|Infinity|undefined/.test(figure.querySelector('.plot').innerHTML)
            || frames.some(frame => !shapes.some(shape => meets(shape, frame)));
      }).map(figure => figure.id)
      """;

  private static Browser browser;

  @BeforeAll
  static void start() {
    browser = new Browser();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  /** Every page must draw all its figures, in silence and offline, and link only to what exists. */
  private static void open(Path file, Consumer<Page> checks) {
    List<String> complaints = new ArrayList<>();
    List<String> requests = new ArrayList<>();
    try (Page page = browser.newPage()) {
      page.onConsoleMessage(message -> complaints.add(message.text()));
      page.onPageError(complaints::add);
      page.onDialog(
          dialog -> {
            complaints.add("a dialog opened");
            dialog.dismiss();
          });
      page.onRequest(request -> requests.add(request.url()));
      page.navigate(file.toUri().toString());
      assertThat(strings(page, UNDRAWN)).isEmpty();
      for (String link : strings(page, "() => [...document.links].map(link => link.href)")) {
        if (link.contains("#")) {
          assertThat(page.locator(link.substring(link.indexOf('#'))).count()).as(link).isOne();
        } else if (!link.startsWith("data:")) {
          assertThat(Path.of(URI.create(link))).isRegularFile();
        }
      }
      checks.accept(page);
      assertThat(complaints).isEmpty();
      assertThat(requests).containsExactly(page.url());
    }
  }

  private static List<String> strings(Page page, String script) {
    return ((List<?>) page.evaluate(script)).stream().map(String::valueOf).toList();
  }

  private static void assertFigures(Page page, String ids) {
    assertThat(
            strings(
                page, "() => [...document.querySelectorAll('figure')].map(it => it.id.slice(4))"))
        .containsExactlyInAnyOrder(ids.split(" "));
  }

  private static Document saved(Page page, String id) {
    Download download = page.waitForDownload(() -> page.click("#fig-" + id + " button"));
    assertThat(download.suggestedFilename()).isEqualTo("fig-" + id + ".svg");
    try {
      return DocumentBuilderFactory.newDefaultNSInstance()
          .newDocumentBuilder()
          .parse(download.path().toFile());
    } catch (Exception e) {
      throw new AssertionError("the saved figure is no XML", e);
    }
  }

  @Test
  void thePaperHasItsFiguresAndTheyCanBeSaved() {
    open(
        Campaigns.paper().report(),
        page -> {
          assertFigures(
              page,
              FIT
                  + "studies sign-studies zero-strangeness x0 theory constraints collider collider-uncertainty collider-models");
          assertThat(page.innerText("#partons")).contains("true integrals");
          assertThat(page.innerText("#data")).contains("Nucl. Phys. B 328 (1989) 1", "kaons");
          Document svg = saved(page, "g1p");
          assertThat(svg.getDocumentElement().getNamespaceURI())
              .isEqualTo("http://www.w3.org/2000/svg");
          assertThat(svg.getDocumentElement().getTextContent()).contains("asymptotically positive");
          assertThat(svg.getElementsByTagName("path").getLength())
              .isEqualTo(page.locator("#fig-g1p path").count());
          Locator bands = page.locator("#fig-g1p path[fill='#009E73'][fill-opacity]");
          assertThat(bands.count()).isEqualTo(2);
          page.locator("#fig-g1p .plot").hover(new Locator.HoverOptions().setPosition(200, 200));
          page.locator("#fig-g1p .plot > div > div").getByText("mean ± 1σ").waitFor();
          page.locator("#fig-g1p .key").last().click();
          page.waitForCondition(() -> bands.count() == 0);
        });
  }

  @Test
  void theRobustnessStudiesHaveTheirFigures() {
    open(
        Campaigns.robustness().report(),
        page ->
            assertFigures(
                page,
                FIT
                    + "studies prior-scan prior-bands x0 kernel theory influence closure-coverage"
                    + " closure-ranks forecast-ranking forecast-g1p forecast-spin"));
    open(
        Campaigns.robustness().folder().resolve("studies/corrected-kernel/report.html"),
        page ->
            assertThat(page.locator("#fig-parameters .plot > svg > rect[fill=none]").count())
                .isEqualTo(33));
  }

  @Test
  void aDglapSetAddsItsOverlayAndTheWholeSpin() {
    String set = "dglap.set=src/test/resources/cases/lhapdf/pol";
    open(
        Campaigns.run("dglap", "fit.replicas = 30, studies.m.dglap.match = [g]", set).report(),
        page -> {
          assertFigures(page, FIT + "studies dglap dglap-uncertainty dglap-matched");
          assertThat(page.innerText("#dglap")).contains("1.269 ± 0.003", "0.586 ± 0.031");
        });
  }

  @Test
  void aJointFitNamesTheRowsOfEachWidth() {
    open(
        Campaigns.run("joint", "model = joint, data.sets = [builtin-world], fit.replicas = 30")
            .report(),
        page -> {
          assertThat(page.locator("#fig-hyperparameters text").allTextContents())
              .contains("0.25", "4", "0.3", "10");
          assertThat(page.locator("#fig-theory-pulls text").allTextContents())
              .contains("deuteron", "higher-twist.n.15");
          assertThat(page.locator("#fig-parameters").count()).isZero();
        });
  }

  @Test
  void hostileNamesStayTextAndFailuresLead() {
    open(
        Campaigns.odd().report(),
        page -> {
          assertThat(page.innerText("#summary > aside.failure")).contains("impossible", "huge");
          assertThat(page.innerText("#studies table")).contains("bound " + Campaigns.HOSTILE);
          assertThat(page.innerText("#data")).contains(Campaigns.HOSTILE);
          assertThat(page.innerText("#constraints table")).contains(Campaigns.HOSTILE + ": 0 ≤");
          assertThat(saved(page, "sign-studies").getDocumentElement().getTextContent())
              .contains("=<img src=x", "{a|b}*{}_{#%?");
          page.locator("#fig-studies .plot > div svg path[transform]").nth(1).hover();
          page.locator("#fig-studies .plot > div > div").getByText(Campaigns.HOSTILE).waitFor();
          assertThat(page.locator("img").count()).isZero();
        });
  }

  @Test
  void aComparisonOverlaysUnlikeFits(@TempDir Path directory) {
    Path file = directory.resolve("compare.html");
    new Comparison(
            List.of("paper", Campaigns.HOSTILE),
            List.of(
                Campaigns.paper().result().base().orElseThrow(),
                Campaigns.odd().result().base().orElseThrow()))
        .write(file);
    open(
        file,
        page -> {
          assertFigures(page, "numbers g1 singlet quarks");
          assertThat(page.innerText("aside.warning")).contains("other analysis settings");
          assertThat(page.innerText("#settings")).contains("evolution.x0", "0.03");
          assertThat(saved(page, "g1").getDocumentElement().getTextContent())
              .contains(Campaigns.HOSTILE);
          assertThat(page.waitForDownload(() -> page.click("#fig-g1 header a")).path())
              .content()
              .startsWith("panel,series");
          assertThat(page.locator("img").count()).isZero();
        });
  }
}
