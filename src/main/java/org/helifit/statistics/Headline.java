package org.helifit.statistics;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.List;
import org.helifit.model.Quantity;
import org.helifit.numerics.Range;
import org.jspecify.annotations.Nullable;

/** The numbers that results lead with. */
public enum Headline {
  SPIN(Quantity.SPIN),
  G_A(Quantity.TRIPLET),
  A8(Quantity.OCTET),
  SIGMA(Quantity.SIGMA),
  GLUON(Quantity.GLUON),
  SPIN_TOTAL(Quantity.SPIN, "1e-5"),
  SIGMA_TOTAL(Quantity.SIGMA, "1e-5"),
  GLUON_TOTAL(Quantity.GLUON, "1e-5"),
  /** The spin over the range of x that the data cover. */
  SPIN_MEASURED(Quantity.SPIN, "0.01"),
  G1P_2(1e-2),
  G1P_3(1e-3),
  G1P_4(1e-4),
  G1P_5(1e-5),
  /** The change of g1p over the last interval of the grid. */
  SIGN("sign", Quantity.G1_PROTON, null),
  /** The share of replicas in which that is positive. */
  POSITIVE_FRACTION("positiveFraction", Quantity.G1_PROTON, null);

  /** The truncated moments. */
  public static final List<Headline> MOMENTS = List.of(SPIN, G_A, A8, SIGMA, GLUON);

  /** Those of the paper's Eqs. (43). */
  public static final List<Headline> CHARGES = List.of(SPIN, G_A, A8);

  /** The moments from {@link #TOTAL_FROM} to x = 1, of a model that reaches there. */
  public static final List<Headline> TOTALS = List.of(SPIN_TOTAL, SIGMA_TOTAL, GLUON_TOTAL);

  public static final double TOTAL_FROM = 1e-5;

  private final String label;
  private final Quantity quantity;
  private final @Nullable Double x;
  private final double from;

  Headline(Quantity moment) {
    this(moment.label(), moment, null);
  }

  Headline(Quantity moment, String from) {
    this(moment.label() + "[" + from + ",1]", moment, null, Double.parseDouble(from));
  }

  Headline(double x) {
    this("g1p(" + plain(x) + ")", Quantity.G1_PROTON, x);
  }

  Headline(String label, Quantity quantity, @Nullable Double x) {
    this(label, quantity, x, 0);
  }

  Headline(String label, Quantity quantity, @Nullable Double x, double from) {
    this.from = from;
    this.label = label;
    this.quantity = quantity;
    this.x = x;
  }

  /** Without an exponent, as keys of summary.json have it. */
  public static String plain(double x) {
    return BigDecimal.valueOf(x).stripTrailingZeros().toPlainString();
  }

  /** The four that tables show. What the data fix comes before what is extrapolated. */
  public static List<Headline> leading(boolean allX) {
    return allX ? List.of(SPIN_MEASURED, SPIN_TOTAL, GLUON_TOTAL, SPIN) : followed(false);
  }

  /** The four that the early stop, the forecasts and the ranking of influence go by. */
  public static List<Headline> followed(boolean allX) {
    return allX
        ? List.of(SPIN_TOTAL, SIGMA_TOTAL, GLUON_TOTAL, SPIN)
        : List.of(SPIN, G_A, A8, POSITIVE_FRACTION);
  }

  /** The lower end of a moment that reaches up to x = 1, and 0 for any other number. */
  public double from() {
    return from;
  }

  /** What a table calls it, where its range stands beside it. */
  public String title() {
    return this == G_A ? "g_A" : quantity.label();
  }

  /** The x over which it is integrated; null unless it is a moment. */
  public @Nullable Range range(AnalysisSettings analysis) {
    if (from > 0) {
      return new Range(from, 1);
    }
    return MOMENTS.contains(this) ? new Range(analysis.momentMinX(), analysis.momentMaxX()) : null;
  }

  @JsonValue
  public String label() {
    return label;
  }

  public Quantity quantity() {
    return quantity;
  }

  /** The x at which it is taken; null unless it is a value at one x. */
  public @Nullable Double x() {
    return x;
  }
}
