package org.helifit.report.section;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.helifit.collinear.Order;
import org.helifit.model.Quantity;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Section;
import org.helifit.report.page.Table;
import org.helifit.report.page.Text;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Headline;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.Comparisons;
import org.helifit.study.result.ErrorSources;
import org.helifit.study.result.SpinBudget;
import org.helifit.study.result.StudyResult;

/** What NNLO changes, beside what the scale errors of the NLO fit had allowed for. */
final class OrderSection {
  private static final String KEY = "dglap.order";

  /** How the names of the scale errors begin in an error budget. */
  private static final String SCALES = ErrorSources.NUISANCE + "scales.";

  private OrderSection() {}

  /** Empty unless a study differs from the card's own fit in the order alone. */
  static Section of(CampaignResult campaign, StudyResult base) {
    Section section = Section.of("order", "From NLO to NNLO");
    List<StudyResult> others = Comparisons.varying(campaign, KEY::equals);
    if (others.isEmpty()) {
      return section;
    }
    boolean baseIsNlo = base.setup().order() == Order.NLO;
    StudyResult nlo = baseIsNlo ? base : others.get(0);
    StudyResult nnlo = baseIsNlo ? others.get(0) : base;
    Overlay overlay = new Overlay(List.of(Text.of("NLO"), Text.of("NNLO")), List.of(nlo, nnlo));
    List<Headline> moments =
        Stream.concat(nlo.leading().stream(), Headline.TOTALS.stream()).distinct().toList();
    return section
        .say(
            "{} is {} at NLO and {} at NNLO. {}",
            Symbols.CHI2,
            Digits.fixed(nlo.goodness().chi2PerPoint(), 3),
            Digits.fixed(nnlo.goodness().chi2PerPoint(), 3),
            String.join(" ", SpinBudget.belowNnlo(nnlo)))
        .add(table(nlo, nnlo, moments))
        .figure(
            "order",
            "The fits at NLO and NNLO",
            Text.of("The 1σ bands at {}, times *x*.", Symbols.scale(base)),
            3,
            overlay.bands(Quantity.G1_PROTON, Quantity.SIGMA, Quantity.GLUON));
  }

  private static Table table(StudyResult nlo, StudyResult nnlo, List<Headline> moments) {
    Table table =
        Table.of(
            Text.of(
                "The shift of each mean has its Monte Carlo error. A scale error is the part of the fit’s error that it owes to all scale variations together, and a dash means that the fit has none. If the scale errors at NLO stand for the next order, the shifts are about as large as they are."),
            1,
            List.of("quantity", "NLO", "NNLO", "shift", "scale error at NLO", "at NNLO"));
    List<Text> names = Symbols.of(moments);
    for (Headline moment : moments) {
      table.row(
          names.get(table.rows().size()),
          Symbols.estimate(nlo.headline(moment)),
          Symbols.estimate(nnlo.headline(moment)),
          Symbols.estimate(shift(nlo, nnlo, moment)),
          cell(scaleError(nlo, moment)),
          cell(scaleError(nnlo, moment)));
    }
    return table;
  }

  /** The two fits draw independent replicas, so the errors of their means add in quadrature. */
  private static Estimate shift(StudyResult from, StudyResult to, Headline moment) {
    Estimate before = from.headline(moment);
    Estimate after = to.headline(moment);
    return new Estimate(
        after.mean() - before.mean(),
        StrictMath.hypot(
            before.std() / Math.sqrt(from.replicas()), after.std() / Math.sqrt(to.replicas())));
  }

  private static double scaleError(StudyResult fit, Headline moment) {
    double share =
        fit.get(Analyses.PRIOR).ranked(moment).stream()
            .filter(source -> source.getKey().startsWith(SCALES))
            .mapToDouble(Map.Entry::getValue)
            .sum();
    return fit.headline(moment).std() * Math.sqrt(share);
  }

  private static Text cell(double error) {
    return error > 0 ? Digits.brief(error, 2) : Text.of("–");
  }
}
