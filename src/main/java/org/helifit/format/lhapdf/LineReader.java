package org.helifit.format.lhapdf;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.helifit.error.InputException;
import org.helifit.format.table.Content;
import org.jspecify.annotations.Nullable;

/** The lines of one file of a set, and errors that point at the current one. */
final class LineReader {
  /** Real members have a few megabytes at most. */
  static final int MOST_MEGABYTES = 32;

  private final Path file;
  private final long bytes;
  private final BufferedReader reader;
  private int number;

  private LineReader(Path file, long bytes, BufferedReader reader) {
    this.file = file;
    this.bytes = bytes;
    this.reader = reader;
  }

  static <T> T read(Path file, Function<LineReader, T> parser) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + ": no such file; install the whole LHAPDF set");
    }
    try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
      long bytes = Files.size(file);
      if (bytes > (long) MOST_MEGABYTES << 20) {
        throw new InputException(
            file + ": larger than the limit of " + MOST_MEGABYTES + " MB for an LHAPDF file");
      }
      BufferedReader reader = new BufferedReader(new InputStreamReader(stream, charset(stream)));
      return parser.apply(new LineReader(file, bytes, reader));
    } catch (IOException e) {
      throw Content.unreadable(file, e);
    }
  }

  static boolean isSeparator(String line) {
    return line.strip().equals("---");
  }

  Path file() {
    return file;
  }

  long bytes() {
    return bytes;
  }

  /** The next line, or null at the end. */
  @Nullable String next() {
    try {
      String line = reader.readLine();
      if (line == null) {
        return null;
      }
      number++;
      return number == 1 && line.startsWith("\uFEFF") ? line.substring(1) : line;
    } catch (IOException e) {
      throw Content.unreadable(file, e);
    }
  }

  /** The next line that is neither blank nor a comment, stripped; null at the end. */
  @Nullable String nextContent() {
    for (String line = next(); line != null; line = next()) {
      String content = line.strip();
      if (!content.isEmpty() && content.charAt(0) != '#') {
        return content;
      }
    }
    return null;
  }

  InputException error(String cause) {
    return InputException.at(file, Math.max(1, number), cause);
  }

  InputException truncated(String where) {
    return error("the grid is truncated " + where + "; copy or download the set again");
  }

  /** Only descriptions hold anything but ASCII, so a legacy code page does no harm. */
  private static Charset charset(InputStream stream) throws IOException {
    stream.mark(2);
    int mark = stream.read() << 8 | stream.read();
    stream.reset();
    return mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
  }
}
