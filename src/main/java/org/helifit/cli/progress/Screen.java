package org.helifit.cli.progress;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;

/**
 * Whether standard error is a terminal, and how wide. System.console() cannot tell: it looks at the
 * other two streams, and on some JDKs exists without any terminal.
 */
public final class Screen {
  static final int USUAL_WIDTH = 80;

  private Screen() {}

  /** Empty unless standard error is a terminal that can redraw a line. */
  public static OptionalInt width() {
    if ("dumb".equals(System.getenv("TERM")) || isSurelyRedirected()) {
      return OptionalInt.empty();
    }
    try {
      Process stty =
          new ProcessBuilder("sh", "-c", "stty size <&2 2>/dev/null")
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String size =
          new String(stty.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
      if (!size.matches("\\d+ \\d{1,5}")) {
        return OptionalInt.empty();
      }
      int columns = Integer.parseInt(size.substring(size.indexOf(' ') + 1));
      return OptionalInt.of(columns == 0 ? USUAL_WIDTH : columns);
    } catch (IOException noShell) {
      return OptionalInt.empty();
    }
  }

  /** Linux tells without the cost of a process. */
  private static boolean isSurelyRedirected() {
    try {
      String target = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return !target.startsWith("/dev/") || target.equals("/dev/null");
    } catch (IOException notLinux) {
      return false;
    }
  }
}
