package org.helifit.study.card;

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

  String label() {
    return CardBlock.label(this);
  }
}
