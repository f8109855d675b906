package org.helifit.study.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.helifit.model.ParameterSpace;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.statistics.AllXGrid;
import org.helifit.statistics.Ambiguity;
import org.helifit.statistics.AnalysisGrid;
import org.helifit.statistics.Bands;
import org.helifit.statistics.Curvature;
import org.helifit.statistics.Headline;
import org.helifit.statistics.Intervals;
import org.helifit.statistics.MeanAndCovariance;
import org.jspecify.annotations.Nullable;

/** The contents of summary.json, as docs/results.md lists them. It holds no time, host or path. */
public final class Summary {
  public static final int FORMAT_VERSION = 1;

  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  private Summary put(String name, @Nullable Object value) {
    fields.put(name, value instanceof Summary nested ? nested.fields : value);
    return this;
  }

  public static Map<String, @Nullable Object> of(StudyResult result) {
    return study(result).put("failures", result.failures()).fields;
  }

  /** That of the card's own fit, as far as there is one, with what all studies say together. */
  public static Map<String, @Nullable Object> of(CampaignResult campaign) {
    Summary summary =
        campaign
            .base()
            .map(Summary::study)
            .orElse(new Summary().put("formatVersion", FORMAT_VERSION));
    summary.put("failures", campaign.failures());
    if (campaign.studies().size() > 1) {
      summary
          .put(
              "studies",
              campaign.studies().stream()
                  .filter(study -> campaign.base().orElse(null) != study)
                  .map(Summary::line)
                  .toList())
          .put("influence", Comparisons.influence(campaign))
          .put("theoryUncertainty", Comparisons.theory(campaign));
    }
    return summary.fields;
  }

  private static Map<String, @Nullable Object> line(StudyResult result) {
    return new Summary()
        .put("name", result.name())
        .put("replicas", result.replicas())
        .goodness(result.goodness())
        .put("moments", moments(result))
        .put("model", result.setup().model())
        .put("positiveFraction", result.hasSign() ? result.positiveFraction() : null)
        .allX(result)
        .fields;
  }

  private Summary allX(StudyResult result) {
    AllX allX = result.find(Analyses.ALL_X);
    OverlapFit overlap = result.find(Analyses.OVERLAP);
    if (allX != null) {
      put(
          "truncatedMoments",
          AllXGrid.LOWER_ENDS.stream()
              .map(
                  from -> {
                    Summary moments = new Summary().put("from", from).put("to", 1.0);
                    AnalysisGrid.MOMENTS.forEach(
                        moment -> moments.put(moment.label(), allX.moment(moment, from)));
                    SpinBudget.orbital(result, from).forEach(moments::put);
                    Summary intervals = new Summary();
                    SpinBudget.intervals(result, from)
                        .forEach(one -> intervals.put(one.quantity().label(), intervals(one)));
                    return (intervals.fields.isEmpty()
                            ? moments
                            : moments.put("intervals", intervals))
                        .fields;
                  })
              .toList());
      put("sumRules", allX.charges());
    }
    return overlap == null
        ? this
        : put(
            "overlap",
            new Summary().put("chi2", overlap.chi2()).put("lnEvidence", overlap.lnEvidence()));
  }

  private static Summary intervals(Intervals intervals) {
    return new Summary()
        .put("median", intervals.median())
        .put("central68", List.of(intervals.central68().lower(), intervals.central68().upper()))
        .put("central95", List.of(intervals.central95().lower(), intervals.central95().upper()));
  }

  private static Summary study(StudyResult result) {
    Bands bands = result.bands();
    ParameterSpace space = result.setup().parameters();
    Summary parameters = new Summary();
    space
        .labels()
        .forEach(label -> parameters.put(label, bands.all().parameter(parameters.fields.size())));
    Summary g1 = new Summary();
    result
        .get(Analyses.HEADLINES)
        .forEach(
            (headline, estimate) -> {
              Double x = headline.x();
              if (x != null) {
                g1.put(Headline.plain(x), estimate);
              }
            });
    Summary summary =
        new Summary()
            .put("formatVersion", FORMAT_VERSION)
            .put("study", result.name())
            .put("model", result.setup().model())
            .put("replicas", result.replicas())
            .goodness(result.goodness())
            .put("groups", groups(result))
            .put("dataSets", result.sets().stream().map(Summary::dataSet).toList())
            .put("parameters", parameters);
    if (result.hasSign()) {
      summary.put(
          "primed",
          new Summary()
              .put("all", primed(space, bands.all()))
              .put("positive", primed(space, bands.positive()))
              .put("negative", primed(space, bands.negative())));
    }
    summary
        .put("q2", result.setup().analysis().q2())
        .put(
            "momentRange",
            List.of(result.setup().analysis().momentMinX(), result.setup().analysis().momentMaxX()))
        .put("moments", moments(result))
        .put("g1p", g1)
        .allX(result);
    if (result.hasSign()) {
      summary
          .put("sign", sign(result))
          .put(
              "intercepts",
              result.get(Analyses.CURVATURE).intercepts().stream()
                  .map(Summary::intercept)
                  .toList());
    }
    summary.put("diagnostics", result.get(Analyses.DIAGNOSTICS));
    return extras(summary, result).put("warnings", result.warnings());
  }

  private static Summary primed(ParameterSpace space, MeanAndCovariance replicas) {
    Summary primed = new Summary();
    for (String group :
        replicas.count() == 0 ? Set.<String>of() : space.groups(Coefficient.BLOCK).keySet()) {
      for (Coefficient coefficient : List.of(Coefficient.A, Coefficient.B)) {
        primed.put(
            coefficient.of(group).label() + "'",
            replicas.estimate(coefficient.primed(space, group)));
      }
    }
    return primed;
  }

  private static Summary extras(Summary summary, StudyResult result) {
    // Replicas from a file were made with a prior that we do not know.
    if (result.setup().fitted()) {
      summary
          .put("priorShare", result.get(Analyses.PRIOR).shares())
          .put("priorDominated", result.get(Analyses.PRIOR).dominated())
          .put("errorBudget", result.get(Analyses.PRIOR).budgets());
    }
    NodeWeights nodes = result.find(Analyses.NODES);
    if (nodes != null) {
      summary.put("hyperParameters", nodes.hyperParameters());
    }
    TheoryErrors theory = result.find(Analyses.THEORY_ERRORS);
    if (theory != null) {
      summary.put("theoryErrors", theory.pulls());
    }
    DglapComparison dglap = result.find(Analyses.REFERENCE);
    if (dglap != null) {
      summary.put("wholeMoments", WholeMoment.of(result.get(Analyses.MOMENTS), dglap));
    }
    if (result.find(Analyses.CLOSURE) != null) {
      summary.put("closure", result.find(Analyses.CLOSURE));
    }
    Forecast forecast = result.find(Analyses.FORECAST);
    if (forecast != null && !forecast.unconverged()) {
      Summary candidates = new Summary();
      forecast
          .candidates()
          .forEach(candidate -> candidates.put(candidate.name(), candidate.gain()));
      summary.put(
          "forecast",
          new Summary()
              .put("x", forecast.x())
              .put("all", forecast.all())
              .put("candidates", candidates));
    }
    return summary;
  }

  private Summary goodness(Goodness goodness) {
    return put("points", goodness.points())
        .put("chi2PerPoint", goodness.chi2PerPoint())
        .put("fullChi2PerPoint", goodness.fullChi2PerPoint());
  }

  private static Summary groups(StudyResult result) {
    Summary groups = new Summary();
    for (Goodness.Group group : Goodness.Group.ALL) {
      Goodness goodness = group.of(result.sets());
      if (goodness.points() > 0) {
        groups.put(group.label(), goodness);
      }
    }
    return groups;
  }

  private static Map<String, @Nullable Object> dataSet(SetFit set) {
    return new Summary()
        .put("id", set.id())
        .put("experiment", set.experiment())
        .goodness(Goodness.of(List.of(set)))
        .fields;
  }

  private static Summary moments(StudyResult result) {
    Summary moments = new Summary();
    Headline.MOMENTS.forEach(moment -> moments.put(moment.label(), result.headline(moment)));
    return moments;
  }

  private static Summary sign(StudyResult result) {
    Ambiguity ambiguity = result.get(Analyses.AMBIGUITY);
    return new Summary()
        .put("positiveFraction", result.positiveFraction())
        .put("unambiguousFraction", ambiguity.unambiguousFraction())
        .put("resolvedAt", byFraction(ambiguity::resolvedAt))
        .put("resolvedWithin", byFraction(ambiguity::resolvedWithin))
        .put("criticalPointLead", ambiguity.criticalLead());
  }

  private static Summary byFraction(DoubleFunction<@Nullable Object> at) {
    return new Summary()
        .put("0.1", at.apply(0.1))
        .put("0.05", at.apply(0.05))
        .put("0.01", at.apply(0.01));
  }

  private static Map<String, @Nullable Object> intercept(Curvature.Intercept intercept) {
    return new Summary()
        .put("x", intercept.x())
        .put("plain", intercept.plain().estimate())
        .put("signed", intercept.signed().estimate())
        .fields;
  }
}
