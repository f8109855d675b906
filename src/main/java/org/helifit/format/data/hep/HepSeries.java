package org.helifit.format.data.hep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.helifit.format.data.names.ErrorKind;
import org.helifit.format.data.names.ErrorNames;
import org.helifit.format.data.points.Columns;
import org.helifit.format.data.points.ErrorColumn;
import org.helifit.format.data.points.SetBuilder;
import org.helifit.format.data.points.Totals;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Declined;
import org.helifit.format.data.source.Findings;
import org.helifit.format.hepdata.Entry;
import org.helifit.format.hepdata.HepTable;
import org.helifit.format.hepdata.Variable;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Limits;
import org.helifit.format.table.Numbers;
import org.helifit.format.table.RawTable;
import org.helifit.format.table.Row;
import org.helifit.measurement.DataSet;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.Heading;
import org.helifit.process.reading.Hints;
import org.helifit.process.reading.Reading;
import org.helifit.process.reading.Readings;
import org.helifit.process.reading.Statements;
import org.helifit.process.reading.Subject;

/** A dependent variable of a HEPData table that can be fitted, on its way to a data set. */
final class HepSeries {
  final HepTable table;
  final Variable variable;
  final Subject subject;
  private final String id;
  private final DataSource source;
  private final HepKinematics kinematics;
  private final List<String> labels;
  private final Statements said;

  /** The range that its points cover along the axis of their process. */
  private final DoubleSummaryStatistics xRange;

  HepSeries(HepTable table, Variable variable, Subject subject, String id, DataSource source)
      throws Declined {
    this.table = table;
    this.variable = variable;
    this.subject = subject;
    this.id = id;
    this.source = source;
    Set<String> all = new LinkedHashSet<>();
    variable.entries().forEach(entry -> all.addAll(entry.errors().keySet()));
    labels = List.copyOf(all);
    if (labels.isEmpty()) {
      throw new Declined(place(), describe() + " has no errors");
    }
    String obstacle = Hints.obstacle(variable.name());
    if (obstacle != null) {
      throw new Declined(place(), obstacle);
    }
    said = HepStatements.of(table, variable, source);
    obstacle = HepStatements.obstacle(subject, said);
    if (obstacle != null) {
      throw new Declined(place(), describe() + " is of " + obstacle);
    }
    Reading reading = Readings.of(subject);
    Subject.Gap gap = reading.gap(subject, Hints.of(variable.name()), said);
    if (gap != null) {
      throw declined(gap);
    }
    if (!Heading.of(variable.name()).hasNaturalUnit()) {
      throw new Declined(place(), Heading.badUnit(variable.name()));
    }
    kinematics = new HepKinematics(table, variable, subject, source);
    List<String> x = kinematics.cells().get(reading.axis());
    xRange =
        (x == null ? Arrays.stream(new double[1]) : x.stream().mapToDouble(Numbers::valueOf))
            .filter(Double::isFinite)
            .summaryStatistics();
  }

  private Declined declined(Subject.Gap gap) {
    String what = gap.field().cardKey();
    List<String> qualifiers =
        variable.qualifiers().stream().map(q -> q.name() + ": " + q.value()).toList();
    return new Declined(
        place(),
        ("cannot tell the " + what + " of " + DecodedText.quote(variable.name()))
            + ("; as qualifiers " + DecodedText.listing(qualifiers) + "; ")
            + source.remedy(what + " = " + gap.example())
            + (", or whichever of " + String.join(", ", gap.choices()) + " it is"));
  }

  String place() {
    return table.file() + ":" + variable.line();
  }

  /** For messages: "variable 2 ('G1')". */
  String describe() {
    int number = table.number(variable);
    return "variable " + number + " (" + DecodedText.quote(variable.name()) + ")";
  }

  /** Of several forms of one measurement, that with the lowest rank is fitted. */
  int rank() {
    return subject.rank()
        + (Hints.spellsParallel(variable.name()) ? Subject.OBSERVABLES.size() : 0);
  }

  /** Whether the two could be made from the same events. */
  boolean overlaps(HepSeries other) {
    return Readings.of(subject) == Readings.of(other.subject)
        && subject.target() == other.subject.target()
        && subject.hadron() == other.subject.hadron()
        && xRange.getMin() <= other.xRange.getMax()
        && other.xRange.getMin() <= xRange.getMax()
        && Readings.of(subject).keys().stream()
            .noneMatch(key -> key.isRange() && isApart(other, key.low(), key.high()));
  }

  private boolean isApart(HepSeries other, Field low, Field high) {
    return end(high, false) <= other.end(low, true) || other.end(high, false) <= end(low, true);
  }

  /** An end of the range that all bins cover; NaN without bins. */
  private double end(Field end, boolean lower) {
    var values =
        kinematics.cells().getOrDefault(end, List.of()).stream().mapToDouble(Numbers::valueOf);
    return (lower ? values.min() : values.max()).orElse(Double.NaN);
  }

  /** Lays the variable out as a plain table, and reads that. */
  List<DataSet> read(Findings findings) throws Declined {
    Map<Field, List<String>> cells = new LinkedHashMap<>(kinematics.cells());
    cells.put(Field.VALUE, variable.entries().stream().map(Entry::value).toList());
    String doi = table.about().doi();
    cells.put(
        Field.REFERENCE,
        variable.entries().stream().map(entry -> doi.isEmpty() ? "" : "doi:" + doi).toList());

    table.dependent().stream()
        .filter(other -> HepSelection.stated(table, other).isRatioOf(subject))
        .findFirst()
        .ifPresent(
            ratio ->
                cells.put(Field.ASYMMETRY, ratio.entries().stream().map(Entry::value).toList()));
    Map<Field, Integer> fields = new LinkedHashMap<>();
    List<String> header = new ArrayList<>();
    for (Field field : cells.keySet()) {
      fields.put(field, header.size());
      header.add(field == Field.VALUE ? variable.name() : field.cardKey());
    }
    List<ErrorColumn> errors = errorColumns(header.size(), findings);
    List<ErrorColumn> totals = errors.stream().filter(error -> isTotal(error.name())).toList();
    errors.removeAll(totals);
    header.addAll(labels);
    Limits.CELLS.check(table.file(), (double) header.size() * variable.entries().size());
    List<Row> rows = new ArrayList<>();
    for (Entry entry : variable.entries()) {
      List<String> row = new ArrayList<>();
      cells.values().forEach(column -> row.add(column.get(rows.size())));
      labels.forEach(label -> row.add(entry.errors().getOrDefault(label, "")));
      rows.add(new Row(entry.line(), row));
    }
    kinematics.notes().forEach(note -> findings.note(table.file(), note));
    RawTable plain = new RawTable(table.file(), new Row(variable.line(), header), rows);
    variable.qualifiers().stream()
        .map(Variable.Qualifier::value)
        .filter(
            text ->
                source.scale == 0
                    && text.matches("(?i).*(error includes|normali[sz]ation|scale (err|unc)|%).*"))
        .forEach(
            text ->
                findings.note(
                    table.file(),
                    "passed over the qualifier "
                        + DecodedText.quote(text)
                        + "; a scale error needs norm-percent"));
    Columns columns =
        new Totals(plain, new Columns(fields, errors, subject, said), source, findings)
            .settle(totals);
    return new SetBuilder(plain, columns, source, findings).build(id);
  }

  private List<ErrorColumn> errorColumns(int firstIndex, Findings findings) throws Declined {
    findings.errorNames.addAll(labels);
    List<ErrorColumn> errors = new ArrayList<>();
    List<String> assumed = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      String label = labels.get(i);
      ErrorKind kind = source.kindOf(label);
      if (kind == null) {
        kind = kindByLabel(label);
        if (kind == ErrorKind.UNCORRELATED && !isTotal(label)) {
          assumed.add(DecodedText.quote(label));
        }
      }
      if (kind != ErrorKind.IGNORED) {
        errors.add(new ErrorColumn(firstIndex + i, label, kind, isInPercent(label), null));
      }
    }
    if (!assumed.isEmpty()) {
      findings.note(
          table.file(),
          ("took " + String.join(", ", assumed) + " as uncorrelated")
              + "; the card's errors { LABEL = correlated } or scale would say otherwise");
    }
    return errors;
  }

  /**
   * A label may end in the unit of its numbers. Other texts in brackets, such as (6.1%), are no
   * units.
   */
  private boolean isInPercent(String label) throws Declined {
    String unit = Heading.of(label).unit();
    if (unit.matches("(in)?(x|times)?10-?\\d|(in)?[gmkt]ev(/c)?")) {
      throw new Declined(
          place(),
          "the error %s has another unit than %s; if it is none of its errors, %s"
              .formatted(
                  DecodedText.quote(label),
                  describe(),
                  source.remedy("errors { \"" + label + "\" = ignored }")));
    }
    return unit.matches("(in)?(%|percent|pct)");
  }

  /** A total beside its parts would count them twice. */
  private boolean isTotal(String label) {
    return source.kindOf(label) == null
        && (ErrorNames.saysWhole(label) || ErrorNames.saysTotal(label))
        && variable.entries().stream().anyMatch(entry -> hasOthers(entry, label));
  }

  private ErrorKind kindByLabel(String label) {
    String key = Heading.of(label).key();
    boolean whole = labels.size() == 1 && !key.startsWith("sys");
    return key.startsWith("stat") || whole ? ErrorKind.STATISTICAL : ErrorKind.UNCORRELATED;
  }

  private static boolean hasOthers(Entry entry, String label) {
    return entry.errors().containsKey(label) && entry.errors().size() > 1;
  }
}
