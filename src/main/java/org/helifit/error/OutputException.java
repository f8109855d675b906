package org.helifit.error;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file could not be written, through no fault of the input: the disk is full, or fails. */
public class OutputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  protected OutputException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /**
   * This, or an {@link InputException} if no file can be written in that place.
   *
   * @param remedy what to do in that case
   */
  public static RuntimeException of(Path file, IOException cause, String remedy) {
    return isMisplaced(file, cause)
        ? new InputException(describe(file, cause) + "; " + remedy, cause)
        : new OutputException(describe(file, cause), cause);
  }

  /** Whether the folder is missing, read-only or no folder, so that trying again cannot help. */
  protected static boolean isMisplaced(Path file, IOException cause) {
    Path place = file.toAbsolutePath();
    while (place != null && !Files.isDirectory(place)) {
      place = place.getParent();
      if (place != null && Files.isRegularFile(place)) {
        return true;
      }
    }
    return cause instanceof AccessDeniedException
        || cause instanceof NoSuchFileException
        || cause instanceof FileAlreadyExistsException
        || place == null
        || !Files.isWritable(place);
  }

  protected static String describe(Path file, IOException cause) {
    return "cannot write " + file + ": " + reason(cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "no permission";
    }
    if (cause instanceof NoSuchFileException) {
      return "no such folder";
    }
    if (cause instanceof FileAlreadyExistsException taken) {
      return taken.getFile() + " is in the way";
    }
    return cause instanceof FileSystemException failure && failure.getReason() != null
        ? failure.getReason()
        : String.valueOf(cause.getMessage());
  }
}
