package org.helifit.format.data.points;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.helifit.error.InputException;
import org.helifit.format.data.names.ErrorNames;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Findings;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.RawTable;
import org.helifit.format.table.Row;
import org.helifit.process.Observable;
import org.helifit.process.Target;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.Hints;
import org.helifit.process.reading.Reading;
import org.helifit.process.reading.Readings;
import org.helifit.process.reading.Subject;
import org.jspecify.annotations.Nullable;

/** Reads what each row measures: the observable, the target and the hadron. */
final class SubjectReader {
  /** The fields whose cells say what a row measures. */
  static final List<Field> FIELDS =
      List.of(Field.PROCESS, Field.OBSERVABLE, Field.TARGET, Field.HADRON);

  private final RawTable table;
  private final Cells cells;
  private final Columns columns;
  private final DataSource source;
  private final Findings findings;
  private final String valueName;
  private final Subject hints;
  private final Readings.Naming naming;

  /** The subjects that were met, by their rows' cells. Most tables have just one. */
  private final Map<List<String>, Subject> known = new HashMap<>();

  SubjectReader(
      RawTable table, Cells cells, Columns columns, DataSource source, Findings findings) {
    this.table = table;
    this.cells = cells;
    this.columns = columns;
    this.source = source;
    this.findings = findings;
    valueName = cells.heading(columns.index(Field.VALUE));
    naming = source.naming(table.header().cells());
    Subject named = naming.of(valueName);
    hints = named.observable() != null ? named : Hints.of(valueName);
  }

  Subject hints() {
    return hints;
  }

  /** The row's subject as far as it can be read, for a row that may be faulty. */
  Subject likely(Row row) {
    try {
      return stated(row).or(source.subject);
    } catch (InputException e) {
      return named(row).or(columns.subject()).or(source.subject);
    }
  }

  /** What the row's observable is, if it is none that can be fitted; else null. */
  @Nullable String unknownObservable(Row row) {
    String observable = columns.cell(row, Field.OBSERVABLE);
    if (Cells.isMissing(observable) || isFormula(observable) || named(row).observable() != null) {
      return null;
    }
    Subject elsewhere = Readings.anyNaming().of(observable);
    if (elsewhere.observable() == Observable.MOMENT) {
      return DecodedText.quote(observable) + ", which needs process = moments";
    }
    return DecodedText.quote(observable)
        + ", which is none of the observables "
        + String.join(", ", Subject.OBSERVABLES)
        + (elsewhere.observable() == null
            ? ""
            : " (that needs a column " + Readings.of(elsewhere).axis().cardKey() + ")");
  }

  /** What the row measures, if the card asks for something else; else null. */
  @Nullable String disagreement(Row row) {
    Subject stated;
    try {
      stated = stated(row);
    } catch (InputException e) {
      return null;
    }
    boolean inclusive = columns.index(Field.HADRON) >= 0 && !stated.tagged();
    return !stated.agreesWith(source.subject) || inclusive && source.subject.tagged()
        ? stated.describe() + ", since the card asks for " + source.subject.describe()
        : null;
  }

  private Subject named(Row row) {
    Reading labelled = Readings.labelled(columns.cell(row, Field.PROCESS));
    return (labelled == null ? naming : Readings.anyNaming())
        .of(columns.cell(row, Field.OBSERVABLE));
  }

  /** What the row measures, by the table and the card. */
  Subject read(Row row) {
    Subject subject = stated(row).or(source.subject);
    if (!subject.agreesWith(hints)) {
      throw cells.refusal(
          row,
          "%s says %s, not %s; correct the keys of its entry in data.sets"
              .formatted(DecodedText.quote(valueName), hints.describe(), subject.describe()));
    }
    return subject;
  }

  private static boolean isFormula(String cell) {
    return cell.startsWith("=") || cell.startsWith("#");
  }

  /** What the table itself says. */
  private Subject stated(Row row) {
    return known.computeIfAbsent(
        FIELDS.stream().map(field -> columns.cell(row, field)).toList(), unused -> parse(row));
  }

  private Subject parse(Row row) {
    String observable = columns.cell(row, Field.OBSERVABLE);
    String targetName = columns.cell(row, Field.TARGET);
    String hadronName = columns.cell(row, Field.HADRON);
    if (isFormula(observable)) {
      throw cells.refusal(
          row, "the observable is " + DecodedText.quote(observable) + "; type its name");
    }
    Target target =
        targetName.equalsIgnoreCase("h") ? loneH(row, targetName) : Subject.target(targetName);
    Subject inCells = Subject.labelled(target, hadronName);
    if (target == null && !Cells.isMissing(targetName)) {
      throw cells.refusal(row, DataSource.unknown("target", targetName, Subject.TARGETS));
    }
    if (!inCells.tagged() && !Cells.isMissing(hadronName) && !Subject.isNoHadron(hadronName)) {
      throw cells.refusal(row, DataSource.unknown("hadron", hadronName, Subject.HADRONS));
    }
    Subject named = named(row);
    if (!inCells.agreesWith(named) || !inCells.or(named).agreesWith(columns.subject())) {
      throw cells.refusal(
          row,
          "the name of the observable contradicts the row's "
              + String.join(" ", observable, targetName, hadronName));
    }
    return inCells.or(named).or(columns.subject());
  }

  /** JAM's tables write h for 3He, and everyone else H for hydrogen. */
  private Target loneH(Row row, String name) {
    boolean jam =
        Field.named(valueName) == Field.VALUE
            && table.header().cells().stream().anyMatch(ErrorNames::isMarkedUncorrelated);
    boolean besideD =
        table.rows().stream().anyMatch(other -> columns.cell(other, Field.TARGET).equals("D"));
    if (jam && name.equals("h")) {
      return Target.HELIUM3;
    }
    if (name.equals("H") && !(jam && besideD)) {
      findings.note(
          table.file(),
          jam
              ? "took the target H for 3He, as JAM does; hydrogen is p"
              : "took the target H for hydrogen");
      return jam ? Target.HELIUM3 : Target.PROTON;
    }
    Target meant = columns.subject().or(source.subject).target();
    if (meant == Target.PROTON || meant == Target.HELIUM3) {
      return meant;
    }
    throw cells.refusal(
        row, "the target " + DecodedText.quote(name) + " may be hydrogen or 3He; write p or He3");
  }
}
