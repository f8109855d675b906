package org.helifit.report.section;

import java.util.Arrays;
import java.util.List;
import org.helifit.model.Flavour;
import org.helifit.model.Quantity;
import org.helifit.process.Probe;
import org.helifit.process.Process;
import org.helifit.process.Target;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Text;
import org.helifit.smallx.equations.Amplitude;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Headline;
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
    char flavour = quantity.label().charAt(0);
    return switch (quantity) {
      case G1_PROTON -> G1;
      case G1_NEUTRON -> Text.of("*g*_{1}^{n}");
      case GLUON -> Text.of("Δ*G*");
      case SIGMA -> Text.of("ΔΣ");
      case SPIN -> Text.of("½ΔΣ + Δ*G*");
      case TRIPLET -> Text.of("*g*_{A}");
      case OCTET -> Text.of("*a*_{8}");
      case U, D, S -> Text.of("Δ*{}*", flavour);
      case U_BAR, D_BAR, S_BAR -> Text.of("Δ*{}\u0304*", flavour);
      case U_PLUS, D_PLUS, S_PLUS -> Text.of("Δ*{}*^{+}", flavour);
      case U_MINUS, D_MINUS, S_MINUS -> Text.of("Δ*{}*^{−}", flavour);
    };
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

  /** A headline number by its label; any other name stays as it is. */
  static Text labelled(String label) {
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

  /** The symbol of a point's observable, as its process writes it. */
  static <K extends Probe> Text observable(Process<K> process, Probe probe) {
    return Text.of(process.presentation().symbol().apply(process.own(probe)));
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
