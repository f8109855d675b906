package org.helifit.format.data.commondata;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.helifit.error.InputException;
import org.helifit.format.data.names.ErrorKind;
import org.helifit.format.data.points.Columns;
import org.helifit.format.data.points.ErrorColumn;
import org.helifit.format.data.points.SetBuilder;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Declined;
import org.helifit.format.data.source.Findings;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Limits;
import org.helifit.format.table.Node;
import org.helifit.format.table.RawTable;
import org.helifit.format.table.Row;
import org.helifit.measurement.DataSet;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.Heading;
import org.helifit.process.reading.Statements;
import org.helifit.process.reading.Subject;

/** Lays the files of one observable out as a plain table, a column at a time. */
final class CommondataTable {
  private static final Set<String> UNCORRELATED = Set.of("UNCORR", "THEORYUNCORR");
  private static final Set<String> WITHIN_SET = Set.of("CORR", "THEORYCORR");

  private final Node central;
  private final String id;
  private final DataSource source;
  private final Findings findings;
  private final List<String> header = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final Map<Field, Integer> fields = new LinkedHashMap<>();
  private final List<ErrorColumn> errors = new ArrayList<>();

  CommondataTable(Node central, String id, DataSource source, Findings findings) {
    this.central = central;
    this.id = id;
    this.source = source;
    this.findings = findings;
    central.elements().forEach(value -> rows.add(new Row(value.line(), new ArrayList<>())));
    add(
        Field.VALUE,
        central.elements().stream()
            .map(value -> value.text().isEmpty() ? "-" : value.text())
            .toList());
  }

  void add(Field field, String cell) {
    add(field, Collections.nCopies(rows.size(), cell));
  }

  private void add(Field field, List<String> cells) {
    fields.put(field, header.size());
    addColumn(field.cardKey(), cells);
  }

  private void addColumn(String name, List<String> cells) {
    header.add(name);
    Limits.CELLS.check(central.file(), (double) header.size() * rows.size());
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).cells().add(cells.get(i));
    }
  }

  /**
   * The ends of a variable are kept too where they have fields, as a range or for a missing mid.
   */
  void addKinematics(Node variables, Node file) throws Declined {
    List<Node> bins = bins(file);
    for (String name : bins.isEmpty() ? List.<String>of() : bins.get(0).keys()) {
      Field field = Field.named(name);
      String unit = variables.get(name).get("units").text();
      if (field == null || source.disowns(field)) {
        continue;
      }
      if (!Heading.isNaturalUnit(Heading.of(unit).key())) {
        throw new Declined(
            variables.file() + ":" + variables.line(), Heading.badUnit(name + " [" + unit + "]"));
      }
      Function<String, List<String>> part =
          key -> bins.stream().map(bin -> bin.get(name).get(key).text()).toList();
      add(field, part.apply("mid"));
      for (String side : List.of("min", "max")) {
        Field end = field.end(side);
        if (end != null) {
          add(end, part.apply(side));
        }
      }
    }
  }

  void addErrors(Node file) {
    List<Node> bins = bins(file);
    Node definitions = file.get("definitions");
    for (Node bin : bins) {
      if (!Set.copyOf(bin.keys()).equals(Set.copyOf(definitions.keys()))) {
        throw bin.refusal("the errors of this bin are not those under definitions");
      }
    }
    for (String name : definitions.keys()) {
      findings.errorNames.add(name);
      if (errors.stream().anyMatch(error -> error.name().equals(name))) {
        throw definitions
            .get(name)
            .refusal("the error " + DecodedText.quote(name) + " is defined twice");
      }
      ErrorColumn error = column(name, definitions.get(name));
      if (error.kind() != ErrorKind.IGNORED) {
        errors.add(error);
        // The sign of an uncorrelated error means nothing.
        addColumn(
            name + " in " + file.file(),
            bins.stream()
                .map(bin -> bin.get(name).text())
                .map(cell -> error.isUncorrelated() ? cell.replaceFirst("^-", "") : cell)
                .toList());
      }
    }
  }

  private ErrorColumn column(String name, Node definition) {
    String type = definition.get("type").text();
    String treatment = definition.get("treatment").text();
    if (type.isEmpty() || !List.of("ADD", "MULT").contains(treatment)) {
      throw definition.refusal(
          "the error " + DecodedText.quote(name) + " needs a type, and the treatment ADD or MULT");
    }
    ErrorKind kind = treatment.equals("MULT") ? ErrorKind.SCALE : ErrorKind.CORRELATED;
    ErrorColumn.Sharing sharing = new ErrorColumn.Sharing(type, true);
    if (UNCORRELATED.contains(type)) {
      kind =
          name.toLowerCase(Locale.ROOT).startsWith("stat")
              ? ErrorKind.STATISTICAL
              : ErrorKind.UNCORRELATED;
      sharing = null;
    } else if (WITHIN_SET.contains(type)) {
      // A set has one unsigned scale error, so each of these goes by a name that no other set has.
      sharing = kind == ErrorKind.SCALE ? new ErrorColumn.Sharing(id + ":" + name, true) : null;
    } else if (type.equals("SKIP")) {
      findings.note(
          definition.file(),
          "left out the error " + DecodedText.quote(name) + ", whose type is SKIP");
      kind = ErrorKind.IGNORED;
    }
    ErrorKind asked = source.kindOf(name);
    if (asked != null && asked != kind && asked != ErrorKind.IGNORED) {
      throw InputException.at(
          definition.file(),
          definition.line(),
          "%s is %s, but the card says %s; remove it from the card's errors"
              .formatted(DecodedText.quote(name), kind.label(), asked.label()));
    }
    return new ErrorColumn(header.size(), name, asked == null ? kind : asked, false, sharing);
  }

  private List<Node> bins(Node file) {
    List<Node> bins = file.get("bins").elements();
    if (bins.size() != rows.size()) {
      throw InputException.at(
          file.file(),
          file.line(),
          "%s bins, but %s has %s values; get the folder again"
              .formatted(bins.size(), central.file(), rows.size()));
    }
    return bins;
  }

  List<DataSet> sets(Subject subject, Statements said) throws Declined {
    RawTable table = new RawTable(central.file(), new Row(central.line(), header), rows);
    Columns columns = new Columns(fields, errors, subject, said);
    return new SetBuilder(table, columns, source, findings).build(id);
  }
}
