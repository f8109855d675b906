package org.helifit.format.data;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.helifit.error.Resources;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.Errors;
import org.helifit.measurement.SharedError;

/**
 * Revision 2 of the built-in tables gives some sets the scale errors that revision 1 lacked. They
 * are listed in data/revision-2/scale-errors.csv, and applied to the tables as they are read.
 */
public final class BuiltinRevision {
  public static final int LATEST = 2;

  /** The corrections as text, which a stored run is checked against. */
  public static final String TABLE =
      new String(
          Resources.read(BuiltinRevision.class, "/org/helifit/data/revision-2/scale-errors.csv"),
          StandardCharsets.UTF_8);

  /**
   * @param scale as a fraction
   * @param inSystematic whether the published systematic error includes it
   * @param sharedAs the set whose scale error it is as well; empty if there is none
   */
  private record Correction(double scale, boolean inSystematic, String sharedAs) {}

  private BuiltinRevision() {}

  /** The data with their built-in sets in this revision. A user's own tables stay as they are. */
  public static LoadedData applied(int revision, LoadedData data) {
    if (revision < LATEST) {
      return data;
    }
    Map<String, Correction> corrections = corrections();
    List<DataSet> sets = new ArrayList<>();
    for (DataSet set : data.sets()) {
      Correction correction = set.points().get(0).isBuiltIn() ? corrections.get(set.id()) : null;
      sets.add(
          correction == null
              ? set
              : set.with(
                  set.points().stream().map(point -> corrected(point, correction)).toList()));
    }
    return new LoadedData(sets, data.notes(), data.warnings(), data.files());
  }

  private static Map<String, Correction> corrections() {
    Map<String, Correction> corrections = new HashMap<>();
    for (String line : TABLE.lines().skip(1).toList()) {
      String[] cells = line.split(",", -1);
      Correction correction =
          new Correction(
              new BigDecimal(cells[1]).movePointLeft(2).doubleValue(),
              cells[2].equals("yes"),
              cells[3]);
      corrections.put(cells[0], correction);
      if (!correction.sharedAs().isEmpty()) {
        corrections.put(correction.sharedAs(), correction);
      }
    }
    return corrections;
  }

  private static DataPoint corrected(DataPoint point, Correction correction) {
    Errors old = point.errors();
    // A set that had its scale error already has had it taken out of its systematic error too.
    double part =
        correction.inSystematic() && old.scale() == 0 ? correction.scale() * point.value() : 0;
    double systematic = Math.sqrt(Math.max(0, old.systematic() * old.systematic() - part * part));
    return point.with(
        correction.sharedAs().isEmpty()
            ? new Errors(old.statistical(), systematic, correction.scale(), old.correlated())
            : new Errors(
                old.statistical(),
                systematic,
                0,
                old.correlated(),
                List.of(new SharedError(correction.sharedAs(), correction.scale(), true))));
  }
}
