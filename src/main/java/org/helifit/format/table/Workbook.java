package org.helifit.format.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.helifit.error.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads xlsx files. A formula gives its stored result, or else its own text, which no reader takes
 * for a number. A cell that is shown as a percentage reads as it is shown.
 */
public final class Workbook {
  private Workbook() {}

  /** Whether the members of a zip file are those of a workbook. */
  public static boolean isWorkbook(Map<String, Content> members) {
    return members.containsKey("[Content_Types].xml");
  }

  /** The rows of each sheet by its name. Unpack the file first: that applies the size limits. */
  public static Map<String, List<Row>> sheets(Content content) {
    Map<String, List<Row>> sheets = new LinkedHashMap<>();
    var in = new ByteArrayInputStream(content.bytes());
    try (var workbook = new ReadableWorkbook(in, new ReadingOptions(true, true))) {
      long[] cells = {0};
      for (Sheet sheet : workbook.getSheets().toList()) {
        sheets.put(DecodedText.tidy(sheet.getName()), rows(content.file(), sheet, cells));
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage with many kinds of exception.
      throw new InputException(
          content.file() + ": not a readable xlsx workbook; save it again as .xlsx or CSV", e);
    }
    return sheets;
  }

  /** The table in a sheet's rows, or nothing if they have no header. */
  public static Optional<RawTable> table(
      String file, List<Row> rows, ToIntFunction<List<String>> knownNames) {
    var reading = new HeaderSearch.Reading(rows::get, i -> names(rows.get(i)));
    HeaderSearch.Found found =
        new HeaderSearch(file, rows.size(), List.of(reading), knownNames).find();
    if (found == null) {
      return Optional.empty();
    }
    List<Row> below =
        rows.subList(found.index() + 1, rows.size()).stream()
            .filter(row -> row.hasContent() && !row.cells().equals(found.header().cells()))
            .toList();
    return Optional.of(new RawTable(file, found.header(), below, false));
  }

  private static Row names(Row row) {
    List<String> names = new ArrayList<>(row.cells());
    if (row.isComment()) {
      names.set(0, Row.withoutCommentMark(names.get(0)));
    }
    return new Row(row.line(), names);
  }

  private static List<Row> rows(String file, Sheet sheet, long[] cellCount) throws IOException {
    List<Row> rows = new ArrayList<>();
    List<Runnable> uncover = new ArrayList<>();
    boolean calculated = false;
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
      for (Iterator<org.dhatim.fastexcel.reader.Row> all = stream.iterator(); all.hasNext(); ) {
        org.dhatim.fastexcel.reader.Row stored = all.next();
        List<String> cells = new ArrayList<>();
        for (Cell cell : stored) {
          int index = cells.size();
          cells.add(text(cell));
          if (cell != null && cell.getType() == CellType.FORMULA) {
            String formula = "=" + cell.getFormula();
            calculated |= !cells.get(index).equals("0") && !cells.get(index).equals(formula);
            uncover.add(() -> cells.set(index, formula));
          }
        }
        Row row = new Row(stored.getRowNum(), cells);
        cells.subList(row.width(), cells.size()).clear();
        if (!cells.isEmpty()) {
          rows.add(row);
          cellCount[0] += stored.getCellCount();
          Limits.ROWS.check(file, rows.size());
          Limits.CELLS.check(file, cellCount[0]);
        }
      }
    }
    if (!calculated) {
      // Libraries that cannot calculate store 0 as the result of every formula.
      uncover.forEach(Runnable::run);
    }
    return rows;
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      String format = cell.getDataFormatString();
      boolean percent = format != null && format.endsWith("%") && !format.endsWith("\\%");
      return percent ? number.scaleByPowerOfTen(2) + "%" : number.toString();
    }
    String text = value == null ? cell.getRawValue() : value.toString();
    if (value == null && (text == null || text.isEmpty())) {
      return cell.getType() == CellType.FORMULA ? "=" + cell.getFormula() : "";
    }
    return DecodedText.tidy(text);
  }
}
