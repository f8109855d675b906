package org.helifit.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.helifit.error.OutputException;
import org.helifit.report.page.Html;
import org.helifit.report.page.Page;
import org.helifit.report.section.Pages;
import org.helifit.store.Disk;
import org.helifit.store.Overwriting;
import org.helifit.study.card.Settings;
import org.helifit.study.result.StudyResult;

/** Fits of any runs, side by side, each under a name. */
public record Comparison(List<String> names, List<StudyResult> fits) {
  /** For each key in which the fits differ, its value in each. */
  public Map<String, List<String>> differingSettings() {
    List<Settings> cards = fits.stream().map(fit -> new Settings(fit.setup().settings())).toList();
    Map<String, List<String>> differing = new LinkedHashMap<>();
    for (Settings card : cards) {
      for (String key : card.changesFrom(cards.get(0)).values().keySet()) {
        differing.put(key, cards.stream().map(one -> Settings.shown(one.get(key))).toList());
      }
    }
    return differing;
  }

  /** Writes the page. It replaces an earlier comparison, but no other file. */
  public void write(Path file) {
    Page page = Pages.comparison(names, fits, differingSettings());
    try {
      Path scratch = file.resolveSibling(".helifit-" + UUID.randomUUID() + ".part");
      Disk.REAL.replace(
          file,
          scratch,
          out -> Html.write(page, out),
          () ->
              Overwriting.requireHarmless(
                  file, scratch, Html.signature(page.kind()), "choose another --out"));
      Disk.REAL.syncWithName(file);
    } catch (IOException e) {
      throw OutputException.of(
          file, e, "choose an --out in a folder that exists and that you may write in");
    }
  }
}
