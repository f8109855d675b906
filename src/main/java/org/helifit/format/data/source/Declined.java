package org.helifit.format.data.source;

/**
 * A file holds nothing that the fit could use. In a folder that is worth a note; for a file that
 * the user named it is an error.
 */
public final class Declined extends Exception {
  private static final long serialVersionUID = 1L;

  private final String reason;

  public Declined(String place, String reason) {
    super(place + ": " + reason);
    this.reason = place + ": skipped: " + reason;
  }

  String asNote() {
    return reason;
  }
}
