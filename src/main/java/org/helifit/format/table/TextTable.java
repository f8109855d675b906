package org.helifit.format.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.helifit.error.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A table in a text file, read row by row. The header decides the separator. Every row must have as
 * many cells as the header, since a lost or extra cell would move numbers into other columns.
 */
public final class TextTable {
  private static final int ENCODING_SAMPLE = 1 << 16;
  private static final int LINES_IN_A_CELL = 100;
  private static final Pattern DECIMAL = Pattern.compile("\\d[.,;]\\d");

  private final String file;
  private final Lines lines;
  private final Separator separator;
  private final ToIntFunction<List<String>> knownNames;
  private Row header;
  private boolean hasRows;

  private TextTable(
      String file,
      Lines lines,
      Separator separator,
      Row header,
      ToIntFunction<List<String>> knownNames) {
    this.knownNames = knownNames;
    this.file = file;
    this.lines = lines;
    this.separator = separator;
    this.header = header;
  }

  /**
   * A table for each header in the text.
   *
   * @param knownNames counts the cells of a line that are names of columns
   */
  public static List<RawTable> read(DecodedText text, ToIntFunction<List<String>> knownNames) {
    return open(text.file(), new Lines(text.file(), new StringReader(text.content())), knownNames)
        .map(table -> table.blocks(text.guessed()))
        .orElse(List.of());
  }

  /** The rows of a text that need have no header. */
  public static List<Row> rows(DecodedText text) {
    Lines lines = new Lines(text.file(), new StringReader(text.content()));
    Separator best = Separator.likeliest(lines.head());
    return new TextTable(text.file(), lines, best, new Row(0, List.of()), cells -> 0)
        .blocks(false)
        .get(0)
        .rows();
  }

  /** A table of any length, read no further than its first lines. The caller closes the stream. */
  public static Optional<TextTable> open(
      String file, InputStream stream, ToIntFunction<List<String>> knownNames) throws IOException {
    InputStream in = new BufferedInputStream(stream);
    in.mark(ENCODING_SAMPLE);
    Charset charset = DecodedText.charset(new Content(file, in.readNBytes(ENCODING_SAMPLE)), null);
    in.reset();
    return open(file, new Lines(file, new InputStreamReader(in, charset)), knownNames);
  }

  private static Optional<TextTable> open(
      String file, Lines lines, ToIntFunction<List<String>> knownNames) {
    List<String> head = lines.head();
    List<HeaderSearch.Reading> readings = new ArrayList<>();
    for (Separator separator : Separator.values()) {
      readings.add(
          new HeaderSearch.Reading(
              i -> new Row(i + 1, separator.split(head.get(i))),
              i -> new Row(i + 1, separator.names(uncommented(head.get(i))))));
    }
    HeaderSearch.Found found = new HeaderSearch(file, head.size(), readings, knownNames).find();
    if (found == null || found.known() == 0 && !found.fits()) {
      return Optional.empty();
    }
    lines.skip(found.index() + 1);
    return Optional.of(
        new TextTable(
            file, lines, Separator.values()[found.reading()], found.header(), knownNames));
  }

  private static String uncommented(String line) {
    return new Row(0, List.of(line.strip())).isComment() ? Row.withoutCommentMark(line) : line;
  }

  public Row header() {
    return header;
  }

  /** The next row that is neither blank, a comment nor the header again; null at the end. */
  public @Nullable Row next() {
    return next(
        remark -> {},
        other -> {
          throw InputException.at(
              file, other.line(), "another header; keep one order of columns in a file");
        });
  }

  private @Nullable Row next(Consumer<Row> remarks, Consumer<Row> headers) {
    for (String line = lines.next(); line != null; line = lines.next()) {
      int start = lines.number();
      Row row = new Row(start, separator.split(withoutRemark(line)));
      if (!row.hasContent() || row.cells().stream().noneMatch(Numbers::isNumber)) {
        Row names = new Row(start, separator.names(uncommented(line)));
        if (names.width() == 0
            || names.cells().equals(header.cells())
            || row.cells().equals(header.cells())) {
          continue;
        }
        if ((hasRows || row.hasContent()) && Blocks.isHeader(names, header, knownNames)) {
          header = names;
          hasRows = false;
          headers.accept(names);
          continue;
        }
        if (!row.hasContent() || isTitle(row, line)) {
          remarks.accept(remark(start, line));
          continue;
        }
      }
      if (separator.leavesQuoteOpen(line)) {
        row = new Row(start, separator.split(continued(line, start)));
      }
      checkWidth(row);
      hasRows = true;
      return row;
    }
    return null;
  }

  private boolean isTitle(Row row, String line) {
    return row.cells().size() < header.width()
        && !DECIMAL.matcher(line).find()
        && !separator.leavesQuoteOpen(line);
  }

  private Row remark(int number, String line) {
    return new Row(number, separator.split(uncommented(line)));
  }

  private List<RawTable> blocks(boolean guessedEncoding) {
    Blocks blocks = new Blocks(file, guessedEncoding);
    for (int line = 1; line < header.line(); line++) {
      blocks.remark(remark(line, lines.head().get(line - 1)));
    }
    blocks.header(header);
    for (Row row = next(blocks::remark, blocks::header);
        row != null;
        row = next(blocks::remark, blocks::header)) {
      blocks.row(row);
    }
    return blocks.tables();
  }

  /** Drops a comment that follows the cells. */
  private static String withoutRemark(String line) {
    int mark = line.indexOf("# ");
    boolean remark = mark > 0 && Character.isWhitespace(line.charAt(mark - 1));
    return remark && line.lastIndexOf('"', mark) < 0 ? line.substring(0, mark) : line;
  }

  private String continued(String line, int start) {
    String joined = line;
    for (int i = 0; i < LINES_IN_A_CELL; i++) {
      String more = lines.next();
      if (more == null) {
        break;
      }
      joined = joined + "\n" + more;
      Limits.LINE_LENGTH.check(file, joined.length());
      if (!separator.leavesQuoteOpen(joined)) {
        return joined;
      }
    }
    throw InputException.at(file, start, "a quotation mark opens here and is never closed");
  }

  private void checkWidth(Row row) {
    boolean tooMany = row.width() > header.cells().size();
    if (header.width() > 0 && !row.fitsUnder(header)) {
      String remedy = "give each column one cell";
      if (separator.isBlank()) {
        remedy += ", with - for an empty one and quotes around a text with spaces";
      } else if (tooMany && separator == Separator.COMMA) {
        remedy += "; decimal commas need semicolons or tabs between the cells";
      }
      throw InputException.at(
          file,
          row.line(),
          "%s cells, but the header in line %s has %s; %s"
              .formatted(
                  tooMany ? row.width() : row.cells().size(),
                  header.line(),
                  header.width(),
                  remedy));
    }
  }
}
