package org.helifit.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.helifit.model.Quantity;
import org.helifit.report.page.Block;
import org.helifit.report.page.Page;
import org.helifit.report.page.Section;
import org.helifit.report.page.Table;
import org.helifit.report.page.Text;
import org.helifit.store.Layout;
import org.helifit.study.card.StudyPlan;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.Comparisons;
import org.helifit.study.result.StudyResult;

/** Which sections make a page, and in what order. */
public final class Pages {
  private Pages() {}

  /** The card's own fit, if it finished, and all that the studies say together. */
  public static Page campaign(CampaignResult campaign) {
    StudyResult base = campaign.base().orElse(null);
    List<StudyResult> named = new ArrayList<>(campaign.studies());
    named.removeIf(study -> !study.setup().leftOut().isEmpty());
    Scope scope = new Scope(base, named);
    Section summary = Section.of("summary", "Summary");
    Overview.failures(summary, campaign.failures());
    List<Section> sections =
        new ArrayList<>(List.of(summary, SpinSection.of(campaign), StudyList.of(scope)));
    if (base == null) {
      summary.say("The card's own fit did not finish, so only the studies that did are shown.");
    } else {
      Overview.describe(summary, base);
      Overview.headlines(summary, base, Comparisons.theory(campaign));
      VariationSections variations = new VariationSections(campaign, base);
      sections.addAll(results(base, variations.priorScan()));
      sections.addAll(
          List.of(
              JoiningSection.evidence(campaign, base),
              variations.signs(),
              variations.strangeness(),
              variations.start(),
              variations.kernel(),
              OrderSection.of(campaign, base),
              variations.theory()));
    }
    Overview.warnings(summary, campaign.studies(), StudyPlan.BASE);
    sections.add(InfluenceSection.of(campaign));
    sections.addAll(carried(scope));
    if (base != null) {
      sections.addAll(BasisSection.of(base));
      sections.add(Overview.settings(base));
    }
    return new Page(
        Page.Kind.REPORT,
        Text.of(
            base == null || !base.reachesAllX()
                ? "Small-*x* helicity fit"
                : "Helicity PDFs at all *x*"),
        sections);
  }

  /** One named study. */
  public static Page study(CampaignResult campaign, StudyResult study) {
    StudyResult base = campaign.base().orElse(null);
    Section summary = Section.of("summary", "Summary");
    Overview.failures(summary, study.failures());
    List<String> changes = StudyList.changes(study, base);
    summary.say(
        "A study of {}{}{}.",
        Text.of("this campaign").linked("../../" + Layout.REPORT),
        changes.isEmpty() ? "" : ", with ",
        Text.clipped(String.join("; ", changes), 1000));
    Overview.describe(summary, study);
    Overview.headlines(summary, study, Map.of());
    Overview.warnings(summary, List.of(study), study.name());
    List<Section> sections = new ArrayList<>(List.of(summary));
    sections.addAll(results(study, List.of()));
    sections.addAll(carried(new Scope(base, List.of(study))));
    sections.add(Overview.settings(study));
    return new Page(Page.Kind.REPORT, Text.of("Study {}", study.name()), sections);
  }

  private static List<Section> results(StudyResult fit, List<StudyResult> priorScan) {
    List<Section> sections = new ArrayList<>(List.of(DataSection.of(fit)));
    boolean allX = fit.reachesAllX();
    if (allX) {
      sections.addAll(List.of(AllXSection.of(fit), OrbitalSection.of(fit)));
    }
    if (fit.hasSign()) {
      sections.addAll(List.of(SignSection.of(fit), AsymptoticSection.of(fit)));
    }
    if (!allX) {
      sections.addAll(List.of(PartonSection.of(fit), ParameterSection.of(fit)));
    }
    sections.addAll(
        List.of(
            JoiningSection.widths(fit),
            TheoryErrorSection.of(fit),
            PriorSection.of(fit, priorScan)));
    return sections;
  }

  private static List<Section> carried(Scope scope) {
    return List.of(
        ConstraintSection.of(scope),
        ColliderSection.of(scope),
        DglapSection.of(scope),
        ClosureSection.of(scope),
        ForecastSection.of(scope));
  }

  /**
   * Fits of any runs side by side.
   *
   * @param settings for each key in which they differ, its value in each
   */
  public static Page comparison(
      List<String> names, List<StudyResult> fits, Map<String, List<String>> settings) {
    Overlay overlay = new Overlay(names.stream().map(Text::literal).toList(), fits);
    Section summary = Section.of("summary", "Summary");
    List<Text> cautions = new ArrayList<>();
    for (int i = 0; i < fits.size(); i++) {
      StudyResult fit = fits.get(i);
      if (Stream.of("analysis.q2", "analysis.x-min", "analysis.moment-range")
          .anyMatch(
              key ->
                  !Objects.equals(
                      fit.setup().settings().get(key), fits.get(0).setup().settings().get(key)))) {
        cautions.add(
            Text.of(
                "{} has other analysis settings than {}, so its curves, moments or signs mean something else.",
                names.get(i),
                names.get(0)));
      }
      if (!fit.failures().isEmpty() || !fit.warnings().isEmpty()) {
        cautions.add(
            Text.of(
                "{} has warnings ({}) or failures ({}); see its report.",
                names.get(i),
                fit.warnings().size(),
                fit.failures().size()));
      }
    }
    if (!cautions.isEmpty()) {
      summary.add(new Block.Notice(Block.Level.WARNING, Text.of("Take care"), cautions));
    }
    summary
        .add(
            overlay.table(
                Text.of("The headline numbers; moments are the true integrals over *x*.")))
        .figure(
            "numbers",
            "Headline numbers",
            overlay.numbersCaption("in each fit"),
            4,
            overlay.numbers());
    Section differences = Section.of("settings", "Differing settings");
    Table table =
        Table.of(Text.of("The keys in which the fits differ."), 1 + names.size(), "key", names);
    settings.forEach(
        (key, values) ->
            table.row(key, values.stream().map(value -> Text.clipped(value, 300)).toList()));
    differences.add(settings.isEmpty() ? new Block.Paragraph(Text.of("None.")) : table);
    return new Page(
        Page.Kind.COMPARISON,
        Text.of("Comparison of {} fits", fits.size()),
        List.of(summary, differences, curves(overlay)));
  }

  private static Section curves(Overlay overlay) {
    return Section.of("curves", "Distributions")
        .figure(
            "g1",
            "*g*_{1} of proton and neutron",
            Text.of("The 1σ bands of each fit, times *x*{}", overlay.closing()),
            2,
            overlay.bands(Quantity.G1_PROTON, Quantity.G1_NEUTRON))
        .figure(
            "singlet",
            "Quark singlet and gluon",
            Text.of("The 1σ bands, times *x*{}", overlay.closing()),
            2,
            overlay.bands(Quantity.SIGMA, Quantity.GLUON))
        .figure(
            "quarks",
            "Quark flavours",
            Text.of("The *C*-even and *C*-odd 1σ bands, times *x*{}", overlay.closing()),
            3,
            overlay.bands(
                Quantity.U_PLUS,
                Quantity.D_PLUS,
                Quantity.S_PLUS,
                Quantity.U_MINUS,
                Quantity.D_MINUS,
                Quantity.S_MINUS));
  }
}
