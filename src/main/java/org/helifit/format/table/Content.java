package org.helifit.format.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.helifit.error.InputException;

/**
 * The bytes of a file or of an archive's member.
 *
 * @param file its name in messages
 */
public record Content(String file, byte[] bytes) {

  public static Content read(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      return read(path.toString(), in);
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** Reads the stream to its end, or to the limit on a file's size. */
  public static Content read(String file, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(Limits.FILE_MEGABYTES.most() * Limits.MEGABYTE + 1);
    Limits.FILE_MEGABYTES.check(file, (double) bytes.length / Limits.MEGABYTE);
    return new Content(file, bytes);
  }

  /** The error for a file that the system would not give us. */
  public static InputException unreadable(Object file, Exception failure) {
    String cause = "cannot be read: " + failure.getMessage();
    if (failure instanceof NoSuchFileException) {
      cause = "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      cause = "no permission to read it";
    }
    return new InputException(file + ": " + cause, failure);
  }

  public boolean isZip() {
    return startsWith('P', 'K', 3, 4) || startsWith('P', 'K', 5, 6);
  }

  boolean startsWith(int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
