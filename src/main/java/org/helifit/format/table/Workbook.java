package org.helifit.format.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.helifit.error.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads xlsx files. A formula gives its stored result, or else its own text, which no reader takes
 * for a number. A cell that is shown as a percentage reads as it is shown.
 */
public final class Workbook {
  /** In a number format: a quoted or escaped text, a padding character, a colour or a condition. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

  private static final Pattern RECALCULATE = Pattern.compile("fullCalcOnLoad=\"(1|true)\"");
  private static final Pattern LIBRARY =
      Pattern.compile("<Application>(?![^<]*(Excel|Office|Spreadsheet|Numbers|Gnumeric))");

  /** A formula whose empty result is no text: it was never calculated. */
  private static final Pattern UNCALCULATED =
      Pattern.compile("<c (?![^>]*t=\"str\")[^>]*+>\\s*<f[^>]*+>(?:[^<]*+</f>)?\\s*<v ?(/>|></v>)");

  /** Which stored results of formulas may be placeholders. */
  private record Doubts(boolean zeros, boolean blanks) {}

  private Workbook() {}

  /** Whether the members of a zip file are those of a workbook. */
  public static boolean isWorkbook(Map<String, Content> members) {
    return members.containsKey("[Content_Types].xml");
  }

  /** The sheets that are not empty. The members come from unpacking, which applies the limits. */
  public static List<SheetRows> sheets(Content content, Map<String, Content> members) {
    List<SheetRows> sheets = new ArrayList<>();
    Doubts doubts =
        new Doubts(
            holds(members, "xl/workbook.xml", RECALCULATE)
                || holds(members, "docProps/app.xml", LIBRARY),
            holds(members, "xl/worksheets/", UNCALCULATED));
    var in = new ByteArrayInputStream(content.bytes());
    try (var workbook = new ReadableWorkbook(in, new ReadingOptions(true, true))) {
      long[] cells = {0};
      for (Sheet sheet : workbook.getSheets().toList()) {
        sheets.add(page(content.file(), sheet, doubts, cells));
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage with many kinds of exception.
      throw new InputException(
          content.file() + ": not a readable xlsx workbook; save it again as .xlsx or CSV", e);
    }
    sheets.removeIf(sheet -> sheet.rows().isEmpty());
    return sheets;
  }

  private static boolean holds(Map<String, Content> members, String path, Pattern pattern) {
    return members.entrySet().stream()
        .filter(member -> member.getKey().startsWith(path))
        .anyMatch(
            member ->
                pattern
                    .matcher(new String(member.getValue().bytes(), StandardCharsets.UTF_8))
                    .find());
  }

  private static SheetRows page(String file, Sheet sheet, Doubts doubts, long[] cellCount)
      throws IOException {
    Set<Integer> hidden = new TreeSet<>();
    List<Row> rows = new ArrayList<>();
    List<Runnable> uncover = new ArrayList<>();
    boolean calculated = false;
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
      for (Iterator<org.dhatim.fastexcel.reader.Row> all = stream.iterator(); all.hasNext(); ) {
        org.dhatim.fastexcel.reader.Row stored = all.next();
        List<String> cells = new ArrayList<>();
        for (Cell cell : stored) {
          int index = cells.size();
          cells.add(text(cell, doubts));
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
          if (stored.isHidden()) {
            hidden.add(row.line());
          }
          cellCount[0] += stored.getCellCount();
          Limits.ROWS.check(file, rows.size());
          Limits.CELLS.check(file, cellCount[0]);
        }
      }
    }
    if (doubts.zeros() && !calculated) {
      // Libraries that cannot calculate store 0 as the result of every formula.
      uncover.forEach(Runnable::run);
    }
    boolean shown = sheet.getVisibility() == SheetVisibility.VISIBLE;
    return new SheetRows(DecodedText.tidy(sheet.getName()), !shown, rows, hidden);
  }

  private static String text(@Nullable Cell cell, Doubts doubts) {
    if (cell == null) {
      return "";
    }
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
      if (LITERAL.matcher(format).replaceAll("").contains("%")) {
        return number.scaleByPowerOfTen(2) + "%";
      }
      // A literal sign is shown without scaling the number, and a padding is not shown at all.
      return number + (format.replace("_%", "").contains("%") ? "%" : "");
    }
    String text = value == null ? cell.getRawValue() : value.toString();
    if (value == null && (text == null || text.isEmpty())) {
      return cell.getType() == CellType.FORMULA && (text == null || doubts.blanks())
          ? "=" + cell.getFormula()
          : "";
    }
    return DecodedText.tidy(text);
  }
}
