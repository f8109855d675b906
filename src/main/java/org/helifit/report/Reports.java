package org.helifit.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.helifit.report.page.Figure;
import org.helifit.report.page.FigureCsv;
import org.helifit.report.page.Html;
import org.helifit.report.page.Page;
import org.helifit.report.section.Pages;
import org.helifit.store.Layout;
import org.helifit.store.RunDirectory;
import org.helifit.study.card.StudyPlan;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.StudyResult;

/**
 * Writes the reports of a run, each with the CSV of its figures. Equal results give equal bytes.
 */
public final class Reports {
  private Reports() {}

  /**
   * The campaign's report, and that of each study. The members of a leave-out study get none,
   * unless one was asked for before and would now be out of date.
   */
  public static void write(RunDirectory directory, CampaignResult campaign) {
    Layout layout = directory.layout();
    List<Runnable> pages = new ArrayList<>();
    pages.add(() -> write(directory, layout.root(), Pages.campaign(campaign)));
    for (StudyResult study : campaign.studies()) {
      if (!study.name().equals(StudyPlan.BASE)
          && (study.setup().leftOut().isEmpty()
              || directory.owns(
                  layout.folder(study.name()).resolve(Layout.REPORT),
                  Html.signature(Page.Kind.REPORT)))) {
        pages.add(() -> write(directory, campaign, study));
      }
    }
    inParallel(pages);
  }

  /** The report of one named study. */
  public static void write(RunDirectory directory, CampaignResult campaign, StudyResult study) {
    write(directory, directory.layout().folder(study.name()), Pages.study(campaign, study.whole()));
  }

  private static void write(RunDirectory directory, Path folder, Page page) {
    List<Runnable> files = new ArrayList<>();
    files.add(
        () ->
            directory.write(
                folder.resolve(Layout.REPORT),
                Html.signature(page.kind()),
                out -> Html.write(page, out)));
    for (Figure figure : page.figures()) {
      Path file = folder.resolve(FigureCsv.fileName(figure));
      files.add(
          () ->
              directory.write(
                  file, out -> out.write(FigureCsv.of(figure).getBytes(StandardCharsets.UTF_8))));
    }
    inParallel(files);
  }

  /** Waits for all tasks, also after a failure, so that none writes into a closed directory. */
  private static void inParallel(List<Runnable> tasks) {
    RuntimeException[] failures = new RuntimeException[tasks.size()];
    IntStream.range(0, tasks.size())
        .parallel()
        .forEach(
            i -> {
              try {
                tasks.get(i).run();
              } catch (RuntimeException e) {
                failures[i] = e;
              }
            });
    for (RuntimeException failure : failures) {
      if (failure != null) {
        throw failure;
      }
    }
  }
}
