package org.helifit.model;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The named sums of helicity PDFs in the proton. Equations are those of arXiv:2308.07461. */
public enum Quantity {
  U_PLUS("u+", 1, 0, 0, 0, 0, 0, 0),
  D_PLUS("d+", 0, 1, 0, 0, 0, 0, 0),
  S_PLUS("s+", 0, 0, 1, 0, 0, 0, 0),
  U_MINUS("u-", 0, 0, 0, 1, 0, 0, 0),
  D_MINUS("d-", 0, 0, 0, 0, 1, 0, 0),
  S_MINUS("s-", 0, 0, 0, 0, 0, 1, 0),
  GLUON("g", 0, 0, 0, 0, 0, 0, 1),
  U("u", 0.5, 0, 0, 0.5, 0, 0, 0),
  D("d", 0, 0.5, 0, 0, 0.5, 0, 0),
  S("s", 0, 0, 0.5, 0, 0, 0.5, 0),
  U_BAR("ubar", 0.5, 0, 0, -0.5, 0, 0, 0),
  D_BAR("dbar", 0, 0.5, 0, 0, -0.5, 0, 0),
  S_BAR("sbar", 0, 0, 0.5, 0, 0, -0.5, 0),
  SIGMA("Sigma", 1, 1, 1, 0, 0, 0, 0),
  /** Delta Sigma / 2 + Delta G, Eq. (43a); the next two are Eqs. (43b) and (43c). */
  SPIN("spin", 0.5, 0.5, 0.5, 0, 0, 0, 1),
  TRIPLET("gA", 1, -1, 0, 0, 0, 0, 0),
  OCTET("a8", 1, 1, -2, 0, 0, 0, 0),
  /** Half the sum of e_q^2 Delta q+, Eq. (4). */
  G1_PROTON("g1p", 4.0 / 18, 1.0 / 18, 1.0 / 18, 0, 0, 0, 0),
  G1_NEUTRON("g1n", 1.0 / 18, 4.0 / 18, 1.0 / 18, 0, 0, 0, 0);

  private final String label;
  private final double[] weights;

  Quantity(String label, double... weights) {
    this.label = label;
    this.weights = weights;
  }

  @JsonValue
  public String label() {
    return label;
  }

  /** Its symbol in the report's markup. */
  public String symbol() {
    String quark = "Δ*" + label.charAt(0);
    return switch (this) {
      case G1_PROTON -> "*g*_{1}^{p}";
      case G1_NEUTRON -> "*g*_{1}^{n}";
      case GLUON -> "Δ*G*";
      case SIGMA -> "ΔΣ";
      case SPIN -> "½ΔΣ + Δ*G*";
      case TRIPLET -> "*g*_{A}";
      case OCTET -> "*a*_{8}";
      case U, D, S -> quark + "*";
      case U_BAR, D_BAR, S_BAR -> quark + "\u0304*";
      case U_PLUS, D_PLUS, S_PLUS -> quark + "*^{+}";
      case U_MINUS, D_MINUS, S_MINUS -> quark + "*^{−}";
    };
  }

  /** The weight of each parton, in their order. */
  public double[] weights() {
    return weights.clone();
  }

  /** Whether it is a structure function, to which a scheme may add coefficient functions. */
  public boolean isG1() {
    return this == G1_PROTON || this == G1_NEUTRON;
  }

  /** A value for each, in their order. */
  public static <V> Map<Quantity, V> each(List<Quantity> quantities, Function<Quantity, V> value) {
    Map<Quantity, V> values = new LinkedHashMap<>();
    quantities.forEach(quantity -> values.put(quantity, value.apply(quantity)));
    return values;
  }
}
