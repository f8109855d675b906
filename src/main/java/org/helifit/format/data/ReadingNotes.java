package org.helifit.format.data;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.helifit.error.InputException;
import org.helifit.format.table.DecodedText;

/** What turns up while one source is read, besides its points. */
final class ReadingNotes {
  private static final int REASONS_SHOWN = 8;

  final Set<String> notes = new LinkedHashSet<>();
  final List<Declined> declined = new ArrayList<>();

  /** The names that the card's errors could mean, in all of the source's tables. */
  final List<String> errorNames = new ArrayList<>();

  /** The names of the card's tables that were met. */
  private final Set<String> tablesFound = new LinkedHashSet<>();

  /** The names that the card's tables could have been. */
  private final List<String> tableNames = new ArrayList<>();

  void note(String place, String text) {
    notes.add(place + ": " + text);
  }

  void decline(String place, String reason) {
    declined.add(new Declined(place, reason));
  }

  /**
   * Refuses a source that gave nothing or lacks what its card names; else notes what it skipped.
   */
  void conclude(DataSource source, boolean gavePoints) {
    for (String table : source.tables) {
      if (!tablesFound.contains(table)) {
        throw new InputException(
            (source + ": no table or sheet " + DecodedText.quote(table) + "; ")
                + ErrorColumn.listing(tableNames));
      }
    }
    if (!gavePoints) {
      throw new InputException(reasonsForNothing(source));
    }
    ErrorColumn.checkCard(source, errorNames);
    declined.forEach(reason -> notes.add(reason.asNote()));
  }

  private String reasonsForNothing(DataSource source) {
    List<String> reasons =
        declined.stream().limit(REASONS_SHOWN).map(Declined::getMessage).toList();
    if (reasons.size() <= 1) {
      return reasons.isEmpty() ? source + ": holds no data table" : reasons.get(0);
    }
    String more = declined.size() > reasons.size() ? "\n  ..." : "";
    return source + ": holds no usable table\n  " + String.join("\n  ", reasons) + more;
  }

  /** Whether the card asks for a table that goes by these names, or for no table in particular. */
  boolean wants(DataSource source, String... names) {
    tableNames.add(names[0]);
    boolean wanted = source.tables.isEmpty();
    for (String table : source.tables) {
      for (String name : names) {
        String key = Heading.of(name).key();
        if (key.equals(Heading.of(table).key()) || key.equals("table" + table)) {
          tablesFound.add(table);
          wanted = true;
        }
      }
    }
    return wanted;
  }
}
