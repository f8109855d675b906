package org.helifit.report.section;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.helifit.numerics.Vectors;
import org.helifit.report.page.Axis;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Layer;
import org.helifit.report.page.Panel;
import org.helifit.report.page.Pen;
import org.helifit.report.page.Section;
import org.helifit.report.page.Table;
import org.helifit.report.page.Text;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Headline;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.Comparisons;
import org.helifit.study.result.NodeWeights;
import org.helifit.study.result.OverlapFit;
import org.helifit.study.result.StudyResult;

/** What a fit assumes about the widths of its priors and about the joining of its two models. */
final class JoiningSection {
  /** How the keys begin whose studies are compared by their evidence. */
  private static final List<String> KEYS = List.of("overlap.", "evolution.", "fit.quadratic-terms");

  private static final int MOST_ROWS = 60;

  private JoiningSection() {}

  /** The posterior of each width that the fit sums over. */
  static Section widths(StudyResult fit) {
    Section section = Section.of("widths", "The widths that are summed over");
    NodeWeights nodes = fit.find(Analyses.NODES);
    if (nodes == null) {
      return section;
    }
    nodes.hyperParameters().forEach(width -> section.say("{}", width.verdict()));
    return section.figure(
        "hyperparameters",
        "Posterior weights",
        Text.of(
            "The share of the replicas at each value, all of which are equally likely before the data. Where the weights stay even, the list is a prior, and the errors depend on it."),
        3,
        nodes.hyperParameters().stream().map(JoiningSection::weights).toList());
  }

  private static Panel weights(NodeWeights.Marginal width) {
    double even = 100.0 / width.values().length;
    return Panel.of(
            Axis.linear("weight (%)").between(0, 100),
            Axis.categories(
                Arrays.stream(width.values())
                    .mapToObj(value -> Text.of("{}", Digits.brief(value)))
                    .toList()),
            Layer.rows(
                Layer.Kind.BARS,
                Text.of("posterior"),
                Pen.BLUE,
                Vectors.scaled(100, width.weights())),
            Layer.stripe(Text.of("prior"), Pen.ORANGE, even, even))
        .titled(Text.literal(width.name()));
  }

  /** The studies that join the models in another way, with their evidence. */
  static Section evidence(CampaignResult campaign, StudyResult base) {
    Section section = Section.of("tolerance", "What the extrapolation assumes");
    OverlapFit own = base.find(Analyses.OVERLAP);
    List<StudyResult> others =
        Comparisons.varying(campaign, key -> KEYS.stream().anyMatch(key::startsWith));
    if (own == null || others.isEmpty()) {
      return section;
    }
    Overlay overlay = Overlay.of(base, others.stream().limit(MOST_ROWS).toList());
    List<StudyResult> fits = overlay.fits();
    double[] evidence = Vectors.of(fits, fit -> lnEvidence(fit) - lnEvidence(base));
    List<Estimate> spins = fits.stream().map(fit -> fit.headline(Headline.SPIN_TOTAL)).toList();
    Text difference = Text.of("ln evidence − that of base");
    Table table =
        Table.of(
            Text.of(
                "The same in numbers. A dash marks an evidence that is withheld, since the best fit lies on a bound."),
            2,
            "fit",
            "changes",
            difference,
            Symbols.CHI2,
            Symbols.of(Headline.SPIN_MEASURED),
            Symbols.of(Headline.SPIN_TOTAL));
    for (int i = 0; i < evidence.length; i++) {
      StudyResult fit = fits.get(i);
      table.row(
          StudyList.link(fit),
          Text.clipped(String.join("; ", StudyList.changes(fit, base)), 140),
          Double.isNaN(evidence[i]) ? "–" : Digits.fixed(evidence[i], 1),
          Digits.fixed(fit.goodness().chi2PerPoint(), 2),
          Symbols.estimate(fit.headline(Headline.SPIN_MEASURED)),
          Symbols.estimate(spins.get(i)));
    }
    Axis rows = Axis.categories(overlay.names());
    return section
        .figure(
            "tolerance",
            "Evidence and spin under other assumptions",
            Text.of(
                "The probability of the data under each assumption, in the Gaussian approximation, and the spin that follows. Within the band the data cannot tell the assumptions apart, however much the spin’s error differs."),
            Panel.of(
                Axis.linear(difference),
                rows,
                Layer.stripe(Text.of("no preference"), Pen.GREY, -1, 1),
                Layer.rows(
                    Layer.Kind.ROWS, Text.EMPTY, Pen.BLUE, evidence, new double[evidence.length])),
            Panel.of(
                Axis.linear(Symbols.of(Headline.SPIN_TOTAL)),
                rows,
                Layer.rows(
                    Layer.Kind.ROWS,
                    Curves.MEAN,
                    Pen.BLUE,
                    Vectors.of(spins, Estimate::mean),
                    Vectors.of(spins, Estimate::std))))
        .add(table);
  }

  private static double lnEvidence(StudyResult fit) {
    return Objects.requireNonNullElse(fit.get(Analyses.OVERLAP).lnEvidence(), Double.NaN);
  }
}
