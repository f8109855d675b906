package org.helifit.format.data.points;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.helifit.error.InputException;
import org.helifit.format.data.names.Field;
import org.helifit.format.data.names.Subject;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Row;
import org.helifit.process.Hadron;
import org.helifit.process.Observable;
import org.helifit.process.Probe;
import org.helifit.process.Tagging;
import org.helifit.process.Target;
import org.jspecify.annotations.Nullable;

/** Reads and checks what each row of a table measures, and where. */
final class ProbeReader {
  private static final Set<String> NO_HADRON = Set.of("none", "inclusive");

  private final Cells cells;
  private final Columns columns;
  private final DataSource source;
  private List<String> lastNames = List.of();
  private Subject lastSubject = Subject.UNKNOWN;

  ProbeReader(Cells cells, Columns columns, DataSource source) {
    this.cells = cells;
    this.columns = columns;
    this.source = source;
  }

  /** Why the row is not to be read, or null. */
  @Nullable String reasonToSkip(Row row) {
    String observable = columns.cell(row, Field.OBSERVABLE);
    if (observable.startsWith("=") || observable.startsWith("#")) {
      throw cells.refusal(
          row, "the observable is " + DecodedText.quote(observable) + "; type its name");
    }
    if (!Cells.isMissing(observable) && Subject.named(observable).observable() == null) {
      return "of "
          + DecodedText.quote(observable)
          + ", which is none of the observables "
          + String.join(", ", Subject.OBSERVABLES);
    }
    Subject stated = stated(row);
    boolean inclusive = columns.index(Field.HADRON) >= 0 && !stated.tagged();
    if (!stated.agreesWith(source.subject) || inclusive && source.subject.tagged()) {
      return "of " + stated.describe() + ", since the card asks for " + source.subject.describe();
    }
    return null;
  }

  Probe read(Row row) {
    Subject subject = stated(row).or(source.subject);
    Observable observable = subject.observable();
    Target target = subject.target();
    if (observable == null) {
      throw lack(row, Field.OBSERVABLE, "observable = A1", Subject.OBSERVABLES);
    }
    if (target == null) {
      throw lack(row, Field.TARGET, "target = p", Subject.TARGETS);
    }
    double x = required(row, Field.X);
    double q2 = required(row, Field.Q2);
    Double energy = optional(row, Field.BEAM_ENERGY);
    if (x <= 0 || x >= 1) {
      throw outOfRange(row, Field.X, "between 0 and 1");
    }
    if (q2 <= 0) {
      throw outOfRange(row, Field.Q2, "positive");
    }
    if (energy != null && energy <= 0) {
      throw outOfRange(row, Field.BEAM_ENERGY, "positive, or empty if it is unknown");
    }
    return new Probe(observable, target, x, q2, energy, tagging(row, subject));
  }

  /** What the table itself says. Neighbouring rows mostly say the same, so the last is kept. */
  private Subject stated(Row row) {
    String observable = columns.cell(row, Field.OBSERVABLE);
    String targetName = columns.cell(row, Field.TARGET);
    String hadronName = columns.cell(row, Field.HADRON);
    List<String> names = List.of(observable, targetName, hadronName);
    if (names.equals(lastNames)) {
      return lastSubject;
    }
    Target target = Subject.target(targetName);
    Hadron hadron = Subject.hadron(hadronName);
    if (target == null && !Cells.isMissing(targetName)) {
      throw cells.refusal(row, DataSource.unknown("target", targetName, Subject.TARGETS));
    }
    if (hadron == null
        && !Cells.isMissing(hadronName)
        && !NO_HADRON.contains(hadronName.toLowerCase(Locale.ROOT))) {
      throw cells.refusal(row, DataSource.unknown("hadron", hadronName, Subject.HADRONS));
    }
    Subject inCells = new Subject(null, target, hadron, hadron != null);
    Subject named = Subject.named(observable);
    if (!inCells.agreesWith(named) || !inCells.or(named).agreesWith(columns.subject())) {
      throw cells.refusal(
          row, "the name of the observable contradicts the row's " + String.join(" ", names));
    }
    lastNames = names;
    lastSubject = inCells.or(named).or(columns.subject());
    return lastSubject;
  }

  private @Nullable Tagging tagging(Row row, Subject subject) {
    Double low = optional(row, Field.Z_MIN);
    Double high = optional(row, Field.Z_MAX);
    if (low == null && high == null) {
      low = optional(row, Field.Z);
      high = low;
    }
    Hadron hadron = subject.hadron();
    if (hadron == null) {
      if (subject.tagged() || low != null || high != null) {
        throw lack(row, Field.HADRON, "hadron = \"pi+\"", Subject.HADRONS);
      }
      return null;
    }
    if (subject.observable() == Observable.G1_GAMMA_Z) {
      throw cells.refusal(row, "g1gZ is inclusive; remove the hadron");
    }
    if (low == null || high == null) {
      throw cells.refusal(
          row,
          "a point with a hadron needs z, or both z_min and z_max; add them, or "
              + source.remedy("z = [LOW, HIGH]"));
    }
    if (!DataSource.isZRange(low, high)) {
      throw cells.refusal(
          row, "z is " + low + " to " + high + ", but must be in order, above 0 and up to 1");
    }
    return new Tagging(hadron, low, high);
  }

  private double required(Row row, Field field) {
    Double fixed = source.fixed.get(field);
    return fixed != null ? fixed : cells.number(row, columns.index(field));
  }

  private @Nullable Double optional(Row row, Field field) {
    boolean absent = !source.fixed.containsKey(field) && Cells.isMissing(columns.cell(row, field));
    return absent ? null : required(row, field);
  }

  private InputException outOfRange(Row row, Field field, String range) {
    return cells.refusal(
        row,
        field.cardKey()
            + " is "
            + DecodedText.quote(columns.cell(row, field))
            + ", but must be "
            + range);
  }

  private InputException lack(Row row, Field field, String example, List<String> choices) {
    String what = field.cardKey() + (field == Field.HADRON ? " of this SIDIS point" : "");
    if (columns.index(field) >= 0) {
      return cells.refusal(
          row,
          "this row has no " + what + "; fill it in, or start the row with # if it is no point");
    }
    return cells.refusal(
        row,
        ("the table does not give the " + what + " (" + String.join(", ", choices) + "); ")
            + ("add it in a column, or " + source.remedy(example)));
  }
}
