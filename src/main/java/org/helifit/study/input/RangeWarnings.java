package org.helifit.study.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.helifit.model.Validity;
import org.helifit.numerics.Range;
import org.helifit.process.Probe;
import org.helifit.statistics.AnalysisSettings;
import org.helifit.study.card.Constraint;
import org.helifit.study.card.Defaults;
import org.helifit.study.card.RunCard;

/** What a study quotes, fits or assumes outside the range of its theory. */
public final class RangeWarnings {
  private RangeWarnings() {}

  /** The warnings that follow from the settings alone. */
  public static List<String> of(RunCard card) {
    Validity valid = card.validity();
    AnalysisSettings analysis = card.analysis();
    Range quoted = Range.at(analysis.q2());
    Range anyX = Range.at(card.model().handover().x());
    Range anyQ2 = Range.at(valid.q2().lower());
    List<Optional<String>> warnings = new ArrayList<>();
    warnings.add(valid.warning("all results (analysis.q2)", anyX, quoted));
    warnings.add(
        valid.warning(
            "the moments (analysis.moment-range)",
            new Range(analysis.momentMinX(), analysis.momentMaxX()),
            anyQ2));
    for (Constraint constraint : card.fit().constraints()) {
      warnings.add(
          valid.warning(
              "the constraint '" + constraint.name() + "'",
              constraint.x(),
              constraint.q2() == analysis.q2() ? anyQ2 : Range.at(constraint.q2())));
    }
    RunCard.DglapBlock dglap = card.dglap();
    if (dglap != null && !dglap.match().isEmpty()) {
      warnings.add(valid.warning("the matching (dglap.window)", dglap.window(), anyQ2));
    }
    if (card.forecast().wanted()) {
      warnings.add(
          valid.warning("the forecast (forecast.x)", Range.at(card.forecast().x()), anyQ2));
    }
    card.model()
        .overlap()
        .ifPresent(
            overlap ->
                warnings.add(
                    card.evolution()
                        .validity()
                        .warning("the overlap (overlap.q2)", overlap.x(), overlap.q2())));
    warnings.add(coupling(card));
    List<Integer> usual = Defaults.OVERLAP_NODES;
    warnings.add(
        card.model()
            .overlap()
            .filter(own -> own.xNodes() < usual.get(0) || own.q2Nodes() < usual.get(1))
            .map(
                own ->
                    "overlap.nodes = [%s, %s] is fewer than the default [%s, %s]; the models may part between so few points, and the spin then depends on their number"
                        .formatted(own.xNodes(), own.q2Nodes(), usual.get(0), usual.get(1))));
    return warnings.stream().flatMap(Optional::stream).toList();
  }

  /** The warnings about points that are fitted or predicted, one for each part of the model. */
  public static List<String> of(RunCard card, String subject, List<Probe> probes) {
    List<String> warnings = new ArrayList<>();
    probes.stream()
        .collect(
            Collectors.groupingBy(
                card.model()::validityOf, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (valid, part) ->
                valid
                    .warning(
                        subject,
                        Range.of(part.stream().mapToDouble(Probe::x)),
                        Range.of(part.stream().mapToDouble(Probe::q2)))
                    .ifPresent(warnings::add));
    return warnings;
  }

  public static Optional<String> coupling(RunCard card) {
    double strongest = card.evolution().coupling().at(0);
    return Optional.of(
            String.format(
                Locale.ROOT,
                "alpha_s reaches %.3g, where perturbation theory means nothing; lower evolution.lambda-qcd or raise evolution.lambda",
                strongest))
        .filter(text -> strongest > 1 && card.model().hasAsymptoticSign());
  }
}
