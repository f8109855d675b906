package org.helifit.study.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.helifit.statistics.Estimate;

/**
 * Orbital motion in the Wandzura-Wilczek approximation, as docs/orbital.md explains it.
 *
 * @param rows for lower ends that fall from x = 1, as far as the unpolarized PDF reaches
 * @param pdfCoverage what that PDF covers, in words
 */
public record OrbitalMotion(List<Row> rows, String pdfCoverage) {
  /** The lower ends of the spin budget's rows. */
  static final List<Double> BUDGET_ENDS = List.of(1e-2, 1e-3, 1e-5, 1e-7);

  /** What any number of orbital motion assumes. */
  public static final String APPROXIMATION =
      "Orbital motion is that of Jaffe and Manohar in the Wandzura-Wilczek approximation. Genuine twist 3 is dropped, with no bound on it, and the GPD E is taken as zero. The errors include neither, nor that of the unpolarized PDF.";

  /**
   * Integrals from some x up to 1. The errors of the sums hold the correlations of their terms.
   *
   * @param helicity S = Delta Sigma / 2 + Delta G, with charm and bottom
   * @param quarks L_q
   * @param gluons L_G
   * @param orbital L = L_q + L_G
   * @param total J = S + L
   */
  public record Row(
      double from,
      Estimate helicity,
      Estimate quarks,
      Estimate gluons,
      Estimate orbital,
      Estimate total) {
    /** That of S and L, from the variance of their sum. */
    public double correlation() {
      double s = helicity.std();
      double l = orbital.std();
      return (total.std() * total.std() - s * s - l * l) / (2 * s * l);
    }
  }

  /** Empty where the PDF does not reach. */
  public Optional<Row> above(double from) {
    return rows.stream().filter(row -> row.from() == from).findFirst();
  }

  /**
   * L_q, L_G and J from some x up to 1, by their names in the output; none where {@link #above} has
   * none.
   */
  public Map<String, Estimate> moments(double from) {
    Map<String, Estimate> moments = new LinkedHashMap<>();
    above(from)
        .ifPresent(
            row -> {
              moments.put("Lq", row.quarks());
              moments.put("Lg", row.gluons());
              moments.put("J", row.total());
            });
    return moments;
  }

  /** The rows at the lower ends of the spin budget. */
  public List<Row> budget() {
    return BUDGET_ENDS.stream().flatMap(from -> above(from).stream()).toList();
  }

  /** What must be said beside the {@link #budget}. */
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    List<Row> budget = budget();
    if (budget.size() < BUDGET_ENDS.size()) {
      caveats.add(
          "Orbital motion is left out beyond the unpolarized PDF, which covers "
              + pdfCoverage
              + ".");
    }
    if (budget.isEmpty()) {
      return caveats;
    }
    Row last = budget.get(budget.size() - 1);
    caveats.add(
        "J = 1/2 over all x is built in, through the momentum sum rule. L is no independent measurement"
            + (Double.isFinite(last.correlation())
                ? String.format(
                    Locale.ROOT,
                    ": in the last row, its correlation with S is %.4f",
                    last.correlation())
                : "")
            + ". What is new is its split into quarks and gluons, and where in x it sits.");
    caveats.add(APPROXIMATION);
    caveats.add(
        "If E were a quarter of the PDF above x = 0.1, J below would move by 0.05. This is not the small-x formalism of arXiv:2310.18404.");
    return caveats;
  }
}
