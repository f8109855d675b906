package org.helifit.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.helifit.inference.Prior;
import org.helifit.model.Parameter;
import org.helifit.model.Quantity;
import org.helifit.report.page.Axis;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Panel;
import org.helifit.report.page.Section;
import org.helifit.report.page.Table;
import org.helifit.report.page.Text;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.smallx.equations.Kernel;
import org.helifit.statistics.Headline;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.Comparisons;
import org.helifit.study.result.Goodness;
import org.helifit.study.result.Setup;
import org.helifit.study.result.StudyResult;

/** The sections on studies that differ from the base fit in one respect. */
record VariationSections(CampaignResult campaign, StudyResult base) {
  private static final int MOST_SIGN_STUDIES = 12;
  private static final int DRAWN = 50;

  private List<StudyResult> varying(String key) {
    return Comparisons.varying(campaign, changed -> changed.startsWith(key));
  }

  /** The studies of the prior that restrict no sign. */
  List<StudyResult> priorScan() {
    return Comparisons.varying(
            campaign, key -> key.startsWith("fit.prior.") || key.startsWith("dglap.input."))
        .stream()
        .filter(study -> restrictions(study).isEmpty())
        .toList();
  }

  /** The priors that a study confines to one sign, or fixes: by amplitude where its three agree. */
  private List<Text> restrictions(StudyResult study) {
    Setup setup = study.setup();
    List<Text> found = new ArrayList<>();
    setup
        .parameters()
        .groups(Coefficient.BLOCK)
        .forEach(
            (group, parameters) -> {
              boolean shared = parameters.stream().map(setup::prior).distinct().count() == 1;
              for (Parameter parameter : shared ? parameters.subList(0, 1) : parameters) {
                Prior prior = setup.prior(parameter);
                if ((prior.lower() >= 0 || prior.upper() <= 0)
                    && !prior.equals(base.setup().prior(parameter))) {
                  found.add(
                      Text.of(
                          "{} {} {}",
                          shared ? Symbols.amplitude(group) : parameter.label(),
                          prior.fixed() ? "=" : prior.lower() >= 0 ? "≥" : "≤",
                          Digits.brief(prior.lower() >= 0 ? prior.lower() : prior.upper())));
                }
              }
            });
    return found;
  }

  /** arXiv:2308.07461, section 3.2.3. */
  Section signs() {
    List<Panel> panels = new ArrayList<>();
    for (StudyResult study : varying("fit.prior.")) {
      if (study.hasSign() && !restrictions(study).isEmpty() && panels.size() < MOST_SIGN_STUDIES) {
        Axis x = Curves.g1X(study);
        panels.add(
            Panel.of(
                    x,
                    Axis.linear(Symbols.G1),
                    Curves.replicas(study, Quantity.G1_PROTON, x, DRAWN))
                .titled("{}: {}", study.name(), Text.join(", ", restrictions(study)))
                .noted("{} positive", Digits.percent(study.positiveFraction())));
      }
    }
    return Section.of("signs", "What decides the sign")
        .figure(
            "sign-studies",
            "Fits with restricted initial conditions",
            Text.of(
                "{} when the priors of the named coefficients are restricted; without restriction"
                    + " {} of the replicas are positive.",
                Symbols.G1,
                Digits.percent(base.positiveFraction())),
            2,
            panels);
  }

  Section strangeness() {
    Section section = Section.of("strangeness", "Zero strangeness");
    List<StudyResult> studies = varying("fit.zero-strangeness");
    if (studies.isEmpty()) {
      return section;
    }
    Overlay overlay = Overlay.of(base, studies);
    section.figure(
        "zero-strangeness",
        "With and without strange polarization",
        Text.of("The 1σ bands when Δ*s*^{±} is fitted and when it is zero{}", overlay.closing()),
        3,
        overlay.bands(Quantity.S_PLUS, Quantity.SIGMA, Quantity.GLUON));
    Table table =
        Table.of(
            Text.of("Kaons are the data that are most sensitive to strange quarks."),
            1,
            List.of(
                "fit",
                "kaon points",
                Text.of("kaon {}", Symbols.CHI2),
                Overlay.header(base.leading())));
    for (StudyResult fit : overlay.fits()) {
      Goodness kaons = Goodness.Group.labelled("kaons").of(fit.sets());
      table.row(
          StudyList.link(fit),
          kaons.points(),
          Digits.fixed(kaons.chi2PerPoint(), 2),
          Overlay.cells(fit, base.leading()));
    }
    return section.add(table);
  }

  Section start() {
    return compared(
        Section.of("start", "The start of the evolution"),
        "evolution.x0",
        "x0",
        "Other values of *x*_{0}",
        "The 1σ bands for each *x*_{0}, from which small-*x* evolution starts");
  }

  Section kernel() {
    return compared(
        Section.of("kernel", "Other evolution equations"),
        "evolution.kernel",
        "kernel",
        "The kernels",
        "The 1σ bands for each kernel; "
            + Kernel.ALL.stream()
                .map(kernel -> kernel.name() + " is that of " + kernel.reference())
                .collect(Collectors.joining(", ")));
  }

  private Section compared(Section section, String key, String id, String title, String caption) {
    List<StudyResult> studies = varying(key);
    if (studies.isEmpty()) {
      return section;
    }
    List<StudyResult> fits = Overlay.of(base, studies).fits();
    Text symbol = Text.of(id.equals("x0") ? "*x*_{0} = " : "");
    Overlay overlay =
        new Overlay(
            fits.stream()
                .map(fit -> Text.of("{}{}", symbol, Curves.get(fit.setup().settings(), key)))
                .toList(),
            fits);
    return section
        .figure(
            id,
            title,
            Text.of(caption + "{}", overlay.closing()),
            3,
            overlay.bands(Quantity.G1_PROTON, Quantity.SIGMA, Quantity.GLUON))
        .add(overlay.table(Text.of("The same fits in numbers.")));
  }

  Section theory() {
    Section section = Section.of("theory", "Theory uncertainty");
    Map<Headline, Comparisons.TheorySpread> spreads = Comparisons.theory(campaign);
    if (spreads.isEmpty()) {
      return section;
    }
    Overlay overlay = Overlay.of(base, Comparisons.theoryVariations(campaign));
    Table table =
        Table.of(
            Text.of(
                "The range of the means and of the errors over the base fit and {} of the theory. The means include their Monte Carlo noise. A change of scheme or step is no part of it.",
                Digits.count(overlay.fits().size() - 1, "variation")),
            1,
            List.of(
                "quantity",
                "base fit",
                "lowest mean",
                "highest mean",
                "smallest error",
                "largest error"));
    List<Text> names = Symbols.of(List.copyOf(spreads.keySet()));
    spreads.forEach(
        (label, spread) ->
            table.row(
                names.get(table.rows().size()),
                Symbols.estimate(spread.value()),
                Digits.brief(spread.lowest()),
                Digits.brief(spread.highest()),
                Digits.brief(spread.smallestError()),
                Digits.brief(spread.largestError())));
    return section
        .add(table)
        .figure(
            "theory",
            "Variations of the theory",
            overlay.numbersCaption("when only the theory is changed"),
            4,
            overlay.numbers());
  }
}
