package org.helifit.study.card;

/** The values of the key {@code model}. */
public enum ModelKind {
  SMALL_X,
  DGLAP,
  JOINT;

  public boolean hasSmallX() {
    return this != DGLAP;
  }

  public boolean hasDglap() {
    return this != SMALL_X;
  }

  public String label() {
    return CardBlock.label(this);
  }
}
