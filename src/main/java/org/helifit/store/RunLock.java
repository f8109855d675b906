package org.helifit.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.helifit.error.InputException;
import org.jspecify.annotations.Nullable;

/** The operating system's lock on a run directory. It ends with its process, however that ends. */
final class RunLock implements AutoCloseable {
  /** Closing any channel to a file drops the process's lock on it, so none is opened twice. */
  private static final Set<Path> HELD_HERE = new HashSet<>();

  /** A look by {@code helifit status} holds the lock for a moment. */
  private static final int TRIES = 10;

  private final Path file;
  private final FileChannel channel;
  private final @Nullable Object inode;

  private RunLock(Path file, FileChannel channel) throws IOException {
    this.file = file;
    this.channel = channel;
    inode = inode(file);
  }

  private static @Nullable Object inode(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
  }

  /** False once the file has been deleted or replaced: its lock then keeps nobody out. */
  boolean guards() throws IOException {
    try {
      return Objects.equals(inode, inode(file));
    } catch (NoSuchFileException deleted) {
      return false;
    }
  }

  static synchronized RunLock acquire(Layout layout) throws IOException {
    Path file = layout.store().toRealPath().resolve(layout.lock().getFileName());
    if (!HELD_HERE.contains(file)) {
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        for (int i = 0; i < TRIES; i++) {
          if (channel.tryLock() != null) {
            RunLock lock = new RunLock(file, channel);
            HELD_HERE.add(file);
            return lock;
          }
          LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
      } catch (IOException e) {
        throw new InputException(
            "%s: its file system gives no locks (%s); choose another --out, or mount it with locking"
                .formatted(layout.root(), e.getMessage()),
            e);
      } finally {
        if (!HELD_HERE.contains(file)) {
          channel.close();
        }
      }
    }
    throw new InputException(
        layout.root()
            + " is locked: another helifit process is running in it; wait for that, or choose another --out");
  }

  static synchronized boolean isHeld(Layout layout) {
    try {
      if (!Files.exists(layout.lock()) || HELD_HERE.contains(layout.lock().toRealPath())) {
        return Files.exists(layout.lock());
      }
      try (FileChannel channel = FileChannel.open(layout.lock(), StandardOpenOption.READ)) {
        return channel.tryLock(0, Long.MAX_VALUE, true) == null;
      }
    } catch (IOException e) {
      throw new InputException(
          layout.lock() + ": cannot tell whether a run is active (" + e + ")", e);
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (RunLock.class) {
      if (channel.isOpen()) {
        HELD_HERE.remove(file);
        channel.close();
      }
    }
  }
}
