package org.helifit.study.card;

import org.helifit.collinear.HelicityEvolution;

/** The values of the key {@code model}. */
enum ModelKind {
  SMALL_X,
  DGLAP,
  JOINT;

  boolean hasSmallX() {
    return this != DGLAP;
  }

  boolean hasDglap() {
    return this != SMALL_X;
  }

  /** The values of x at which the model has hPDFs. */
  CardBlock.Rule fractions() {
    return hasSmallX()
        ? CardBlock.Rule.BJORKEN
        : new CardBlock.Rule(x -> x >= HelicityEvolution.LEAST_X && x <= 1, "between 1e-9 and 1");
  }

  String label() {
    return CardBlock.label(this);
  }
}
