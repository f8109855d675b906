package org.helifit.format.data.points;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.helifit.error.InputException;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Findings;
import org.helifit.format.table.Numbers;
import org.helifit.format.table.RawTable;
import org.helifit.format.table.Row;
import org.helifit.process.Probe;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.ForeignProcesses;
import org.helifit.process.reading.PointRow;
import org.helifit.process.reading.Reading;
import org.helifit.process.reading.Readings;
import org.helifit.process.reading.Statement;
import org.helifit.process.reading.Statements;
import org.helifit.process.reading.Subject;
import org.jspecify.annotations.Nullable;

/** Finds the process of each row of a table, and lets that read where the row measures. */
final class ProbeReader {
  private static final Pattern RUNNING_NUMBER = Pattern.compile("(?i)\\d{2,}+(?! ?[gt]ev)");

  private final RawTable table;
  private final Cells cells;
  private final Columns columns;
  private final DataSource source;
  private final Findings findings;
  private final SubjectReader subjects;

  /** The columns whose cells say what is produced. */
  private final Set<Integer> namingProcess;

  /**
   * What rows that say the same have in common, by what they say; most tables have just one kind.
   */
  private final Map<List<Statement>, RowKind> kinds = new HashMap<>();

  private final Map<Row, RowKind> kindOfRow = new IdentityHashMap<>();
  private final Map<Field, Set<Double>> numbers = new HashMap<>();

  /**
   * @param reasonToSkip null for rows that are read
   */
  private record RowKind(Reading reading, Statements said, @Nullable String reasonToSkip) {}

  ProbeReader(RawTable table, Cells cells, Columns columns, DataSource source, Findings findings) {
    this.table = table;
    this.cells = cells;
    this.columns = columns;
    this.source = source;
    this.findings = findings;
    this.namingProcess =
        IntStream.range(0, table.header().width())
            .filter(index -> Statements.namesProcess(cells.heading(index)))
            .boxed()
            .collect(Collectors.toSet());
    this.subjects = new SubjectReader(table, cells, columns, source, findings);
  }

  Reading reading(Row row) {
    return kind(row).reading();
  }

  /** Why the row is not to be read, or null. A fault is left for {@link #read} to report. */
  @Nullable String reasonToSkip(Row row) {
    return kind(row).reasonToSkip();
  }

  Probe read(Row row) {
    RowKind kind = kind(row);
    return kind.reading().read(new View(row, kind.said()));
  }

  /** The place of a faulty row, if the cuts drop it whatever its unreadable cells should hold. */
  @Nullable Probe placeIfCut(Row row) {
    RowKind kind = kind(row);
    List<Probe> places = kind.reading().possiblePlaces(new View(row, kind.said()));
    return places.isEmpty() || places.stream().anyMatch(findings.passes) ? null : places.get(0);
  }

  private RowKind kind(Row row) {
    return kindOfRow.computeIfAbsent(
        row,
        key -> kinds.computeIfAbsent(statements(row), own -> kind(row, columns.said().and(own))));
  }

  private RowKind kind(Row row, Statements said) {
    Subject subject = subjects.likely(row);
    Reading labelled = Readings.labelled(columns.cell(row, Field.PROCESS));
    labelled = labelled != null ? labelled : Readings.claiming(subject, said);
    Reading reading = labelled != null ? labelled : Readings.of(subject);
    // A process that no observable implies is known by its label or its own columns, and so cannot
    // be mistaken.
    // Nor can the built-in data, which every run reads at its start.
    boolean certain =
        source.path == null || labelled != null && !labelled.takes(subject.observable());
    String reason =
        certain
            ? null
            : ForeignProcesses.obstacle(subject, said, doubt -> findings.warn(table.file(), doubt));
    reason = reason != null ? reason : subjects.unknownObservable(row);
    reason = reason != null ? reason : reading.obstacle(subject, said);
    reason = reason != null ? reason : subjects.disagreement(row);
    return new RowKind(reading, said, reason == null ? null : "of " + reason);
  }

  /** The headings of the row's numbers, and its labels. */
  private List<Statement> statements(Row row) {
    List<Statement> own = new ArrayList<>();
    columns
        .fields()
        .forEach(
            (field, index) -> {
              String cell = row.cell(index);
              if (Cells.isMissing(cell) || field.equals(Field.ASYMMETRY)) {
                return;
              }
              if (field.equals(Field.DATASET)) {
                own.add(Statement.name(cell));
              } else if (SubjectReader.FIELDS.contains(field)) {
                own.add(Statement.property(field.cardKey(), cell));
              } else if (namingProcess.contains(index)) {
                own.add(Statement.property(cells.heading(index), cell));
              } else if (field.isKinematic()) {
                own.add(
                    Statement.heading(
                        field.equals(Field.named(cells.heading(index)))
                            ? cells.heading(index)
                            : field.cardKey()));
              }
            });
    for (int index : columns.labels()) {
      String cell = row.cell(index);
      if (Cells.isMissing(cell)) {
        continue;
      }
      if (Numbers.isNumber(cell)) {
        own.add(Statement.heading(cells.heading(index)));
      } else if (namingProcess.contains(index)) {
        own.add(Statement.property(cells.heading(index), cell));
      } else if (cell.length() <= Statements.LONGEST_LABEL) {
        // Rows that differ only in a running number are of one kind.
        own.add(Statement.prose(RUNNING_NUMBER.matcher(cell).replaceAll("")));
      }
    }
    return own;
  }

  /** A row as its process sees it. */
  private final class View implements PointRow {
    private final Row row;
    private final Statements said;

    View(Row row, Statements said) {
      this.row = row;
      this.said = said;
    }

    @Override
    public Subject subject() {
      return subjects.read(row);
    }

    @Override
    public Subject hints() {
      return subjects.hints();
    }

    @Override
    public Statements statements() {
      return said;
    }

    @Override
    public boolean hasColumn(Field field) {
      return columns.index(field) >= 0;
    }

    @Override
    public String cell(Field field) {
      return Cells.isMissing(columns.cell(row, field)) ? "" : columns.cell(row, field);
    }

    @Override
    public double inCell(Field field) {
      return Numbers.valueOf(columns.cell(row, field));
    }

    @Override
    public double parsed(Field field) {
      return cells.number(row, columns.index(field));
    }

    @Override
    public Set<Double> inAnyRow(Field field) {
      return numbers.computeIfAbsent(
          field,
          key ->
              table.rows().stream()
                  .map(other -> Numbers.valueOf(columns.cell(other, field)))
                  .collect(Collectors.toSet()));
    }

    @Override
    public double key(Field field) {
      return source.fixed.getOrDefault(field, Double.NaN);
    }

    @Override
    public void note(String text) {
      findings.note(table.file(), text);
    }

    @Override
    public InputException refusal(String cause) {
      return cells.refusal(row, cause);
    }

    @Override
    public InputException refusal(Subject.Gap gap) {
      String what = gap.field().cardKey();
      return refusal(
          hasColumn(gap.field())
              ? "this row has no "
                  + what
                  + "; fill it in, or start the row with # if it is no point"
              : "the table does not give the %s (%s); add it in a column, or %s"
                  .formatted(
                      what,
                      String.join(", ", gap.choices()),
                      remedy(what + " = " + gap.example())));
    }

    @Override
    public String remedy(String keys) {
      return source.remedy(keys);
    }
  }
}
