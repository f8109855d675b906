package org.helifit.report.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.helifit.numerics.Vectors;
import org.helifit.report.page.Axis;
import org.helifit.report.page.Layer;
import org.helifit.report.page.Panel;
import org.helifit.report.page.Pen;
import org.helifit.report.page.Section;
import org.helifit.report.page.Text;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.StudyResult;
import org.helifit.study.result.TheoryErrors;

/** What the data make of the theory errors. */
final class TheoryErrorSection {
  /** A nuisance with more parameters than this gets a panel of its own. */
  private static final int FEW = 4;

  private TheoryErrorSection() {}

  static Section of(StudyResult fit) {
    Section section = Section.of("theory-errors", "Theory errors");
    TheoryErrors errors = fit.find(Analyses.THEORY_ERRORS);
    if (errors == null) {
      return section;
    }
    Map<String, List<TheoryErrors.Pull>> families =
        errors.pulls().stream()
            .collect(
                Collectors.groupingBy(
                    pull -> pull.name().replaceFirst("\\.\\d+$", ""),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<TheoryErrors.Pull> single = new ArrayList<>();
    List<Panel> panels = new ArrayList<>();
    families
        .values()
        .forEach(
            family -> {
              if (family.size() > FEW) {
                panels.add(panel(family));
              } else {
                single.addAll(family);
              }
            });
    if (!single.isEmpty()) {
      panels.add(0, panel(single));
    }
    return section.figure(
        "theory-pulls",
        "The pulls of the theory errors",
        Text.of(
            "Each theory error is a parameter of the fit that shifts the predictions of data, and is 0 ± 1 without them. One that stays near that is set by its assumed size. Their shares of each result’s error are in the {}.",
            Text.of("error budget").linked("#prior")),
        3,
        panels);
  }

  private static Panel panel(List<TheoryErrors.Pull> pulls) {
    return Panel.of(
        Axis.linear("pull"),
        Axis.categories(pulls.stream().map(pull -> Text.literal(pull.name())).toList()),
        Layer.stripe(Text.of("prior"), Pen.GREEN, -1, 1),
        Layer.rows(
            Layer.Kind.ROWS,
            Curves.MEAN,
            Pen.BLACK,
            Vectors.of(pulls, TheoryErrors.Pull::mean),
            Vectors.of(pulls, TheoryErrors.Pull::std)));
  }
}
