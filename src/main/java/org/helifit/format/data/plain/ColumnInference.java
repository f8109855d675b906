package org.helifit.format.data.plain;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.helifit.error.InputException;
import org.helifit.format.data.names.ErrorKind;
import org.helifit.format.data.names.ErrorNames;
import org.helifit.format.data.names.Field;
import org.helifit.format.data.names.Heading;
import org.helifit.format.data.names.Subject;
import org.helifit.format.data.points.Columns;
import org.helifit.format.data.points.ErrorColumn;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Declined;
import org.helifit.format.data.source.Findings;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Numbers;
import org.helifit.format.table.RawTable;

/** Works out the columns of a plain table from their names and the card. */
final class ColumnInference {
  /** Columns of JAM's tables and of ours that are known to be of no use to the fit. */
  private static final Set<String> BOOKKEEPING = Set.of("", "set", "theta", "y", "w", "w2", "note");

  private final RawTable table;
  private final DataSource source;
  private final Findings findings;
  private final List<String> names;
  private final Map<Field, Integer> fields = new EnumMap<>(Field.class);
  private final List<ErrorColumn> errors = new ArrayList<>();
  private final Map<Integer, Integer> matrix = new TreeMap<>();
  private final List<Integer> unknown = new ArrayList<>();

  private ColumnInference(RawTable table, DataSource source, Findings findings) {
    this.table = table;
    this.source = source;
    this.findings = findings;
    this.names = table.header().cells();
  }

  static Columns infer(RawTable table, DataSource source, Findings findings) throws Declined {
    return new ColumnInference(table, source, findings).infer();
  }

  /** How many of a line's cells name a column; this is how the header is found. */
  static int countKnown(List<String> cells, DataSource source) {
    int count = 0;
    for (String cell : cells) {
      boolean known =
          Field.named(cell) != null
              || ErrorNames.declaredBy(cell) != null
              || ErrorNames.isTotal(cell)
              || Subject.named(cell).observable() != null
              || source.columns.values().stream().anyMatch(cell::equalsIgnoreCase)
              || source.kindOf(cell) != null;
      // With the wrong separator a whole line can look like one name.
      count += known && cell.split("[,;]").length <= 2 ? 1 : 0;
    }
    return count;
  }

  /** Whether a table has enough known columns to be meant as data. */
  static boolean isData(RawTable table, DataSource source) {
    return countKnown(table.header().cells(), source) >= 2;
  }

  private Columns infer() throws Declined {
    source.columns.forEach((field, name) -> fields.put(field, find(name)));
    Set<Integer> dropped = chooseValue();
    for (int i = 0; i < names.size(); i++) {
      if (!fields.containsValue(i) && !dropped.contains(i)) {
        classify(i);
      }
    }
    findings.errorNames.addAll(names);
    settleUnknown();
    dropRepeatedSystematic();
    checkErrors();
    fields.forEach(
        (field, index) -> {
          if (field.isNumeric() && !Heading.of(names.get(index)).hasNaturalUnit()) {
            throw unitRefusal(index);
          }
        });
    return new Columns(
        fields,
        errors,
        List.copyOf(matrix.values()),
        Subject.named(table.header().cell(fields.getOrDefault(Field.VALUE, -1))));
  }

  private int find(String name) {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).equalsIgnoreCase(name) || name.equals(Integer.toString(i + 1))) {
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
    Field field = Field.named(name);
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
    } else {
      Integer other = fields.putIfAbsent(field, index);
      if (other != null) {
        throw refusal(
            ("columns " + (other + 1) + " and " + (index + 1) + " both give " + field.cardKey())
                + ("; " + source.remedy("columns." + field.cardKey() + " = " + (other + 1))));
      }
    }
  }

  /**
   * Without a column named value, one that is named after an observable holds the values.
   *
   * @return the columns of other quantities
   */
  private Set<Integer> chooseValue() throws Declined {
    int mapped = fields.getOrDefault(Field.VALUE, -1);
    if (mapped < 0 && names.stream().anyMatch(name -> Field.named(name) == Field.VALUE)) {
      return Set.of();
    }
    ValueChoice choice = ValueChoice.of(names, mapped, source.subject).orElse(null);
    if (choice != null) {
      fields.put(Field.VALUE, choice.value());
      if (!choice.dropped().isEmpty()) {
        findings.note(
            table.file(),
            "of its quantities, read "
                + DecodedText.quote(names.get(choice.value()))
                + "; the card's observable or columns.value chooses");
      }
      return choice.dropped();
    }
    if (mapped >= 0) {
      return Set.of();
    }
    boolean none = ValueChoice.quantities(names).isEmpty();
    String cause =
        (none ? "no column of measured values" : "cannot choose among its quantities")
            + ("; " + DecodedText.listing(names) + "; ")
            + source.remedy("columns.value = \"NAME\"");
    if (none
        && names.stream().map(ErrorNames::declaredBy).noneMatch(ErrorKind.STATISTICAL::equals)) {
      throw new Declined(table.file() + ":" + table.header().line(), cause);
    }
    throw refusal(cause);
  }

  /** A name without that of the values: stat for A1_stat, and error for dA1. */
  private String withoutQuantity(String name) {
    String quantity = table.header().cell(fields.getOrDefault(Field.VALUE, -1));
    String key = Heading.of(name).key();
    String rest = key.replace(Heading.of(quantity).key(), "");
    if (rest.equals(key) || !Heading.of(name).unit().isEmpty()) {
      return name;
    }
    return rest.equals("d") || rest.equals("delta") ? "error" : rest;
  }

  private void settleUnknown() {
    List<String> ignored = new ArrayList<>();
    boolean hasPointError = errors.stream().anyMatch(ColumnInference::isUncorrelated);
    for (int index : unknown) {
      String name = names.get(index);
      if (ErrorNames.isTotal(withoutQuantity(name)) && !hasPointError) {
        errors.add(ErrorColumn.of(index, name, ErrorKind.STATISTICAL));
        hasPointError = true;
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

  private boolean isUnnamed(int index) {
    return names.get(index).isEmpty() && hasNumbers(index);
  }

  private boolean hasNumbers(int index) {
    return table.rows().stream()
        .anyMatch(row -> Numbers.isNumber(row.cell(index).replace("%", "").strip()));
  }

  private static boolean isUncorrelated(ErrorColumn error) {
    return error.kind() == ErrorKind.STATISTICAL || error.kind() == ErrorKind.UNCORRELATED;
  }

  /** In JAM's tables a bare syst is the sum of other columns. */
  private void dropRepeatedSystematic() {
    boolean jam =
        errors.stream()
            .map(error -> names.get(error.index()))
            .filter(name -> !name.startsWith(ErrorNames.SHIFT))
            .anyMatch(
                name -> ErrorNames.isMarkedUncorrelated(name) || name.equalsIgnoreCase("syst_c"));
    for (ErrorColumn error : List.copyOf(errors)) {
      String name = names.get(error.index());
      if (jam && ErrorNames.isBareSystematic(name) && source.kindOf(name) == null) {
        errors.remove(error);
        if (errors.stream().allMatch(other -> other.kind() == ErrorKind.STATISTICAL)) {
          findings.note(
              table.file(),
              "ignored "
                  + DecodedText.quote(name)
                  + ", as in JAM's tables; name it syst_u to use it");
        }
      }
    }
  }

  private void checkErrors() {
    errors.removeIf(error -> error.kind() == ErrorKind.IGNORED);
    if (errors.stream().noneMatch(ColumnInference::isUncorrelated)) {
      throw refusal(
          "no column of uncorrelated errors; "
              + DecodedText.listing(names)
              + "; name one stat, or "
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
      if (!name.startsWith(ErrorNames.SHIFT) && !error.percent() && !heading.hasNaturalUnit()) {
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
