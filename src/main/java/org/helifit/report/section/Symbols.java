package org.helifit.report.section;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.helifit.model.Flavour;
import org.helifit.model.Quantity;
import org.helifit.process.Probe;
import org.helifit.process.Process;
import org.helifit.process.Target;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Text;
import org.helifit.smallx.equations.Amplitude;
import org.helifit.statistics.AllXGrid;
import org.helifit.statistics.AnalysisGrid;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Headline;
import org.helifit.study.Truths;
import org.helifit.study.result.SetFit;
import org.helifit.study.result.StudyResult;

/** How quantities are printed. */
final class Symbols {
  static final Text X = Text.of("*x*");
  static final Text G1 = Text.of("*g*_{1}^{p}");
  static final Text Q2 = Text.of("*Q*^{2} (GeV^{2})");
  static final Text CHI2 = Text.of("*χ*^{2}/*N*");
  static final Text REPLICAS = Text.of("replicas");

  private Symbols() {}

  static Text of(Quantity quantity) {
    return Text.of(quantity.symbol());
  }

  static Text of(Headline headline) {
    Double x = headline.x();
    return switch (headline) {
      case SIGN -> Text.of("asymptotic sign");
      case POSITIVE_FRACTION -> Text.of("positive fraction");
      case SPIN_MEASURED -> Text.of("{}, *x* > 0.01", of(headline.quantity()));
      case SPIN_TOTAL, SIGMA_TOTAL, GLUON_TOTAL ->
          Text.of("{}, *x* > 10^{−5}", of(headline.quantity()));
      default ->
          x == null
              ? of(headline.quantity())
              : Text.of("{}({})", of(headline.quantity()), Digits.brief(x));
    };
  }

  /** A headline number or a moment up to x = 1, by its label; any other name stays as it is. */
  static Text labelled(String label) {
    for (Quantity quantity : AnalysisGrid.MOMENTS) {
      for (double from : AllXGrid.LOWER_ENDS) {
        if (label.equals(Truths.label(quantity, from))) {
          return Text.of("{}, *x* > {}", of(quantity), Digits.brief(from));
        }
      }
    }
    return Arrays.stream(Headline.values())
        .filter(headline -> headline.label().equals(label))
        .findFirst()
        .map(Symbols::of)
        .orElse(Text.literal(label));
  }

  /** Beside moments up to x = 1, those at small x say so. */
  static List<Text> of(List<Headline> headlines) {
    return headlines.stream()
        .map(
            headline ->
                Headline.MOMENTS.contains(headline) && headlines.contains(Headline.SPIN_TOTAL)
                    ? Text.of("{}, small *x*", of(headline))
                    : of(headline))
        .toList();
  }

  static Text timesX(Quantity quantity) {
    return Text.of("*x* {}", of(quantity));
  }

  /** The amplitude of a group of parameters, such as "Gt". */
  static Text amplitude(String group) {
    for (Flavour flavour : Flavour.values()) {
      for (Amplitude amplitude : Amplitude.values()) {
        if (amplitude.group(flavour).equals(group)) {
          return switch (amplitude) {
            case Q -> Text.of("*Q*_{{}}", flavour.label());
            case QT -> Text.of("*Q̃*_{{}}", flavour.label());
            case NS -> Text.of("*G*_{{}}^{NS}", flavour.label());
            case GT -> Text.of("*G̃*");
            default -> Text.of("*G*_{2}");
          };
        }
      }
    }
    return Text.literal(group);
  }

  static Text target(Target target) {
    return target == Target.HELIUM3 ? Text.of("^{3}He") : Text.of("*{}*", target.label());
  }

  /** What the points of a set measure. It may be several things, as in a table of moments. */
  static <K extends Probe> Text observable(Process<K> process, SetFit set) {
    return Text.of(
        set.points().stream()
            .map(SetFit.Point::probe)
            .filter(probe -> probe.process() == process)
            .map(probe -> process.presentation().symbol().apply(process.own(probe)))
            .distinct()
            .collect(Collectors.joining(", ")));
  }

  static Text estimate(Estimate estimate) {
    return Digits.withError(estimate.mean(), estimate.std());
  }

  static Text scale(StudyResult fit) {
    return Text.of("*Q*^{2} = {} GeV^{2}", Digits.brief(fit.setup().analysis().q2()));
  }

  static Text range(double lower, double upper) {
    return Text.of("{} < *x* < {}", Digits.brief(lower), Digits.brief(upper));
  }

  static Text momentRange(StudyResult fit) {
    return range(fit.setup().analysis().momentMinX(), fit.setup().analysis().momentMaxX());
  }
}
