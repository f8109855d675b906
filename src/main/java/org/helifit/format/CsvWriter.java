package org.helifit.format;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.helifit.format.table.Apostrophe;
import org.jspecify.annotations.Nullable;

/**
 * Writes RFC 4180 CSV with line feeds, the same bytes on every JVM and in every locale. A double
 * gets the shortest digits that read back to it, or an empty cell if it is not finite. A text that
 * a spreadsheet would run as a formula gets a leading apostrophe, which our readers remove.
 *
 * <p>Each row goes to the output in one piece; a failure there is an {@link UncheckedIOException}.
 * The caller buffers and closes the output.
 */
public final class CsvWriter {
  private final Appendable out;
  private final int columns;
  private final StringBuilder line = new StringBuilder();
  private int cells;

  /** Writes the header. */
  public CsvWriter(Appendable out, List<String> header) {
    this.out = out;
    this.columns = header.size();
    row(header);
  }

  /** Writes the header. */
  public CsvWriter(Appendable out, String... header) {
    this(out, List.of(header));
  }

  /**
   * Writes one row. A value is a text, an Integer, Long, Double or BigDecimal, null for an empty
   * cell, or a double[] or Iterable that stands for its elements.
   *
   * @throws IllegalArgumentException if the cells are not as many as the header's
   */
  public void row(@Nullable Object... values) {
    line.setLength(0);
    cells = 0;
    for (Object value : values) {
      add(value);
    }
    if (cells != columns) {
      throw new IllegalArgumentException(cells + " cells under a header of " + columns);
    }
    Uncheck.apply(out::append, line.append('\n'));
  }

  /** A double as it stands in a cell. Double.toString would give other digits before JDK 19. */
  public static String format(double number) {
    return Double.isFinite(number) ? NumberOutput.toString(number, true) : "";
  }

  private void add(@Nullable Object value) {
    if (value == null) {
      cell("");
    } else if (value instanceof double[] numbers) {
      for (double number : numbers) {
        cell(format(number));
      }
    } else if (value instanceof Iterable<?> elements) {
      elements.forEach(this::add);
    } else if (value instanceof Double number) {
      cell(format(number));
    } else if (value instanceof Integer || value instanceof Long || value instanceof BigDecimal) {
      cell(value.toString());
    } else if (value instanceof CharSequence text) {
      cell(quoted(Apostrophe.add(text.toString())));
    } else {
      throw new IllegalArgumentException("no cell can hold a " + value.getClass().getName());
    }
  }

  private void cell(String text) {
    if (cells++ > 0) {
      line.append(',');
    }
    line.append(text);
  }

  /** Also quotes the separators of other locales, and the mark of a comment. */
  private static String quoted(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (",;\t\"\r\n#".indexOf(text.charAt(i)) >= 0) {
        return '"' + text.replace("\"", "\"\"") + '"';
      }
    }
    return text;
  }
}
