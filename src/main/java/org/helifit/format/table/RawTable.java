package org.helifit.format.table;

import java.util.List;

/**
 * A header and the rows below it, without blank rows.
 *
 * @param file its name in messages
 * @param remarks its titles and comments, without their marks
 * @param guessedEncoding as in {@link DecodedText}
 */
public record RawTable(
    String file, Row header, List<Row> rows, List<Row> remarks, boolean guessedEncoding) {
  /** A table that a reader has laid out itself. */
  public RawTable(String file, Row header, List<Row> rows) {
    this(file, header, rows, List.of(), false);
  }

  public RawTable with(List<String> names, List<Row> others) {
    return new RawTable(file, new Row(header.line(), names), others, remarks, guessedEncoding);
  }
}
