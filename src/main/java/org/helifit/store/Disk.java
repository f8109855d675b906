package org.helifit.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.apache.commons.io.function.IORunnable;

/** Writes files. Tests put a disk here that fills up, or that loses what was not synced. */
@FunctionalInterface
public interface Disk {
  Disk REAL = Files::newOutputStream;

  /** What goes into a file. */
  @FunctionalInterface
  interface Contents {
    void writeTo(OutputStream out) throws IOException;
  }

  OutputStream open(Path file) throws IOException;

  /** Returns once a file, or the names in a folder, would survive a power cut. */
  default void sync(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException e) {
      // Some file systems cannot sync a folder, and a file that has been removed needs no sync.
      if (Files.isRegularFile(path)) {
        throw e;
      }
    }
  }

  /** Syncs a new file, and its name in its folder. */
  default void syncWithName(Path file) throws IOException {
    sync(file);
    sync(Objects.requireNonNull(file.toAbsolutePath().getParent()));
  }

  /**
   * Writes a scratch file and renames it, so that the target is whole or as it was.
   *
   * @param beforeRename is called when the scratch file is complete, and may throw to keep the
   *     target
   */
  default void replace(Path target, Path scratch, Contents contents, IORunnable beforeRename)
      throws IOException {
    try {
      try (OutputStream out = new BufferedOutputStream(open(scratch))) {
        contents.writeTo(out);
      }
      beforeRename.run();
      rename(scratch, target);
    } catch (UncheckedIOException e) {
      Files.deleteIfExists(scratch);
      throw e.getCause();
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(scratch);
      throw e;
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
