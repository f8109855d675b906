package org.helifit.format.data.plain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.helifit.error.InputException;
import org.helifit.format.data.names.ErrorKind;
import org.helifit.format.data.names.ErrorNames;
import org.helifit.format.data.points.Columns;
import org.helifit.format.data.points.ErrorColumn;
import org.helifit.format.data.points.Totals;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Declined;
import org.helifit.format.data.source.Findings;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Numbers;
import org.helifit.format.table.RawTable;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.ForeignProcesses;
import org.helifit.process.reading.Heading;
import org.helifit.process.reading.Hints;
import org.helifit.process.reading.Readings;
import org.helifit.process.reading.Statement;
import org.helifit.process.reading.Statements;
import org.helifit.process.reading.Subject;

/** Works out the columns of a plain table from their names and the card. */
final class ColumnInference {
  /** Columns of JAM's tables and of ours that are known to be of no use to the fit. */
  private static final Set<String> BOOKKEEPING = Set.of("", "set", "theta", "note");

  private static final Pattern BESIDE_NUMBER = Pattern.compile("/.*|[%\u00b1]");

  private final RawTable table;
  private final DataSource source;
  private final Findings findings;
  private final List<String> names;
  private final Readings.Naming naming;
  private final String id;
  private final Map<Field, Integer> fields = new LinkedHashMap<>();
  private final List<ErrorColumn> errors = new ArrayList<>();
  private final List<ErrorColumn> totals = new ArrayList<>();
  private final Map<Integer, Integer> matrix = new TreeMap<>();
  private final List<Integer> unknown = new ArrayList<>();

  private ColumnInference(RawTable table, String id, DataSource source, Findings findings) {
    this.table = table;
    this.id = id;
    this.source = source;
    this.findings = findings;
    this.names = table.header().cells();
    this.naming = source.naming(names);
  }

  static Columns infer(RawTable table, String id, DataSource source, Findings findings)
      throws Declined {
    return new ColumnInference(table, id, source, findings).infer();
  }

  /** Whether a cell names a column; this is how the header is found. */
  static boolean isKnown(String cell, DataSource source, Readings.Naming naming) {
    Field field = Field.named(cell);
    boolean known =
        field != null && !field.isAuxiliary()
            || ErrorNames.declaredBy(cell) != null
            || ErrorNames.isTotal(cell)
            || Readings.isAxis(field)
            || naming.knows(cell)
            || source.columns.values().stream().anyMatch(cell::equalsIgnoreCase)
            || source.kindOf(cell) != null;
    // With the wrong separator a whole line can look like one name.
    return known && cell.split("[,;]").length <= 2;
  }

  private Columns infer() throws Declined {
    source.columns.forEach(
        (field, name) -> {
          if (!name.equals(DataSource.NO_COLUMN)) {
            fields.put(field, find(name));
          }
        });
    Set<Integer> dropped = chooseValue();
    for (int i = 0; i < names.size(); i++) {
      if (!fields.containsValue(i) && !dropped.contains(i)) {
        classify(i);
      }
    }

    settleUnknown();
    BareSystematic.sort(table, errors, totals, source, findings);
    checkErrors();
    fields.forEach(
        (field, index) -> {
          Heading heading = Heading.of(names.get(index));
          boolean percent = field == Field.VALUE && heading.isPercent();
          if (field.isNumeric() && !heading.hasNaturalUnit() && !percent) {
            throw unitRefusal(index);
          }
        });
    String value = table.header().cell(fields.getOrDefault(Field.VALUE, -1));
    List<Integer> labels =
        unknown.stream()
            .filter(
                i ->
                    !ErrorNames.isSuspect(names.get(i))
                        && !ForeignProcesses.isSpinAsymmetry(names.get(i)))
            .toList();
    Columns columns =
        new Columns(
            fields,
            errors,
            List.copyOf(matrix.values()),
            naming.of(value),
            statements(List.of(value)),
            labels);
    return new Totals(table, columns, source, findings).settle(totals);
  }

  /** What these headings and the table's name, titles and comments say. */
  private Statements statements(List<String> headings) {
    List<Statement> said = new ArrayList<>(List.of(Statement.name(id)));
    headings.forEach(name -> said.add(Statement.heading(name)));
    table.remarks().stream()
        .filter(
            remark ->
                remark.countNumbers() < Remarks.NUMBERS_OF_A_ROW && !Units.isRowOfUnits(remark))
        .forEach(remark -> said.add(Statement.prose(String.join(" ", remark.cells()).strip())));
    return source.statements(said, List.of());
  }

  private int find(String name) {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      if (DataSource.means(name, names.get(i)) || name.equals(Integer.toString(i + 1))) {
        found.add(i);
      }
    }
    if (found.size() != 1) {
      throw refusal(
          "the card's column "
              + DecodedText.quote(name)
              + (found.isEmpty() ? " is not in the table; " : " is there twice; give its number; ")
              + DecodedText.listing(names));
    }
    return found.get(0);
  }

  private void classify(int index) {
    String name = names.get(index);
    ErrorKind kind = source.kindOf(name);
    Field field = naming.field(name);
    if (kind == null && field == null) {
      kind = ErrorNames.declaredBy(name);
      kind = kind != null ? kind : ErrorNames.declaredBy(withoutQuantity(name));
    }
    if (kind != null) {
      errors.add(ErrorColumn.of(index, name, kind));
    } else if (name.toLowerCase(Locale.ROOT).matches(Columns.CORRELATION + "\\d{1,6}")) {
      matrix.put(Integer.valueOf(name.substring(Columns.CORRELATION.length())), index);
    } else if (field == null || source.columns.containsKey(field)) {
      unknown.add(index);
    } else if (field.isAuxiliary() || field.equals(Field.PROCESS)) {
      classifyAuxiliary(field, index);
    } else {
      Integer other = fields.putIfAbsent(field, index);
      if (other != null
          && !table.rows().stream().allMatch(row -> row.cell(index).equals(row.cell(other)))) {
        throw refusal(
            ("columns " + (other + 1) + " and " + (index + 1) + " both give " + field.cardKey())
                + ("; " + source.remedy("columns." + field.cardKey() + " = " + (other + 1))));
      }
    }
  }

  /** Of several columns for such a field, the first with the plainest name is read. */
  private void classifyAuxiliary(Field field, int index) {
    Integer other = fields.get(field);
    if (!Heading.of(names.get(index)).hasNaturalUnit()
        || other != null && field.rank(names.get(other)) <= field.rank(names.get(index))) {
      unknown.add(index);
      return;
    }
    fields.put(field, index);
    if (other != null) {
      unknown.add(other);
    }
  }

  /**
   * Without a column named value, one that is named after an observable holds the values.
   *
   * @return the columns of other quantities
   */
  private Set<Integer> chooseValue() throws Declined {
    int named =
        IntStream.range(0, names.size())
            .filter(i -> Field.named(names.get(i)) == Field.VALUE)
            .findFirst()
            .orElse(-1);
    ValueChoice choice = new ValueChoice(names, fields.getOrDefault(Field.VALUE, named), source);
    int value = choice.value();
    if (value < 0) {
      throw refusalOfValues(choice);
    }
    fields.put(Field.VALUE, value);
    choice.quantities().stream()
        .filter(i -> i != value && choice.subject(i).isRatioOf(choice.subject(value)))
        .findFirst()
        .ifPresent(i -> fields.put(Field.ASYMMETRY, i));
    Set<Integer> ofKinematics = KinematicErrors.among(table, choice, value, source, findings);
    Set<Integer> dropped = choice.dropped(value);
    dropped.removeAll(ofKinematics);
    for (int error = value + 2; error < names.size(); error++) {
      if (!dropped.contains(error)
          && !ofKinematics.contains(error)
          && choice.followsStranger(error, value)
          && hasNumbers(error - 1)
          && !BOOKKEEPING.contains(Heading.of(names.get(error - 1)).key())) {
        throw refusal(
            DecodedText.quote(names.get(error))
                + " stands after "
                + DecodedText.quote(names.get(error - 1))
                + "; if it is an error of "
                + DecodedText.quote(names.get(value))
                + ", "
                + source.remedy("errors { \"" + names.get(error) + "\" = uncorrelated }")
                + ", or else ignored");
      }
    }
    if (!dropped.isEmpty()) {
      findings.note(
          table.file(),
          "of its quantities, read "
              + DecodedText.quote(names.get(value))
              + " and left out "
              + dropped.stream()
                  .map(i -> DecodedText.quote(names.get(i)))
                  .collect(Collectors.joining(", "))
              + "; the card's observable or columns.value chooses");
    }
    dropped.addAll(ofKinematics);
    return dropped;
  }

  private InputException refusalOfValues(ValueChoice choice) throws Declined {
    String place = table.file() + ":" + table.header().line();
    String foreign = ForeignProcesses.obstacle(Subject.UNKNOWN, statements(names), doubt -> {});
    if (foreign != null) {
      throw new Declined(place, "a table of " + foreign);
    }
    boolean none =
        choice.quantities().stream().allMatch(i -> choice.subject(i).observable() == null);
    if (none && !choice.quantities().isEmpty()) {
      throw new Declined(
          place, String.valueOf(Hints.obstacle(names.get(choice.quantities().get(0)))));
    }
    String cause =
        (none ? "no column of measured values" : "cannot choose among its quantities")
            + ("; " + DecodedText.listing(names) + "; ")
            + source.remedy("columns.value = \"NAME\"");
    if (none
        && names.stream().map(ErrorNames::declaredBy).noneMatch(ErrorKind.STATISTICAL::equals)) {
      throw new Declined(place, cause);
    }
    return refusal(cause);
  }

  private String withoutQuantity(String name) {
    return ErrorNames.without(name, table.header().cell(fields.getOrDefault(Field.VALUE, -1)));
  }

  private void settleUnknown() {
    List<String> ignored = new ArrayList<>();
    boolean hasPointError = errors.stream().anyMatch(ErrorColumn::isUncorrelated);
    for (int index : unknown) {
      String name = names.get(index);
      boolean whole =
          ErrorNames.isTotal(withoutQuantity(name)) || isSum(name) && ErrorNames.saysWhole(name);
      if (whole && !hasPointError) {
        errors.add(ErrorColumn.of(index, name, ErrorKind.STATISTICAL));
        hasPointError = true;
      } else if (hasNumbers(index) && isSum(name)) {
        totals.add(ErrorColumn.of(index, name, ErrorKind.UNCORRELATED));
      } else if (ErrorNames.isSuspect(name) && hasNumbers(index)) {
        throw refusal(source.askForKind(name));
      } else if (!BOOKKEEPING.contains(Heading.of(name).key()) || isUnnamed(index)) {
        ignored.add(name.isEmpty() ? "number " + (index + 1) : DecodedText.quote(name));
      }
    }
    if (!ignored.isEmpty()) {
      findings.note(table.file(), "ignored the columns " + String.join(", ", ignored));
    }
  }

  /** As err, total, stat+sys, sys_tot, or A1p(syst) beside a column named value. */
  private boolean isSum(String name) {
    return ErrorNames.isTotal(withoutQuantity(name))
        || ErrorNames.isSystematicOfObservable(name)
        || name.matches("(?i).*(err|unc|sys).*")
            && (ErrorNames.saysTotal(name) || ErrorNames.saysWhole(name));
  }

  private boolean isUnnamed(int index) {
    return names.get(index).isEmpty() && hasNumbers(index);
  }

  private boolean hasNumbers(int index) {
    return table.rows().stream()
        .anyMatch(
            row -> Numbers.isNumber(BESIDE_NUMBER.matcher(row.cell(index)).replaceAll("").strip()));
  }

  private void checkErrors() {
    errors.removeIf(error -> error.kind() == ErrorKind.IGNORED);
    // Several shifts may make up a covariance matrix; whether they do is known after the cuts.
    long shifts = errors.stream().filter(error -> error.kind() == ErrorKind.CORRELATED).count();
    if (errors.stream().noneMatch(ErrorColumn::isUncorrelated) && shifts < 2) {
      throw refusal(
          "no column of uncorrelated errors follows "
              + DecodedText.quote(table.header().cell(fields.getOrDefault(Field.VALUE, -1)))
              + "; "
              + DecodedText.listing(names)
              + "; put one named stat after it, or if one of them is its error, "
              + source.remedy("errors { \"NAME\" = statistical }"));
    }
    Set<String> seen = new HashSet<>();
    for (ErrorColumn error : errors) {
      String name = names.get(error.index());
      Heading heading = Heading.of(name);
      if (!seen.add(name)) {
        throw refusal(
            "two columns are named " + DecodedText.quote(name) + "; rename or remove one");
      }
      if (!ErrorNames.isOurs(name) && !error.percent() && !heading.hasNaturalUnit()) {
        throw unitRefusal(error.index());
      }
    }
  }

  private InputException unitRefusal(int index) {
    return refusal(Heading.badUnit(names.get(index)));
  }

  private InputException refusal(String cause) {
    return InputException.at(table.file(), table.header().line(), cause);
  }
}
