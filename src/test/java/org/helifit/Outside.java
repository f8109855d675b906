package org.helifit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Other people's data files, which tests may read but the project may not hold. */
public final class Outside {
  private static final Path ROOT = Path.of("../shared/outside").toAbsolutePath().normalize();

  private static final Set<String> REPORTED = ConcurrentHashMap.newKeySet();

  private Outside() {}

  /** A file or folder there; skips the calling test if there are none. */
  public static Path path(String relative) {
    require(Files.isDirectory(ROOT), "../shared/outside is absent");
    return ROOT.resolve(relative);
  }

  /**
   * Skips the calling test where something is lacking, and prints each reason once. With CI=true
   * the test fails instead.
   */
  public static void require(boolean present, String lack) {
    if (!present) {
      assertFalse("true".equals(System.getenv("CI")), lack);
      if (REPORTED.add(lack)) {
        System.err.println("Some tests are skipped: " + lack);
      }
    }
    assumeTrue(present, lack);
  }
}
