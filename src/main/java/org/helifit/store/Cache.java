package org.helifit.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.helifit.study.input.Digests;
import org.jspecify.annotations.Nullable;

/**
 * Bases and denominators that runs share, filed under a hash of all that they depend on, the code
 * included. Any number of processes may use it at once, and it may be deleted at any time.
 *
 * @param folder null for no cache
 */
public record Cache(@Nullable Path folder) {
  public static final Cache NONE = new Cache(null);

  private static final long MOST_BYTES = 1L << 30;

  /** HELIFIT_CACHE, where "none" turns it off; or else helifit in the user's cache folder. */
  public static Cache ofUser() {
    String own = environment("HELIFIT_CACHE", "");
    if (!own.isEmpty()) {
      return own.equals("none") ? NONE : new Cache(Path.of(own));
    }
    String home = environment("HOME", System.getProperty("user.home"));
    return new Cache(Path.of(environment("XDG_CACHE_HOME", home + "/.cache"), "helifit"));
  }

  private static String environment(String name, String fallback) {
    String value = System.getenv(name);
    return value == null || value.isEmpty() ? fallback : value;
  }

  public Optional<byte[]> read(String key) {
    return folder == null
        ? Optional.empty()
        : Sealed.read(folder.resolve(digest(key) + ".bin"), digest(key));
  }

  public void write(String key, byte[] payload) throws IOException {
    if (folder != null) {
      Disk.createFolder(folder);
      Path scratch =
          folder.resolve(
              digest(key)
                  + "-"
                  + ProcessHandle.current().pid()
                  + "-"
                  + System.nanoTime()
                  + ".part");
      Disk.REAL.replace(
          folder.resolve(digest(key) + ".bin"),
          scratch,
          Sealed.contents(digest(key), payload),
          () -> {});
    }
  }

  /** Removes its own oldest entries beyond a gigabyte. */
  public void prune() throws IOException {
    File[] entries =
        folder == null
            ? null
            : folder
                .toFile()
                .listFiles(
                    (parent, name) -> name.matches("\\p{XDigit}{64}(\\.bin|[-\\d]+\\.part)"));
    long excess =
        entries == null ? 0 : Arrays.stream(entries).mapToLong(File::length).sum() - MOST_BYTES;
    if (entries != null && excess > 0) {
      Arrays.sort(entries, Comparator.comparingLong(File::lastModified));
      for (int i = 0; i < entries.length && excess > 0; i++) {
        if (isOwn(entries[i])) {
          excess -= entries[i].length();
          Files.deleteIfExists(entries[i].toPath());
        }
      }
    }
  }

  /** Other programs name their files by hashes too, and may share the folder. */
  private static boolean isOwn(File entry) throws IOException {
    try {
      return entry.length() == 0 || Overwriting.isSigned(entry.toPath(), Sealed.SIGNATURE);
    } catch (NoSuchFileException prunedByAnother) {
      return false;
    }
  }

  private static String digest(String key) {
    return Digests.of(Build.CODE + "\n" + key);
  }
}
