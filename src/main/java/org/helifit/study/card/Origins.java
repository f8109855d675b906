package org.helifit.study.card;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.helifit.error.InputException;

/** Where a value was written: that place heads its errors and anchors its relative paths. */
final class Origins {
  static final String DEFAULTS = "defaults";
  static final String SET = "--set ";

  /** What the HOCON library calls the origin of a variable's value. */
  private static final String ENVIRONMENT = "env variables";

  private Origins() {}

  /** "file:line: ", "--set KEY=VALUE: ", or nothing for a default. */
  static String place(ConfigValue value) {
    return place(value.origin());
  }

  static String place(ConfigOrigin origin) {
    String source = source(origin);
    if (source.equals(DEFAULTS)) {
      return "";
    }
    boolean hasLine = origin.lineNumber() > 0 && !source.startsWith(SET);
    return source + (hasLine ? ":" + origin.lineNumber() : "") + ": ";
  }

  /** Of a value merged from several places, the one that took precedence. */
  private static String source(ConfigOrigin origin) {
    String source = origin.withLineNumber(-1).description();
    source = source.replace(ENVIRONMENT + ",", "").replace("," + ENVIRONMENT, "");
    return source.startsWith("merge of ")
        ? source.substring(9).split(": \\d+(-\\d+)?,", 2)[0].replaceFirst(": \\d+(-\\d+)?$", "")
        : source;
  }

  /** A value that comes from the environment alone counts as written where its holder is. */
  static ConfigValue within(ConfigValue holder, ConfigValue value) {
    return source(value.origin()).equals(ENVIRONMENT) ? value.withOrigin(holder.origin()) : value;
  }

  /** The path that a value names, relative to its card or else to the working directory. */
  static Path resolve(ConfigValue value, String path) {
    String source = source(value.origin());
    try {
      if (path.startsWith("~/")) {
        return Path.of(System.getProperty("user.home"), path.substring(2));
      }
      Path anchored =
          source.startsWith(SET) || source.equals(DEFAULTS) || source.equals(ENVIRONMENT)
              ? Path.of(path)
              : Path.of(source).resolveSibling(path);
      return withoutDots(anchored.toAbsolutePath());
    } catch (InvalidPathException e) {
      throw new InputException(
          place(value) + "'" + path + "' is no path on this system: " + e.getReason(), e);
    }
  }

  /** ".." after a symbolic link leads elsewhere than its text suggests, and then has to stay. */
  private static Path withoutDots(Path path) {
    Path clean = Objects.requireNonNull(path.getRoot());
    for (Path part : path) {
      boolean keep =
          part.toString().equals("..") && (Files.isSymbolicLink(clean) || clean.endsWith(".."));
      Path parent = clean.getParent();
      if (part.toString().equals("..") && !keep) {
        clean = parent == null ? clean : parent;
      } else if (!part.toString().equals(".")) {
        clean = clean.resolve(part);
      }
    }
    return clean;
  }

  /** An entry of a list of data sources with its paths absolute; the given words are no paths. */
  static ConfigValue anchored(ConfigValue entry, List<String> words) {
    if (entry instanceof ConfigObject object) {
      for (String key : List.of("path", "correlations")) {
        ConfigValue value = object.get(key);
        if (value != null && !(value instanceof ConfigObject)) {
          object = object.withValue(key, anchored(within(entry, value), List.of()));
        }
      }
      return object;
    }
    if (!(entry.unwrapped() instanceof String path) || path.isEmpty() || words.contains(path)) {
      return entry;
    }
    return ConfigValueFactory.fromAnyRef(resolve(entry, path).toString())
        .withOrigin(entry.origin());
  }
}
