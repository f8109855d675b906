package org.helifit.format.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.helifit.error.InputException;
import org.helifit.format.data.hep.MatrixFile;
import org.helifit.format.data.points.SetBuilder;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Findings;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Folder;
import org.helifit.measurement.CorrelationRow;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.process.Probe;

/** Reads the measurements that a card lists. */
public final class DataReader {
  private DataReader() {}

  /**
   * All points before cuts: sources in their order, a folder's files in that of their names, and
   * points in that of their rows. No set is empty, and ids differ in more than letter case.
   *
   * @param passes the cuts: a faulty row that they would drop is left out with a note
   * @throws InputException if a source is faulty or holds no measurement
   */
  public static LoadedData read(List<DataSource> sources, Predicate<Probe> passes) {
    List<DataSet> sets = new ArrayList<>();
    Set<String> notes = new LinkedHashSet<>();
    Set<String> warnings = new LinkedHashSet<>();
    Set<Path> files = new LinkedHashSet<>();
    for (DataSource source : sources) {
      Findings findings = new Findings(source, passes);
      sets.addAll(read(source, findings, files));
      notes.addAll(findings.notes);
      warnings.addAll(findings.warnings);
    }
    checkIds(sets);
    checkGroups(sets);
    return new LoadedData(sets, List.copyOf(notes), List.copyOf(warnings), List.copyOf(files));
  }

  private static List<DataSet> read(DataSource source, Findings findings, Set<Path> files) {
    List<DataSet> found = new SourceReader(source, findings, files).read();
    Path correlations = source.correlations;
    if (correlations != null) {
      DecodedText matrix = DecodedText.decode(Folder.read(correlations, files), source.encoding);
      found = List.of(MatrixFile.attach(only(found, source), matrix));
    }
    if (found.size() > 1 && source.scale > 0 && source.sharedAs(DataSource.NORM_PERCENT) == null) {
      findings.note(
          source.toString(),
          "norm-percent gives each of its %s sets a scale error of its own; if they have one in common, %s"
              .formatted(found.size(), source.remedy("shared.norm-percent = NAME")));
    }
    List<DataSet> sets = new ArrayList<>();
    for (DataSet whole : found) {
      DataSet set = whole.filter(SetBuilder::isSound);
      String id = source.id;
      if (set.points().isEmpty()) {
        findings.warn(set.id(), "the cuts drop all of its rows");
      } else {
        sets.add(id == null ? set : set.withId(found.size() == 1 ? id : id + "-" + set.id()));
      }
    }
    return sets;
  }

  private static DataSet only(List<DataSet> sets, DataSource source) {
    if (sets.size() > 1) {
      throw new InputException(
          (source + ": correlations belong to one set, but ")
              + DecodedText.listing(sets.stream().map(DataSet::id).toList())
              + "; choose with target, hadron or table in its entry in data.sets");
    }
    return sets.get(0);
  }

  private static void checkIds(List<DataSet> sets) {
    Map<String, DataSet> byId = new HashMap<>();
    for (DataSet set : sets) {
      DataSet other = byId.put(set.id().toLowerCase(Locale.ROOT), set);
      if (other != null) {
        throw new InputException(
            (set.points().get(0).origin() + ": the set " + DecodedText.quote(set.id()))
                + (" has the id of that at " + other.points().get(0).origin())
                + "; remove one, or rename it with { path = ..., id = NAME } in data.sets");
      }
    }
  }

  /** A matrix that spans sets comes whole from one table, so no other may use its name. */
  private static void checkGroups(List<DataSet> sets) {
    Map<List<Object>, DataPoint> byRow = new HashMap<>();
    Map<String, DataPoint> byGroup = new HashMap<>();
    for (DataPoint point : DataSet.points(sets)) {
      CorrelationRow row = point.errors().correlation();
      if (row == null || !row.spansSets()) {
        continue;
      }
      DataPoint first = byGroup.computeIfAbsent(row.group(), group -> point);
      if (byRow.put(List.of(row.group(), row.index()), point) != null
          || !first.file().equals(point.file())) {
        throw new InputException(
            "%s: the correlation_group %s is also that at %s; a matrix must be whole in one table, so rename one"
                .formatted(point.origin(), DecodedText.quote(row.group()), first.origin()));
      }
    }
  }
}
