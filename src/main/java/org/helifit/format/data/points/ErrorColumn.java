package org.helifit.format.data.points;

import java.util.Locale;
import org.helifit.format.data.names.ErrorKind;
import org.helifit.format.data.names.ErrorNames;
import org.helifit.format.table.Apostrophe;
import org.helifit.process.reading.Heading;
import org.jspecify.annotations.Nullable;

/**
 * A column of errors.
 *
 * @param name that of its source
 * @param percent whether its plain numbers are percentages
 * @param sharing null unless other sets may have the same source
 */
public record ErrorColumn(
    int index, String name, ErrorKind kind, boolean percent, @Nullable Sharing sharing) {
  /**
   * How a source is shared.
   *
   * @param signed whether a scale error may move points in opposite directions
   */
  public record Sharing(String name, boolean signed) {}

  /** A column of a plain table, by its heading. */
  public static ErrorColumn of(int index, String heading, ErrorKind kind) {
    if (!ErrorNames.isOurs(heading)) {
      return new ErrorColumn(
          index, Apostrophe.remove(heading), kind, Heading.of(heading).isPercent(), null);
    }
    String name = heading.substring(heading.indexOf(':') + 1);
    String lower = heading.toLowerCase(Locale.ROOT);
    return new ErrorColumn(
        index,
        name,
        kind,
        lower.startsWith(ErrorNames.SHARED_SCALE),
        lower.startsWith(ErrorNames.SHIFT) ? null : new Sharing(name, true));
  }

  public boolean isUncorrelated() {
    return kind == ErrorKind.STATISTICAL || kind == ErrorKind.UNCORRELATED;
  }

  ErrorColumn sharedAs(String other) {
    return new ErrorColumn(
        index, name, kind, percent, new Sharing(other, sharing != null && sharing.signed));
  }
}
