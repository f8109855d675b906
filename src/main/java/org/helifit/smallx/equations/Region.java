package org.helifit.smallx.equations;

/** Where an integral of Eqs. (A1) runs, within y0 < eta' - s21 < eta - s10 and eta' < eta. */
public enum Region {
  /** Daughter dipoles smaller than their parent: s21 > s10. */
  TRIANGLE,
  /** Larger ones: 0 < s21 < s10. */
  RECTANGLE,
  BOTH
}
