package org.helifit.format.data.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.helifit.error.InputException;
import org.helifit.format.table.DecodedText;
import org.helifit.measurement.DataSet;
import org.helifit.process.Probe;
import org.helifit.process.reading.Heading;

/** What turns up while one source is read. */
public final class Findings {
  private static final int REASONS_SHOWN = 8;

  /** Sets in the making: which HEPData variables to keep is known only after the last file. */
  public interface Pending {
    List<DataSet> sets() throws Declined;
  }

  public final List<Pending> pending = new ArrayList<>();

  /** The paths that are read on behalf of another file: catalogues, and tables of submissions. */
  public final Set<String> listed = new HashSet<>();

  public final Set<String> notes = new LinkedHashSet<>();
  public final Set<String> warnings = new LinkedHashSet<>();
  public final List<Declined> declined = new ArrayList<>();

  /** The names that the card's errors could mean, in all of the source's tables. */
  public final List<String> errorNames = new ArrayList<>();

  /** The names of the card's tables that were met. */
  private final Set<String> tablesFound = new LinkedHashSet<>();

  /** The names that the card's tables could have been. */
  private final List<String> tableNames = new ArrayList<>();

  private final DataSource source;

  /** Whether the cuts in force would keep a point. */
  public final Predicate<Probe> passes;

  public Findings(DataSource source, Predicate<Probe> passes) {
    this.passes = passes;
    this.source = source;
  }

  public void note(String place, String text) {
    notes.add(place + ": " + text);
  }

  public void warn(String place, String text) {
    warnings.add(place + ": " + text);
  }

  public void decline(String place, String reason) {
    declined.add(new Declined(place, reason));
  }

  /** The sets. Refuses a source that gave none, or lacks what its card names. */
  public List<DataSet> conclude() {
    List<DataSet> sets = new ArrayList<>();
    for (Pending part : pending) {
      try {
        sets.addAll(part.sets());
      } catch (Declined e) {
        declined.add(e);
      }
    }
    for (String table : source.tables) {
      if (!tablesFound.contains(table)) {
        throw new InputException(
            (source + ": no table or sheet " + DecodedText.quote(table) + "; ")
                + DecodedText.listing(tableNames));
      }
    }
    if (sets.isEmpty()) {
      throw new InputException(reasonsForNothing());
    }
    source.requireErrorsAmong(errorNames);
    declined.forEach(reason -> notes.add(reason.asNote()));
    return sets;
  }

  private String reasonsForNothing() {
    List<String> reasons =
        declined.stream().limit(REASONS_SHOWN).map(Declined::getMessage).toList();
    if (reasons.size() <= 1) {
      return reasons.isEmpty() ? source + ": holds no data table" : reasons.get(0);
    }
    String more = declined.size() > reasons.size() ? "\n  ..." : "";
    return source + ": holds no usable table\n  " + String.join("\n  ", reasons) + more;
  }

  /** Whether the card asks for a table that goes by these names, or for no table in particular. */
  public boolean wants(String... names) {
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
