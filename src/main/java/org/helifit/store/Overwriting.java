package org.helifit.store;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import org.helifit.error.InputException;

/**
 * The one rule for every file that helifit writes outside its store and its cache: it replaces only
 * what it wrote itself, or what the new contents still hold. Any other file is the user's.
 */
public final class Overwriting {
  /** The signature of a kind of file that has none. */
  public static final byte[] UNSIGNED = new byte[0];

  private Overwriting() {}

  /**
   * Lets a file pass that no journal lists as helifit's.
   *
   * @param next a file with the contents that are to replace the target
   * @param signature the bytes with which every file of this kind begins, and no other
   * @throws InputException if something of the user's is in the way
   */
  public static void requireHarmless(Path target, Path next, byte[] signature, String remedy)
      throws IOException {
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
        && !isSigned(target, signature)
        && !isRemnant(target, next)) {
      throw refusal(target, remedy);
    }
  }

  static InputException refusal(Path file, String remedy) {
    return new InputException(
        file + " exists, and helifit has no record of having written it; " + remedy);
  }

  static boolean isSigned(Path file, byte[] signature) throws IOException {
    if (signature.length == 0 || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(signature.length), signature);
    }
  }

  /**
   * Whether it is what a power cut leaves of the new file: its beginning, with zeros in any gaps.
   */
  private static boolean isRemnant(Path file, Path next) throws IOException {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        || Files.size(file) > Files.size(next)) {
      return false;
    }
    try (InputStream old = new BufferedInputStream(Files.newInputStream(file));
        InputStream fresh = new BufferedInputStream(Files.newInputStream(next))) {
      for (int value = old.read(); value >= 0; value = old.read()) {
        if (value != fresh.read() && value != 0) {
          return false;
        }
      }
      return true;
    }
  }

  static byte[] firstLine(Path file) throws IOException {
    try (BufferedReader lines = Files.newBufferedReader(file)) {
      return (lines.readLine() + "\n").getBytes(StandardCharsets.UTF_8);
    }
  }
}
