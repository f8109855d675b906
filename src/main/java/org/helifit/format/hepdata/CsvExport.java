package org.helifit.format.hepdata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.helifit.error.InputException;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Limits;
import org.helifit.format.table.Numbers;
import org.helifit.format.table.Row;
import org.helifit.format.table.Separator;

/**
 * HEPData's CSV: lines of "#: key: value", then for each dependent variable a block of qualifiers,
 * a header and rows. A header has the independent variables, perhaps with LOW and HIGH, then the
 * dependent one, then "label +" and "label -" for each error.
 */
final class CsvExport {
  private static final Pattern START =
      Pattern.compile("(?m)^[ \"]{0,2}#: (table_doi|name|data_file|keyword \\w+): ");
  private static final int START_SAMPLE = 4096;
  private static final Pattern METADATA =
      Pattern.compile("#: (table_doi|name|description|data_\\w+|keyword \\w+):(.*)");

  private record Block(List<Variable.Qualifier> qualifiers, Row header, List<Row> rows) {}

  private final String file;
  private final Map<String, String> metadata = new HashMap<>();
  private final List<Variable.Qualifier> qualifiers = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private boolean inRows;

  private CsvExport(String file) {
    this.file = file;
  }

  static boolean isExport(DecodedText text) {
    return START
        .matcher(text.content())
        .region(0, Math.min(text.content().length(), START_SAMPLE))
        .find();
  }

  static List<HepTable> tables(DecodedText text) {
    CsvExport export = new CsvExport(text.file());
    Limits.ROWS.check(text.file(), text.content().lines().count());
    List<String> lines = text.content().lines().toList();
    Separator separator = Separator.likeliest(lines);
    long cells = 0;
    for (int i = 0; i < lines.size(); i = endOfItem(lines, i)) {
      Limits.LINE_LENGTH.check(text.file(), lines.get(i).length());
      Row row =
          new Row(i + 1, separator.split(lines.get(i)).stream().map(CsvExport::bare).toList());
      cells += row.cells().size();
      Limits.CELLS.check(text.file(), cells);
      export.accept(row);
    }
    return export.tables();
  }

  /** The line after this one, or after the description that starts here and may span lines. */
  private static int endOfItem(List<String> lines, int start) {
    int end = start + 1;
    if (lines.get(start).contains("#: description:")) {
      while (end < lines.size() && !lines.get(end).contains("#: ")) {
        end++;
      }
    }
    return end < lines.size() && START.matcher(lines.get(end)).lookingAt() ? end : start + 1;
  }

  /** Older exports put texts in single quotes; a spreadsheet may have added decimal commas. */
  private static String bare(String cell) {
    if (Numbers.isNumber(cell.replace("%", ""))) {
      return cell.replace(',', '.');
    }
    boolean quoted = cell.length() > 1 && cell.startsWith("'") && cell.endsWith("'");
    return quoted ? cell.substring(1, cell.length() - 1) : cell;
  }

  private void accept(Row row) {
    if (row.width() == 0 || row.cell(0).startsWith("#:") || row.cell(0).startsWith("```")) {
      inRows = false;
      comment(row);
    } else if (!inRows && row.cells().stream().noneMatch(CsvExport::isValue)) {
      // A line of a long description looks like this too, but gets no rows.
      blocks.add(new Block(List.copyOf(qualifiers), row, new ArrayList<>()));
    } else {
      Block block = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
      if (block == null || !row.fitsUnder(block.header())) {
        throw InputException.at(
            file,
            row.line(),
            "this row fits no header above it; HEPData's CSV export is read as it was downloaded, so make an edited one a plain table");
      }
      block.rows().add(row);
      qualifiers.clear();
      inRows = true;
    }
  }

  private static boolean isValue(String cell) {
    return Numbers.isNumber(cell) || Numbers.isDash(cell);
  }

  private void comment(Row row) {
    Matcher item = METADATA.matcher(row.cell(0));
    if (item.matches()) {
      // A description's commas have parted it into cells.
      String rest =
          item.group(1).equals("description")
              ? String.join(", ", row.cells().subList(1, Math.max(1, row.width())))
              : "";
      metadata.putIfAbsent(item.group(1), (item.group(2) + " " + rest).strip());
    } else if (row.width() > 1) {
      qualifiers.add(qualifier(row));
    }
  }

  /** The export quotes no commas, so the name ends where its brackets close. */
  private static Variable.Qualifier qualifier(Row row) {
    String name = row.cell(0).substring(2).strip();
    int next = 1;
    while (next < row.width() - 1 && name.lastIndexOf('(') > name.lastIndexOf(')')) {
      name += "," + row.cell(next++);
    }
    List<String> parts =
        row.cells().subList(next, row.width()).stream()
            .filter(cell -> !cell.isEmpty())
            .distinct()
            .toList();
    return new Variable.Qualifier(name, String.join(", ", parts));
  }

  private List<HepTable> tables() {
    blocks.removeIf(block -> block.rows().isEmpty());
    if (blocks.isEmpty()) {
      return List.of();
    }

    HepTable.About about =
        HepTable.About.of(
            metadata.getOrDefault("name", ""),
            metadata.getOrDefault("table_doi", ""),
            metadata.getOrDefault("description", ""),
            name ->
                Stream.of(metadata.getOrDefault("keyword " + name, "").split("\\s*\\|\\s*"))
                    .filter(keyword -> !keyword.isEmpty())
                    .toList());
    List<Variable> dependent = blocks.stream().map(this::dependent).toList();
    HepTable table = new HepTable(file, about, independent(blocks.get(0)), dependent);
    Block first = blocks.get(0);
    for (Block block : blocks) {
      for (int i = 0; i < block.rows().size(); i++) {
        if (!place(block, i).equals(place(first, i))) {
          throw InputException.at(
              file,
              block.rows().get(i).line(),
              "the independent variables differ from those in line " + first.rows().get(i).line());
        }
      }
    }
    return List.of(table);
  }

  private static List<Object> place(Block block, int row) {
    return block.rows().get(row).cells().subList(0, valueColumn(block.header())).stream()
        .<Object>map(cell -> Numbers.isNumber(cell) ? (Object) Numbers.valueOf(cell) : cell)
        .toList();
  }

  private static int valueColumn(Row header) {
    int column = header.width() - 1;
    while (column >= 2 && isErrorPair(header, column - 1)) {
      column -= 2;
    }
    return column;
  }

  private static boolean isErrorPair(Row header, int column) {
    String plus = header.cell(column);
    return plus.endsWith(" +") && header.cell(column + 1).equals(label(plus) + " -");
  }

  private static String label(String side) {
    return side.substring(0, side.length() - 2);
  }

  private Variable dependent(Block block) {
    Row header = block.header();
    int values = valueColumn(header);
    for (int column = 0; column <= values; column++) {
      if (header.cell(column).endsWith(" +") || header.cell(column).endsWith(" -")) {
        throw InputException.at(
            file, header.line(), "the errors must come last, each as 'label +' and 'label -'");
      }
    }
    List<Entry> entries = new ArrayList<>();
    for (Row row : block.rows()) {
      Map<String, String> errors = new LinkedHashMap<>();
      for (int column = values + 1; column < header.width(); column += 2) {
        String label = label(header.cell(column));
        errors.put(
            errors.containsKey(label) ? label + "_" + (errors.size() + 1) : label,
            Entry.sides(row.cell(column), row.cell(column + 1)));
      }
      entries.add(new Entry(row.line(), row.cell(values), "", "", errors));
    }
    return new Variable(header.line(), header.cell(values), block.qualifiers(), entries);
  }

  private static List<Variable> independent(Block block) {
    Row header = block.header();
    List<Variable> variables = new ArrayList<>();
    int column = 0;
    while (column < valueColumn(header)) {
      boolean onlyBin = header.cell(column).endsWith(" LOW");
      String name = header.cell(column).replaceFirst(" LOW$", "");
      int low = onlyBin ? column : column + 1;
      boolean binned =
          header.cell(low).equals(name + " LOW") && header.cell(low + 1).equals(name + " HIGH");
      List<Entry> entries = new ArrayList<>();
      for (Row row : block.rows()) {
        entries.add(
            new Entry(
                row.line(),
                onlyBin ? "" : row.cell(column),
                binned ? row.cell(low) : "",
                binned ? row.cell(low + 1) : "",
                Map.of()));
      }
      variables.add(new Variable(header.line(), name, List.of(), entries));
      column = binned ? low + 2 : column + 1;
    }
    return variables;
  }
}
