package org.helifit.report.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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
    Table table =
        Table.of(
            Text.of(
                "Every fit that leaves out some data, ranked by its largest shift; “helifit report"
                    + " FOLDER” writes the page of one of them."),
            2,
            List.of("without", "study", "points", Symbols.of(Symbols.LEADING), "positive"));
    for (Influence one : ranking) {
      table.row(
          Text.clipped(one.leftOut(), 80),
          link(one.study()),
          one.points(),
          Symbols.LEADING.stream()
              .map(headline -> Digits.fixed(Curves.get(one.shifts(), headline), 2) + "σ")
              .toList(),
          Digits.percent(one.positiveFraction()));
    }
    // Where the fit with all data failed, there is nothing to measure a shift from.
    for (StudyResult study : campaign.studies()) {
      if (!study.setup().leftOut().isEmpty() && campaign.study(study.setup().family()).isEmpty()) {
        table.row(
            Text.clipped(study.setup().leftOut(), 80),
            link(study.name()),
            List.of("–", "–", "–", "–", "–"),
            Digits.percent(study.positiveFraction()));
      }
    }
    if (!ranking.isEmpty()) {
      leaders(section, campaign, ranking);
      figure(section, ranking.subList(0, Math.min(DRAWN, ranking.size())));
    }
    return table.rows().isEmpty() ? section : section.add(table);
  }

  private static void leaders(Section section, CampaignResult campaign, List<Influence> ranking) {
    Influence first = ranking.get(0);
    Influence sign =
        Collections.max(
            ranking,
            Comparator.comparingDouble(
                one -> Math.abs(Curves.get(one.shifts(), Headline.POSITIVE_FRACTION))));
    String family = campaign.study(sign.study()).orElseThrow().setup().family();
    section.say(
        "The largest shift, {}σ, comes from leaving out {} ({}). The sign of {} leans most on {}"
            + " ({}): without it {} of the replicas are positive, and with it {}.",
        Digits.fixed(first.score(), 1),
        Text.literal(first.leftOut()).bold(),
        Digits.count(first.points(), "point"),
        Symbols.G1,
        Text.literal(sign.leftOut()).bold(),
        Digits.count(sign.points(), "point"),
        Digits.percent(sign.positiveFraction()),
        Digits.percent(campaign.study(family).orElseThrow().positiveFraction()));
  }

  private static Text link(String study) {
    return Text.clipped(study, 80).linked(StudyList.address(study, Layout.SUMMARY));
  }

  private static void figure(Section section, List<Influence> top) {
    Axis rows = Axis.categories(top.stream().map(one -> Text.clipped(one.leftOut(), 80)).toList());

    List<Panel> panels = new ArrayList<>();
    for (Headline headline : Symbols.LEADING) {
      double[] shifts =
          top.stream().mapToDouble(one -> Curves.get(one.shifts(), headline)).toArray();
      panels.add(
          Panel.of(
                  Axis.linear(Text.of("shift (σ)")),
                  rows,
                  Layer.rows(Layer.Kind.BARS, Text.EMPTY, Pen.BLUE, shifts))
              .titled(Symbols.of(headline)));
    }
    section.figure(
        "influence",
        "The most influential data",
        Text.of(
            "The shift of each result when one data set or experiment is left out, in units of the"
                + " replicas' spread in that quantity; each panel has its own scale."),
        4,
        panels);
  }
}
