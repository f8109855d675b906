package org.helifit.smallx.equations;

import java.util.List;

/**
 * A version of the evolution equations. It decides which amplitudes, and so parameters, exist.
 *
 * @param name its value of evolution.kernel
 * @param reference the paper that it comes from
 * @param flavours how many a sum over quarks has
 */
public record Kernel(String name, String reference, int flavours, List<Term> terms) {
  /** The numbers of colours and of flavours. */
  public static final int NC = 3;

  public static final int NF = 3;

  public static final List<Kernel> ALL =
      List.of(
          // A line for each value of evolution.kernel.
          KpsCtt.kernel(NF), KpsCttNf0.kernel(NF), KpsCtt2024.kernel(NF));

  static Kernel of(String name, String reference, int flavours, List<List<Term>> equations) {
    return new Kernel(name, reference, flavours, equations.stream().flatMap(List::stream).toList());
  }

  /** Those that have an equation. */
  public List<Amplitude> amplitudes() {
    return terms.stream().map(Term::target).distinct().sorted().toList();
  }

  /** Keys of jobs hold this, and need not spell out every term. */
  @Override
  public String toString() {
    return name + " with " + flavours + " flavours";
  }
}
