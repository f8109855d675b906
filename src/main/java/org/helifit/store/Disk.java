package org.helifit.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Opens files for writing. Tests put a disk here that fills up. */
@FunctionalInterface
public interface Disk {
  Disk REAL = Files::newOutputStream;

  /** What goes into a file. */
  @FunctionalInterface
  interface Contents {
    void writeTo(OutputStream out) throws IOException;
  }

  OutputStream open(Path file) throws IOException;

  /** Writes a scratch file and renames it, so that the target is whole or as it was. */
  default void replace(Path target, Path scratch, Contents contents) throws IOException {
    try {
      try (OutputStream out = new BufferedOutputStream(open(scratch))) {
        contents.writeTo(out);
      }
      rename(scratch, target);
    } catch (IOException e) {
      Files.deleteIfExists(scratch);
      throw e;
    } catch (UncheckedIOException e) {
      Files.deleteIfExists(scratch);
      throw e.getCause();
    }
  }

  /**
   * A link may lead to another file system, and no rename does; so the file is copied over first.
   */
  private static void rename(Path scratch, Path target) throws IOException {
    try {
      Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException otherFileSystem) {
      Path beside = target.resolveSibling(".helifit-" + target.getFileName() + ".part");
      try {
        Files.move(scratch, beside, StandardCopyOption.REPLACE_EXISTING);
        Files.move(beside, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(beside);
      }
    }
  }

  /** Unlike {@link Files#createDirectories} of Java 17, it accepts a link to a folder. */
  static void createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }
}
