package org.helifit.format.data;

import java.nio.file.Path;
import java.util.List;
import org.helifit.measurement.DataSet;

/**
 * What the data sources hold, before any cut.
 *
 * @param notes what was skipped or assumed, and why, one line each
 * @param warnings signs that a file is not read as it was meant
 * @param files every file that was read; the built-in data have none
 */
public record LoadedData(
    List<DataSet> sets, List<String> notes, List<String> warnings, List<Path> files) {
  public LoadedData {
    sets = List.copyOf(sets);
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
    files = List.copyOf(files);
  }
}
