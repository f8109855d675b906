package org.helifit.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Sorts the lines of a file or sheet into tables: each new header starts another. */
final class Blocks {
  private final String file;
  private final boolean guessedEncoding;
  private final List<RawTable> tables = new ArrayList<>();

  /** Those since the last row: they are the titles of the next table, if one follows. */
  private final List<Row> remarks = new ArrayList<>();

  private int lines;
  private long cells;

  Blocks(String file, boolean guessedEncoding) {
    this.file = file;
    this.guessedEncoding = guessedEncoding;
  }

  /** Whether a line names columns, as most of its cells or their likeness to the header show. */
  static boolean isHeader(Row names, Row header, ToIntFunction<List<String>> knownNames) {
    int known = names.countNumbers() >= 2 ? 0 : knownNames.applyAsInt(names.cells());
    long same =
        IntStream.range(0, names.width())
            .filter(i -> names.cell(i).equalsIgnoreCase(header.cell(i)))
            .count();
    return known >= 2 && (2 * known > names.width() || same >= 2);
  }

  void header(Row header) {
    count(header);
    tables.add(new RawTable(file, header, new ArrayList<>(), new ArrayList<>(), guessedEncoding));
    keepRemarks();
  }

  void remark(Row remark) {
    count(remark);
    remarks.add(remark);
  }

  void row(Row row) {
    count(row);
    keepRemarks();
    tables.get(tables.size() - 1).rows().add(row);
  }

  /** One for each header, in their order. */
  List<RawTable> tables() {
    keepRemarks();
    return tables;
  }

  private void keepRemarks() {
    tables.get(tables.size() - 1).remarks().addAll(remarks);
    remarks.clear();
  }

  private void count(Row row) {
    cells += row.cells().size();
    Limits.ROWS.check(file, lines++);
    Limits.CELLS.check(file, cells);
  }
}
