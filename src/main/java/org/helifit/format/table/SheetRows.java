package org.helifit.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * A sheet of a workbook.
 *
 * @param rows those that are not empty
 * @param hiddenRows the numbers of those that a spreadsheet program does not show
 */
public record SheetRows(String name, boolean hidden, List<Row> rows, Set<Integer> hiddenRows) {
  /** A table for each header, without the hidden rows. */
  public List<RawTable> tables(String file, ToIntFunction<List<String>> knownNames) {
    var reading = new HeaderSearch.Reading(rows::get, i -> uncommented(rows.get(i)));
    HeaderSearch.Found found =
        new HeaderSearch(file, rows.size(), List.of(reading), knownNames).find();
    if (found == null) {
      return List.of();
    }
    Blocks blocks = new Blocks(file, false);
    rows.subList(0, found.index()).forEach(title -> blocks.remark(uncommented(title)));
    Row header = found.header();
    blocks.header(header);
    for (Row row : rows.subList(found.index() + 1, rows.size())) {
      Row names = uncommented(row);
      if (names.cells().equals(header.cells())) {
        continue;
      }
      if (Blocks.isHeader(names, header, knownNames)) {
        header = names;
        blocks.header(header);
      } else if (row.isComment()
          || row.width() == 1
              && row.countNumbers() == 0
              && Character.isLetter(row.cell(0).charAt(0))) {
        blocks.remark(names);
      } else if (!hiddenRows.contains(row.line()) || row.countNumbers() == 0) {
        blocks.row(row);
      }
    }
    return blocks.tables();
  }

  private static Row uncommented(Row row) {
    List<String> names = new ArrayList<>(row.cells());
    if (row.isComment()) {
      names.set(0, Row.withoutCommentMark(names.get(0)));
    }
    return new Row(row.line(), names);
  }
}
