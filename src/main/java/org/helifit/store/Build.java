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

  /**
   * Equal for builds of the same sources, whatever the machine, the JDK or the state of git: it is
   * the hash that pom.xml takes of them. A build without that hash equals only its own copies.
   */
  public static final String CODE =
      property("sources").equals("unknown")
          ? CURRENT.version + " " + CURRENT.commit + " " + property("built")
          : property("sources");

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
