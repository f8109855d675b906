package org.helifit.format.data.points;

import java.util.Locale;
import org.helifit.format.data.names.ErrorKind;
import org.helifit.format.data.names.ErrorNames;
import org.helifit.format.data.names.Heading;
import org.helifit.format.table.Apostrophe;

/**
 * A column of errors.
 *
 * @param name that of its source
 * @param percent whether its plain numbers are percentages of the value
 */
public record ErrorColumn(int index, String name, ErrorKind kind, boolean percent) {

  public static ErrorColumn of(int index, String name, ErrorKind kind) {
    return name.toLowerCase(Locale.ROOT).startsWith(ErrorNames.SHIFT)
        ? new ErrorColumn(index, name.substring(ErrorNames.SHIFT.length()), kind, false)
        : new ErrorColumn(index, Apostrophe.remove(name), kind, Heading.of(name).isPercent());
  }
}
