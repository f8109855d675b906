package org.helifit.format.table;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import org.helifit.error.InputException;
import org.helifit.error.Quotes;
import org.jspecify.annotations.Nullable;

/**
 * A decoded file.
 *
 * @param guessed whether the file is in some legacy code page, which was taken for Windows-1252:
 *     its numbers are safe, but its letters outside ASCII are not
 */
public record DecodedText(String file, String content, boolean guessed) {
  private static final char ESCAPE = 0x1B;
  private static final String WESTERN = "windows-1252";

  /** A byte-order mark overrides the declared encoding. */
  public static DecodedText decode(Content content, @Nullable Charset declared) {
    Charset charset = charset(content, declared);
    String text = new String(content.bytes(), charset);
    return new DecodedText(
        content.file(),
        text.startsWith("\uFEFF") ? text.substring(1) : text,
        declared == null && charset.name().equals(WESTERN));
  }

  /** The encoding of a file, from all of its bytes or the first of them. */
  static Charset charset(Content content, @Nullable Charset declared) {
    Charset marked = marked(content);
    if (marked != null) {
      return marked;
    }
    if (declared != null) {
      return declared;
    }
    byte[] bytes = content.bytes();
    int sample = Math.min(bytes.length, 4096);
    int[] zeros = new int[2];
    int controls = 0;
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
      controls += bytes[i] > 0 && bytes[i] < '\t' ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > sample / 3) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    if (content.isZip() || controls > sample / 100 || zeros[0] + zeros[1] > sample / 4) {
      throw new InputException(
          content.file() + ": not a text file; save the table as CSV (data may also be .xlsx)");
    }
    boolean malformed =
        StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), false)
            .isError();
    return malformed ? Charset.forName(WESTERN) : StandardCharsets.UTF_8;
  }

  private static @Nullable Charset marked(Content content) {
    if (content.startsWith(0xFF, 0xFE, 0, 0) || content.startsWith(0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (content.startsWith(0xFF, 0xFE) || content.startsWith(0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    return content.startsWith(0xEF, 0xBB, 0xBF) ? StandardCharsets.UTF_8 : null;
  }

  /** One line of printable text with composed accents, so that equal names compare equal. */
  public static String tidy(String text) {
    String uncoloured =
        text.indexOf(ESCAPE) < 0 ? text : text.replaceAll(ESCAPE + "\\[[\\d;]*m", "");
    char[] letters = uncoloured.toCharArray();
    boolean ascii = true;
    for (int i = 0; i < letters.length; i++) {
      char letter = letters[i];
      ascii &= letter < 0x80;
      if (Character.isISOControl(letter) || Character.isSpaceChar(letter) || letter == '\uFEFF') {
        letters[i] = ' ';
      }
    }
    String line = new String(letters).strip();
    return ascii ? line : Normalizer.normalize(line, Normalizer.Form.NFC);
  }

  /** A user's text in quotes, short enough for a message. */
  public static String quote(String text) {
    return Quotes.of(tidy(text));
  }

  /** For messages: "it has 'a', 'b'". */
  public static String listing(List<String> names) {
    List<String> shown =
        names.stream()
            .filter(name -> !name.isEmpty())
            .distinct()
            .limit(25)
            .map(DecodedText::quote)
            .toList();
    return shown.isEmpty() ? "it has none" : "it has " + String.join(", ", shown);
  }
}
