package org.helifit.report.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.helifit.numerics.Vectors;
import org.helifit.report.page.Axis;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Layer;
import org.helifit.report.page.Panel;
import org.helifit.report.page.Pen;
import org.helifit.report.page.Section;
import org.helifit.report.page.Table;
import org.helifit.report.page.Text;
import org.helifit.statistics.Headline;
import org.helifit.store.Layout;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.Comparisons;
import org.helifit.study.result.Comparisons.Influence;
import org.helifit.study.result.StudyResult;

/** Which data the results lean on. */
final class InfluenceSection {
  private static final int DRAWN = 15;

  private InfluenceSection() {}

  static Section of(CampaignResult campaign) {
    Section section = Section.of("influence", "Influence of the data");
    List<Influence> ranking = Comparisons.influence(campaign);
    List<Headline> leading =
        ranking.isEmpty()
            ? Headline.leading(false)
            : ranking.get(0).shifts().keySet().stream()
                .sorted(Comparator.comparing(headline -> headline != Headline.SPIN_MEASURED))
                .toList();
    Table table =
        Table.of(
            Text.of(
                "Every fit that leaves out some data, ranked by its largest shift; “helifit report"
                    + " FOLDER” writes the page of one of them."),
            2,
            List.of("without", "study", "points", Symbols.of(leading), "positive"));
    for (Influence one : ranking) {
      table.row(
          Text.clipped(one.leftOut(), 80),
          link(one.study()),
          one.points(),
          leading.stream()
              .map(
                  headline ->
                      one.shifts().containsKey(headline)
                          ? Digits.fixed(Curves.get(one.shifts(), headline), 2) + "σ"
                          : "–")
              .toList(),
          Overlay.cell(campaign.study(one.study()).orElseThrow(), Headline.POSITIVE_FRACTION));
    }
    // Where the fit with all data failed, there is nothing to measure a shift from.
    for (StudyResult study : campaign.studies()) {
      if (!study.setup().leftOut().isEmpty() && campaign.study(study.setup().family()).isEmpty()) {
        table.row(
            Text.clipped(study.setup().leftOut(), 80),
            link(study.name()),
            Collections.nCopies(1 + leading.size(), "–"),
            Overlay.cell(study, Headline.POSITIVE_FRACTION));
      }
    }
    if (!ranking.isEmpty()) {
      leaders(section, campaign, ranking);
      figure(section, leading, ranking.subList(0, Math.min(DRAWN, ranking.size())));
    }
    return table.rows().isEmpty() ? section : section.add(table);
  }

  private static void leaders(Section section, CampaignResult campaign, List<Influence> ranking) {
    Influence first = ranking.get(0);
    section.say(
        "The largest shift, {}σ, comes from leaving out {} ({}).",
        Digits.fixed(first.score(), 1),
        Text.literal(first.leftOut()).bold(),
        Digits.count(first.points(), "point"));
    ranking.stream()
        .filter(one -> one.shifts().containsKey(Headline.POSITIVE_FRACTION))
        .max(
            Comparator.comparingDouble(
                one -> Math.abs(Curves.get(one.shifts(), Headline.POSITIVE_FRACTION))))
        .ifPresent(
            sign -> {
              StudyResult without = campaign.study(sign.study()).orElseThrow();
              section.say(
                  "The sign of {} leans most on {} ({}): without it {} of the replicas are positive, and with it {}.",
                  Symbols.G1,
                  Text.literal(sign.leftOut()).bold(),
                  Digits.count(sign.points(), "point"),
                  Digits.percent(without.positiveFraction()),
                  Digits.percent(
                      campaign.study(without.setup().family()).orElseThrow().positiveFraction()));
            });
  }

  private static Text link(String study) {
    return Text.clipped(study, 80).linked(StudyList.address(study, Layout.SUMMARY));
  }

  private static void figure(Section section, List<Headline> leading, List<Influence> top) {
    Axis rows = Axis.categories(top.stream().map(one -> Text.clipped(one.leftOut(), 80)).toList());

    List<Panel> panels = new ArrayList<>();
    for (Headline headline : leading) {
      double[] shifts = Vectors.of(top, one -> one.shifts().getOrDefault(headline, Double.NaN));
      panels.add(
          Panel.of(
                  Axis.linear("shift (σ)"),
                  rows,
                  Layer.rows(Layer.Kind.BARS, Text.EMPTY, Pen.BLUE, shifts))
              .titled(Symbols.of(leading).get(panels.size())));
    }
    section.figure(
        "influence",
        "The most influential data",
        Text.of(
            "The shift of each result when one data set or experiment is left out, in units of the"
                + " replicas' spread in that quantity; each panel has its own scale."),
        panels.size() > 4 ? 3 : 4,
        panels);
  }
}
