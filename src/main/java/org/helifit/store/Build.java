package org.helifit.store;

import java.io.ByteArrayInputStream;
import java.util.Properties;
import org.apache.commons.io.function.Uncheck;
import org.helifit.error.Resources;

/**
 * Which helifit this is.
 *
 * @param commit "unknown" outside a git checkout; ends in "-modified" if that had changes
 */
public record Build(String version, String commit) {
  private static final Properties PROPERTIES = load();

  public static final Build CURRENT =
      new Build(
          property("version"),
          property("commit") + (property("modified").equals("true") ? "-modified" : ""));

  /** Equal only for one and the same compilation. */
  static final String CODE = CURRENT.version + " " + CURRENT.commit + " " + property("built");

  private static Properties load() {
    Properties properties = new Properties();
    byte[] text = Resources.read(Build.class, "build.properties");
    Uncheck.run(() -> properties.load(new ByteArrayInputStream(text)));
    return properties;
  }

  /** The build leaves a placeholder for what it could not find out. */
  private static String property(String name) {
    String value = PROPERTIES.getProperty(name, "${}");
    return value.startsWith("${") ? "unknown" : value;
  }

  /** As {@code --version} shows it. */
  public String describe() {
    return version + " (" + commit.replaceFirst("^(\\p{XDigit}{12})\\p{XDigit}+", "$1") + ")";
  }
}
