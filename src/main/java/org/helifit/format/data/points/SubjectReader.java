package org.helifit.format.data.points;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.helifit.error.InputException;
import org.helifit.format.data.names.ErrorNames;
import org.helifit.format.data.names.Field;
import org.helifit.format.data.names.Hints;
import org.helifit.format.data.names.Subject;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Findings;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.RawTable;
import org.helifit.format.table.Row;
import org.helifit.process.Hadron;
import org.helifit.process.Observable;
import org.helifit.process.Target;
import org.jspecify.annotations.Nullable;

/** Reads what each row measures: the observable, the target and the hadron. */
final class SubjectReader {
  private static final Set<String> NO_HADRON = Set.of("none", "inclusive", "jet", "jets");

  private final RawTable table;
  private final Cells cells;
  private final Columns columns;
  private final DataSource source;
  private final Findings findings;
  private final String valueName;
  private final Subject hints;
  private final boolean jets;

  /** By the row's cells; most tables have just one. */
  private final Map<List<String>, Subject> known = new HashMap<>();

  private final Map<String, Subject> observables = new HashMap<>();

  SubjectReader(
      RawTable table, Cells cells, Columns columns, DataSource source, Findings findings) {
    this.table = table;
    this.cells = cells;
    this.columns = columns;
    this.source = source;
    this.findings = findings;
    valueName = cells.heading(columns.index(Field.VALUE));
    jets = source.hasJets(table.header().cells());
    Subject named = Subject.named(valueName, jets);
    hints = named.observable() == Observable.A_LL ? named : Hints.of(valueName);
  }

  /** Why the row is not to be read, or null. A fault is left for {@link #read} to report. */
  @Nullable String reasonToSkip(Row row) {
    String observable = columns.cell(row, Field.OBSERVABLE);
    if (!Cells.isMissing(observable)
        && !isFormula(observable)
        && named(observable).observable() == null) {
      return "of "
          + DecodedText.quote(observable)
          + ", which is none of the observables "
          + String.join(", ", Subject.OBSERVABLES)
          + (Subject.named(observable, true).observable() == null
              ? ""
              : " (of jets, with a column pT)");
    }
    String reason = isJet(row) ? JetReader.reasonToSkip(row, columns) : null;
    if (reason != null) {
      return reason;
    }
    Subject stated;
    try {
      stated = stated(row);
    } catch (InputException e) {
      return null;
    }
    boolean inclusive = columns.index(Field.HADRON) >= 0 && !stated.tagged();
    if (!stated.agreesWith(source.subject) || inclusive && source.subject.tagged()) {
      return "of " + stated.describe() + ", since the card asks for " + source.subject.describe();
    }
    return null;
  }

  private Subject named(String observable) {
    return observables.computeIfAbsent(observable, name -> Subject.named(name, jets));
  }

  boolean isJet(Row row) {
    return named(columns.cell(row, Field.OBSERVABLE))
            .or(columns.subject())
            .or(source.subject)
            .observable()
        == Observable.A_LL;
  }

  /** With an observable and a target, and with a hadron if one is tagged. */
  Subject read(Row row, boolean hasZ) {
    Subject subject = stated(row).or(source.subject);
    if (!subject.agreesWith(hints)) {
      throw cells.refusal(
          row,
          "%s says %s, not %s; correct the keys of its entry in data.sets"
              .formatted(DecodedText.quote(valueName), hints.describe(), subject.describe()));
    }
    Observable observable = subject.observable();
    if (observable == null) {
      throw lack(
          row,
          Field.OBSERVABLE,
          hints.observable() == null ? "A1" : hints.observable().label(),
          Subject.OBSERVABLES);
    }
    if (subject.target() == null) {
      throw lack(
          row,
          Field.TARGET,
          hints.target() == null ? "p" : hints.target().label(),
          Subject.TARGETS);
    }
    if (subject.hadron() == null && (subject.tagged() || hints.tagged() || hasZ)) {
      throw lack(
          row,
          Field.HADRON,
          "\"" + (hints.hadron() == null ? "pi+" : hints.hadron().label()) + "\"",
          Subject.HADRONS);
    }
    if (subject.hadron() == Hadron.PION_SUM && isNeutralPion(row)) {
      if (!observable.isAsymmetry()) {
        throw cells.refusal(
            row, "a g1 of pi0 is half that of pisum; double it and its errors, and write pisum");
      }
      findings.note(table.file(), "took pi0 as pisum, whose asymmetry is the same");
    }
    return subject;
  }

  private boolean isNeutralPion(Row row) {
    return source.neutralPion
        || Stream.of(
                valueName, columns.cell(row, Field.HADRON), columns.cell(row, Field.OBSERVABLE))
            .anyMatch(Subject::isOfNeutralPion);
  }

  private static boolean isFormula(String cell) {
    return cell.startsWith("=") || cell.startsWith("#");
  }

  /** What the table itself says. */
  private Subject stated(Row row) {
    List<String> names =
        List.of(
            columns.cell(row, Field.OBSERVABLE),
            columns.cell(row, Field.TARGET),
            columns.cell(row, Field.HADRON));
    return known.computeIfAbsent(
        names, unused -> stated(row, names.get(0), names.get(1), names.get(2)));
  }

  private Subject stated(Row row, String observable, String targetName, String hadronName) {
    if (isFormula(observable)) {
      throw cells.refusal(
          row, "the observable is " + DecodedText.quote(observable) + "; type its name");
    }
    Target target =
        targetName.equalsIgnoreCase("h") ? loneH(row, targetName) : Subject.target(targetName);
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
    Subject named = named(observable);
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
            + ("add it in a column, or " + source.remedy(field.cardKey() + " = " + example)));
  }
}
