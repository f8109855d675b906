package org.helifit.format.table;

import java.util.List;

/**
 * A header and the rows below it, without blank rows and comments.
 *
 * @param file its name in messages
 * @param guessedEncoding as in {@link DecodedText}
 */
public record RawTable(String file, Row header, List<Row> rows, boolean guessedEncoding) {}
