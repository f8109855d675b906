package org.helifit.format.data.plain;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.helifit.error.InputException;
import org.helifit.format.data.names.ErrorNames;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Findings;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Numbers;
import org.helifit.format.table.RawTable;
import org.helifit.format.table.Row;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.Heading;
import org.helifit.process.reading.Readings;

/** Tells the errors of a kinematic column from those of the values. */
final class KinematicErrors {
  /** What is left of a name such as pT_sys_u or dx without the name of its column. */
  private static final Pattern BARE =
      Pattern.compile("-?(stat|syst?|err(or)?|unc)(err(or)?)?-?[uc]?");

  /** An error that is this many times the value's first one in every row is hardly the value's. */
  private static final double TOO_LARGE = 5;

  private KinematicErrors() {}

  /**
   * The columns of errors that belong to the kinematics: by their unit, by their name, or since
   * they stand after such a column and the values have another error of the same name.
   *
   * @throws InputException where an error could as well be that of the kinematics as that of the
   *     values
   */
  static Set<Integer> among(
      RawTable table, ValueChoice choice, int value, DataSource source, Findings findings) {
    List<String> names = table.header().cells();
    Set<Integer> found = new TreeSet<>();
    for (int error : choice.errors()) {
      String name = names.get(error);
      int before = columnBefore(error, choice);
      Field after = Field.named(table.header().cell(before));
      boolean follows = after != null && after.isKinematic() && isUnmarked(name);
      boolean repeated = Collections.frequency(names, name) > 1;
      if (ErrorNames.isOurs(name) || source.kindOf(name) != null && !repeated) {
        continue;
      }
      if (isNamedAfterKinematics(name, names) || follows && repeated) {
        found.add(error);
      } else if (follows
          && choice.errors().contains(value + 1)
          && !choice.dropped(value).contains(error)) {
        judge(table, error, before, value, source, findings);
      }
    }
    if (!found.isEmpty()) {
      findings.note(
          table.file(),
          "left out "
              + found.stream()
                  .map(i -> DecodedText.quote(names.get(i)))
                  .collect(Collectors.joining(", "))
              + ", since errors of the kinematics are not fitted");
    }
    return found;
  }

  /**
   * Whether a name such as syst says nothing of whose error it is; JAM's marks _u and _c mean the
   * value's.
   */
  private static boolean isUnmarked(String name) {
    return BARE.matcher(Heading.of(name).key()).matches()
        && !name.matches("(?i).*[_ ][uc]")
        && !Heading.of(name).isPercent();
  }

  private static boolean isNamedAfterKinematics(String error, List<String> names) {
    return Heading.of(error).isEnergy()
        || names.stream()
            .anyMatch(
                name -> {
                  Field field = Field.named(name);
                  String rest = ErrorNames.without(error, name);
                  // A single letter, such as the E of e_stat, is too little to go by.
                  return field != null
                      && field.isKinematic()
                      && (Readings.isAxis(field) || Heading.of(name).key().length() > 1)
                      && !rest.equals(error)
                      && BARE.matcher(rest).matches();
                });
  }

  /**
   * The order of columns is free, so only its size can show that such an error is not the value's.
   */
  private static void judge(
      RawTable table, int error, int before, int value, DataSource source, Findings findings) {
    List<String> names = table.header().cells();
    String place =
        DecodedText.quote(names.get(error))
            + " stands after "
            + DecodedText.quote(names.get(before));
    String remedy = source.remedy("errors { \"" + names.get(error) + "\" = ignored }");
    if (table.rows().stream()
        .allMatch(row -> size(row, error) > TOO_LARGE * size(row, value + 1))) {
      throw InputException.at(
          table.file(),
          table.header().line(),
          "%s, and may be its error; if so, %s, or uncorrelated if it is an error of %s"
              .formatted(place, remedy, DecodedText.quote(names.get(value))));
    }
    findings.note(
        table.file(),
        "%s, but is taken for an error of %s; if it is not, %s"
            .formatted(place, DecodedText.quote(names.get(value)), remedy));
  }

  /** The size of an error, or of the first of its two sides. */
  private static double size(Row row, int column) {
    return Math.abs(Numbers.valueOf(row.cell(column).split("/", -1)[0].strip()));
  }

  /** The nearest column before an error that is no error itself, or -1. */
  private static int columnBefore(int error, ValueChoice choice) {
    int before = error;
    while (choice.errors().contains(before)) {
      before--;
    }
    return before;
  }
}
