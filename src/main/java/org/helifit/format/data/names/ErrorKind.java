package org.helifit.format.data.names;

import java.util.Locale;

/** How an error enters the fit. */
public enum ErrorKind {
  STATISTICAL,
  UNCORRELATED,
  CORRELATED,
  SCALE,
  IGNORED;

  /** Its name under {@code errors} in the card. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
