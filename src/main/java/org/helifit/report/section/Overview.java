package org.helifit.report.section;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.helifit.report.page.Block;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Section;
import org.helifit.report.page.Table;
import org.helifit.report.page.Text;
import org.helifit.statistics.Headline;
import org.helifit.store.Build;
import org.helifit.study.card.Settings;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.Comparisons;
import org.helifit.study.result.Diagnostics;
import org.helifit.study.result.Failure;
import org.helifit.study.result.Goodness;
import org.helifit.study.result.StudyResult;
import org.jspecify.annotations.Nullable;

/** The top of a page: what was fitted, with what, how well, and what went wrong. */
final class Overview {
  private static final int LONGEST_MESSAGE = 600;

  private Overview() {}

  static void failures(Section section, List<Failure> failures) {
    List<Text> items = new ArrayList<>();
    for (Failure failure : failures) {
      items.add(
          Text.of(
              "{}{}: {}",
              Text.literal(failure.study()).bold(),
              failure.subject().equals(Failure.STUDY) ? "" : ", " + failure.subject(),
              Text.clipped(failure.reason(), LONGEST_MESSAGE)));
    }
    if (!items.isEmpty()) {
      Text heading =
          Text.of("{}: missing from these results", Digits.count(items.size(), "failure"));
      section.add(new Block.Notice(Block.Level.FAILURE, heading, items));
    }
  }

  /** Each warning once; only those that the page's own fit lacks name their study. */
  static void warnings(Section section, List<StudyResult> studies, String own) {
    Set<String> seen = new LinkedHashSet<>();
    List<Text> items = new ArrayList<>();
    for (StudyResult study : studies) {
      for (String warning : study.warnings()) {
        if (seen.add(warning)) {
          Text message = Text.clipped(warning, LONGEST_MESSAGE);
          items.add(
              study.name().equals(own)
                  ? message
                  : Text.of("{}: {}", Text.literal(study.name()).bold(), message));
        }
      }
    }
    if (!items.isEmpty()) {
      section.add(
          new Block.Notice(
              Block.Level.WARNING, Text.literal(Digits.count(items.size(), "warning")), items));
    }
  }

  static void describe(Section section, StudyResult fit) {
    Settings card = new Settings(fit.setup().settings());
    List<String> parts = new ArrayList<>();
    for (Goodness.Group group : Goodness.Group.ALL) {
      int points = group.of(fit.sets()).points();
      if (points > 0 && group.within().isEmpty()) {
        parts.add(points + " " + group.label());
      }
    }
    boolean lattice = card.get("evolution.scheme").equals("lattice");
    Text smallX =
        Text.of(
            "small-*x* helicity evolution from *x*_{0} = {} (kernel {}, {})",
            card.get("evolution.x0"),
            card.get("evolution.kernel"),
            lattice ? "lattice of step " + card.get("evolution.step") : "continuum limit");
    Text theory =
        !fit.reachesAllX()
            ? smallX
            : !fit.hasOverlap()
                ? Text.of("{} DGLAP evolution", fit.setup().order().name())
                : Text.of(
                    "{}, joined to {} DGLAP evolution at larger *x*",
                    smallX,
                    fit.setup().order().name());
    section.say(
        "{} {} {} in {} ({}), with {}." + " PDFs: {}; fragmentation functions: {}. {}",
        Digits.count(fit.replicas(), "replica"),
        fit.setup().fitted() ? "fitted to" : "read from a file and compared with",
        Digits.count(fit.goodness().points(), "point"),
        Digits.count(fit.sets().size(), "data set"),
        String.join(", ", parts),
        theory,
        sets(card, "pdf"),
        sets(card, "pion", "kaon", "hadron"),
        fit.setup().fitted() ? method(fit, card) : Text.EMPTY);
  }

  private static Text method(StudyResult fit, Settings card) {
    long free = fit.setup().priors().stream().filter(prior -> !prior.fixed()).count();
    int constraints = fit.setup().constraints().size();
    return Text.of(
        "{} of {} parameters are free, with {}{}; the replicas {}.",
        free,
        fit.setup().parameters().size(),
        fit.hasSign()
            ? (!fit.hasOverlap() ? "the default prior " : "the default small-x prior ")
                + card.get("fit.prior.default")
            : "a Gaussian prior",
        constraints == 0 ? "" : " and " + Digits.count(constraints, "constraint"),
        card.get("fit.method").equals("posterior")
            ? "sample the posterior"
            : "are optima for resampled data");
  }

  /** The names of the sets, without their folders. */
  private static Text sets(Settings card, String... keys) {
    Set<String> names = new LinkedHashSet<>();
    for (String key : keys) {
      String value = card.get("collinear." + key).replace("\"", "");
      names.add(value.equals("builtin") ? "built in" : value.substring(value.lastIndexOf('/') + 1));
    }
    return Text.join(", ", names);
  }

  static void headlines(
      Section section, StudyResult fit, Map<Headline, Comparisons.TheorySpread> theory) {
    Goodness goodness = fit.goodness();
    List<Block.Tile> items = new ArrayList<>();
    items.add(
        new Block.Tile(
            Symbols.CHI2,
            Text.literal(Digits.fixed(goodness.chi2PerPoint(), 2)),
            List.of(
                Text.of(
                    "{} with the full covariance", Digits.fixed(goodness.fullChi2PerPoint(), 2)))));
    boolean allX = fit.reachesAllX();
    for (Headline headline :
        allX
            ? List.of(
                Headline.SPIN_MEASURED,
                Headline.SPIN_TOTAL,
                Headline.SIGMA_TOTAL,
                Headline.GLUON_TOTAL)
            : Headline.CHARGES) {
      items.add(
          new Block.Tile(
              Symbols.of(headline),
              Symbols.estimate(fit.headline(headline)),
              remarks(fit, headline, theory.get(headline))));
    }
    if (allX) {
      section.add(new Block.Tiles(items));
      SpinSection.budget(section, fit);
      return;
    }
    Headline fraction = Headline.POSITIVE_FRACTION;
    items.add(
        new Block.Tile(
            Text.of("{} > 0 as *x* → 0", Symbols.G1),
            Text.literal(Digits.percent(fit.positiveFraction())),
            remarks(fit, Headline.SIGN, theory.get(fraction))));
    section.add(new Block.Tiles(items));
    section.say(
        "Moments are over {} at {}; errors are one standard deviation of the replicas.",
        Symbols.momentRange(fit),
        Symbols.scale(fit));
  }

  private static List<Text> remarks(
      StudyResult fit, Headline headline, Comparisons.@Nullable TheorySpread theory) {
    List<Text> remarks = new ArrayList<>();
    if (headline.from() > 0) {
      remarks.add(
          Text.of(headline == Headline.SPIN_MEASURED ? "fixed by the data" : "extrapolated"));
    }
    if (theory != null) {
      remarks.add(
          headline == Headline.SIGN
              ? Text.of(
                  "{} to {} over the theory’s variations",
                  Digits.percent(theory.lowest()),
                  Digits.percent(theory.highest()))
              : Text.of("over the theory’s variations: {}", theory.describe().replace('-', '−')));
    }
    if (fit.setup().fitted() && fit.get(Analyses.PRIOR).dominated().contains(headline)) {
      remarks.add(Text.of("prior-dominated").linked("#prior"));
    }
    return remarks;
  }

  static Section settings(StudyResult fit) {
    Diagnostics diagnostics = fit.get(Analyses.DIAGNOSTICS);
    Section section = Section.of("settings", "Settings");
    Table table = Table.of(Text.of("The card, with its defaults filled in."), 2, "key", "value");
    fit.setup().settings().forEach((key, value) -> table.row(key, Text.clipped(value, 2000)));
    section.say(
        "Made by helifit {}, after the analysis of arXiv:2308.07461.{}{}{}",
        Build.CURRENT.version(),
        diagnostics.evolutionError() > 0
            ? Text.of(
                " The relative error of the evolution is estimated at {} or less.",
                Digits.brief(diagnostics.evolutionError()))
            : Text.EMPTY,
        diagnostics.sweeps() > 0
            ? Text.of(
                " Each Markov chain ran for {} sweeps, at an autocorrelation time of {}.",
                diagnostics.sweeps(),
                Digits.brief(diagnostics.autocorrelation()))
            : Text.EMPTY,
        diagnostics.variants() > 1
            ? Text.of(
                " The replicas drew from {} choices of PDF and FF members.", diagnostics.variants())
            : Text.EMPTY);
    Double integration = diagnostics.integrationError();
    if (integration != null) {
      section.say(
          "The integration error of the NLO tables is at most {} of a point's own error.",
          Digits.brief(integration));
    }
    Double acceptance = diagnostics.acceptance();
    List<Double> modes = diagnostics.otherModes();
    if (acceptance != null) {
      section.say(
          "The Metropolis step accepted {} of the trajectories.{}",
          Digits.percent(acceptance),
          modes == null
              ? Text.EMPTY
              : modes.isEmpty()
                  ? Text.of(" A search found no other mode.")
                  : Text.of(
                      " The best other mode is worse by {} in *χ*^{2}.",
                      Digits.brief(modes.get(0))));
    }
    return section.add(table);
  }
}
