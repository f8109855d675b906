package org.helifit.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.helifit.model.Quantity;
import org.helifit.report.page.Figure;
import org.helifit.report.page.FigureCsv;
import org.helifit.report.page.Html;
import org.helifit.report.page.Page;
import org.helifit.report.section.Pages;
import org.helifit.statistics.Band;
import org.helifit.statistics.Headline;
import org.helifit.store.RunDirectory;
import org.helifit.store.StoredRun;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.Failure;
import org.helifit.study.result.SetFit;
import org.helifit.study.result.Setup;
import org.helifit.study.result.StudyResult;
import org.junit.jupiter.api.Test;

class ReportsTest {
  private static List<Map<String, String>> rows(Campaigns.Run run, String figure)
      throws IOException {
    List<String> lines = Files.readAllLines(run.folder().resolve("fig-" + figure + ".csv"));
    String[] header = lines.get(0).split(",");
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      // At the commas outside quotes.
      String[] cells = line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1);
      assertThat(cells).hasSameSizeAs(header);
      Map<String, String> row = new HashMap<>();
      for (int i = 0; i < cells.length; i++) {
        row.put(header[i], cells[i].replace("\"", ""));
      }
      rows.add(row);
    }
    return rows;
  }

  private static double[] column(String figure, String panel, String series, String name)
      throws IOException {
    double[] values =
        rows(Campaigns.paper(), figure).stream()
            .filter(row -> row.get("panel").contains(panel) && row.get("series").equals(series))
            .mapToDouble(row -> Double.parseDouble(row.get(name)))
            .toArray();
    assertThat(values).isNotEmpty();
    return values;
  }

  private static StudyResult base() {
    return Campaigns.paper().result().base().orElseThrow();
  }

  private static String html(Page page) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Html.write(page, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void theCsvHoldsTheBandToTheLastDigit() throws IOException {
    Band band = base().bands().curves().get(Quantity.G1_PROTON);
    assertThat(column("g1p", "Whole", "mean ± 1σ", "x")).isEqualTo(base().bands().x());
    assertThat(column("g1p", "Whole", "mean ± 1σ", "y")).isEqualTo(band.mean());
    assertThat(column("g1p", "Whole", "mean ± 1σ", "error")).isEqualTo(band.std());
    double[] spin = column("moments", "xmin", "½ΔΣ + ΔG", "y");
    assertThat(spin[spin.length - 1])
        .isCloseTo(base().headline(Headline.SPIN).mean(), within(1e-12));
  }

  @Test
  void theDrawnReplicasAverageToTheBand() throws IOException {
    double[] x = base().bands().x();
    double[] last =
        rows(Campaigns.paper(), "g1p").stream()
            .filter(
                row ->
                    !row.get("item").isEmpty()
                        && Double.parseDouble(row.get("x")) == x[x.length - 1])
            .mapToDouble(row -> Double.parseDouble(row.get("y")))
            .toArray();
    Band band = base().bands().curves().get(Quantity.G1_PROTON);
    assertThat(last).hasSize(60);
    assertThat(Arrays.stream(last).average().orElseThrow())
        .isCloseTo(band.mean()[x.length - 1], within(1e-9 * band.std()[x.length - 1]));
  }

  @Test
  void theDrawnDataAndTheoryGiveThePullsAndChi2() throws IOException {
    SetFit set =
        base().sets().stream()
            .filter(it -> it.id().equals("emc-1989-p-a1"))
            .findAny()
            .orElseThrow();
    double[] data = column("data-dis", set.id() + ": A1", "data on p", "y");
    double[] errors = column("data-dis", set.id() + ": A1", "data on p", "error");
    double[] theory = column("data-dis", set.id() + ": A1", "theory", "y");
    double[] pulls = column("data-dis", set.id() + ": pull", "data on p", "y");
    double chi2 = 0;
    for (int i = 0; i < data.length; i++) {
      assertThat(pulls[i]).isCloseTo((data[i] - theory[i]) / errors[i], within(1e-9));
      chi2 += pulls[i] * pulls[i];
    }
    assertThat(chi2).isCloseTo(set.chi2(), within(1e-9));
  }

  @Test
  void eachPosteriorIsADensityAboutItsMean() throws IOException {
    for (int p = 0; p < base().setup().parameters().size(); p += 5) {
      String name = base().setup().parameters().labels().get(p);
      double[] x = column("parameters", name, "replicas", "x");
      double[] y = column("parameters", name, "replicas", "y");
      double width = x[1] - x[0];
      double area = 0;
      double mean = 0;
      for (int i = 0; i < x.length; i++) {
        area += width * y[i];
        mean += width * y[i] * x[i];
      }
      assertThat(area).isCloseTo(1, within(1e-9));
      assertThat(mean).isCloseTo(base().bands().all().mean()[p], within(width / 4));
    }
  }

  @Test
  void thePrimedBasisIsTheSumAndTheDifference() throws IOException {
    double[] a = column("basis", "G2", "a = 1", "y");
    double[] b = column("basis", "G2", "b = 1", "y");
    assertThat(column("basis-primed", "G2", "a′ = 1", "y")[50])
        .isCloseTo(a[50] + b[50], within(1e-12));
    assertThat(column("basis-primed", "G2", "b′ = 1", "y")[50])
        .isCloseTo(a[50] - b[50], within(1e-12));
  }

  /** Above x0 a constant amplitude gives the area (Y^2 / 2 + Y S) / pi^2, up to first order. */
  @Test
  void theNonSingletHpdfIsTheIntegralOfItsAmplitude() throws IOException {
    double x = column("non-singlet-sign", "Δu", "recursion from 1", "x")[8];
    double rapidity = Math.sqrt(3 / (2 * Math.PI)) * Math.log(1 / x);
    double area = rapidity * rapidity / 2 + rapidity * 1.6;
    assertThat(column("non-singlet-sign", "Δu", "recursion from 1", "y")[8] * Math.PI * Math.PI)
        .isCloseTo(area - 0.16 * rapidity / 2, within(1e-9));
  }

  @Test
  void noNameBecomesAFormula() throws IOException {
    assertThat(rows(Campaigns.odd(), "studies"))
        .extracting(row -> row.get("item"))
        .contains("'" + Campaigns.HOSTILE);
    assertThat(rows(Campaigns.odd(), "data-dis"))
        .allMatch(row -> row.get("panel").startsWith("'" + Campaigns.HOSTILE));
  }

  @Test
  void theStoreGivesTheSameBytesAgain() throws IOException {
    for (Campaigns.Run run : List.of(Campaigns.robustness(), Campaigns.odd())) {
      Map<Path, byte[]> before = new HashMap<>();
      try (Stream<Path> files = Files.walk(run.folder())) {
        for (Path file :
            files
                .filter(it -> it.getFileName().toString().matches("report.html|fig-.*"))
                .toList()) {
          before.put(file, Files.readAllBytes(file));
          Files.delete(file);
        }
      }
      StoredRun stored = StoredRun.at(run.folder());
      try (RunDirectory directory = RunDirectory.reopen(stored)) {
        Reports.write(directory, stored.campaign());
      }
      assertThat(before).containsKey(run.report());
      for (var entry : before.entrySet()) {
        assertThat(Arrays.equals(Files.readAllBytes(entry.getKey()), entry.getValue()))
            .as("%s", entry.getKey())
            .isTrue();
      }
      assertThat(Campaigns.read(run.report()).contains(run.folder().toString())).isFalse();
    }
  }

  @Test
  void withoutTheBaseFitTheStudiesRemain() throws IOException {
    for (Campaigns.Run run : List.of(Campaigns.paper(), Campaigns.robustness())) {
      List<StudyResult> studies = new ArrayList<>(run.result().studies());
      studies.removeIf(study -> List.of("base", "influence").contains(study.name()));
      var campaign =
          new CampaignResult(
              studies, List.of(new Failure("base", Failure.STUDY, "disk on fire", false)));
      String page = html(Pages.campaign(campaign));
      assertThat(page.contains("disk on fire")).isTrue();
      assertThat(studies).allMatch(study -> page.contains(">" + study.name() + "</a>"));
      assertThat(Pages.study(campaign, studies.get(0)).figures()).isNotEmpty();
    }
    assertThat(Pages.campaign(new CampaignResult(List.of(), List.of())).figures()).isEmpty();
  }

  private static StudyResult copy(
      StudyResult study, String name, List<SetFit> sets, boolean fitted) {
    Setup old = study.setup();
    Map<String, String> settings = new LinkedHashMap<>(old.settings());
    if (study.find(Analyses.CLOSURE) != null || study.find(Analyses.FORECAST) != null) {
      settings.put("closure.fits", name);
      settings.put("forecast.x", name);
    }
    var setup =
        new Setup(
            name,
            old.family(),
            old.leftOut(),
            fitted,
            settings,
            old.parameters(),
            old.priors(),
            old.constraints(),
            old.analysis(),
            old.requestedReplicas());
    var analyses = new LinkedHashMap<>(study.analyses());
    analyses.put(Analyses.SETS.id(), sets);
    return new StudyResult(setup, analyses, study.warnings(), study.failures());
  }

  @Test
  void replicasFromAFileHaveNoPrior() throws IOException {
    Page page =
        Pages.campaign(
            new CampaignResult(List.of(copy(base(), "base", base().sets(), false)), List.of()));
    assertThat(page.figures())
        .extracting(Figure::id)
        .contains("parameters")
        .noneMatch(id -> id.startsWith("prior"));
    assertThat(html(page).contains("prior-dominated")).isFalse();
  }

  @Test
  void noAmountOfDataOrStudiesSwellsThePage() throws IOException {
    List<SetFit> sets = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      SetFit set = base().sets().get(i % base().sets().size());
      List<SetFit.Point> points = Collections.nCopies(i < 3 ? 5000 : 100, set.points().get(0));
      sets.add(new SetFit("set" + i, set.experiment(), set.reference(), false, points, 1, 1));
    }
    List<StudyResult> studies = new ArrayList<>(List.of(copy(base(), "base", sets, true)));
    for (int i = 0; i < 30; i++) {
      for (Campaigns.Run run : List.of(Campaigns.paper(), Campaigns.robustness())) {
        for (StudyResult study : run.result().studies()) {
          studies.add(
              copy(
                  study,
                  i == 0 && study.name().equals("influence") ? study.name() : "s" + studies.size(),
                  study.sets(),
                  true));
        }
      }
    }
    Page page = Pages.campaign(new CampaignResult(studies, List.of()));
    String html = html(page);
    assertThat(studies).hasSizeGreaterThan(1000);
    assertThat(html.getBytes(StandardCharsets.UTF_8).length).isLessThan(5_000_000);
    assertThat(html.contains("Only a part is drawn")).isTrue();
    long tabulated =
        page.figures().stream()
            .filter(figure -> figure.id().startsWith("data-"))
            .flatMap(figure -> FigureCsv.of(figure).lines())
            .filter(line -> line.contains(",theory,"))
            .count();
    assertThat(tabulated).isEqualTo(3 * 5000 + 397 * 100);
  }
}
