package org.helifit.error;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The files in helifit's own jars, whose absence is a fault of the build. */
public final class Resources {
  private Resources() {}

  /** The name is relative to the owner's package, unless it begins with a slash. */
  public static byte[] read(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
