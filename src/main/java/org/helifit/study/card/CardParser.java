package org.helifit.study.card;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigValueFactory;
import java.io.File;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.helifit.error.InputException;
import org.helifit.format.table.Content;
import org.helifit.format.table.DecodedText;

/** Parses the text of cards. A card may include other files, but nothing from a network. */
final class CardParser {
  private static final int MOST_CHARACTERS = 4 << 20;
  private static final int MOST_INCLUDES = 100;

  private int includes;

  Config file(Path path) {
    String name = path.toAbsolutePath().toString();
    if (Files.isDirectory(path)) {
      throw new InputException(name + ": a folder, not a run card");
    }
    return text(DecodedText.decode(Content.read(path), null).content(), name);
  }

  /** The name of the source is its path, if it has one. */
  Config text(String text, String source) {
    if (text.length() > MOST_CHARACTERS) {
      throw new InputException(source + ": too large for a run card, whose limit is 4 MB");
    }
    ConfigParseOptions options =
        ConfigParseOptions.defaults()
            .setSyntax(ConfigSyntax.CONF)
            .setOriginDescription(source)
            .setIncluder(new Includer(source));
    return guarded(
        source,
        () ->
            ConfigFactory.parseString(
                Shorthands.speltOut(text.replace("\r\n", "\n").replace('\r', '\n')), options));
  }

  /**
   * KEY=VALUE. A plain value is taken as it stands, since paths hold HOCON's special characters.
   */
  Config assignment(String assignment) {
    String source = Origins.SET + assignment;
    String[] parts = assignment.split("=", 2);
    if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
      throw new InputException(source + ": expected KEY=VALUE, such as fit.replicas=1000");
    }
    String value = parts[1].strip();
    boolean hocon =
        "[{\"".indexOf(value.charAt(0)) >= 0 || value.contains("${") || value.equals("null");
    String literal = ConfigValueFactory.fromAnyRef(value).render();
    return text(parts[0] + "=" + (hocon ? value : literal), source);
  }

  /** Runs a step of the HOCON library, whose failures are all the card's. */
  static <T> T guarded(String source, Supplier<T> step) {
    try {
      return step.get();
    } catch (ConfigException e) {
      String message = String.valueOf(e.getMessage());
      if (e.origin() == null) {
        throw new InputException(source + ": " + message, e);
      }
      String cause =
          message.substring(Math.min(message.length(), e.origin().description().length() + 2));
      throw new InputException(
          Origins.place(e.origin())
              + cause.replaceFirst(
                  " \\(if you intended.*", "; text with special characters needs double quotes"),
          e);
    } catch (StackOverflowError e) {
      throw new InputException(source + ": nested too deeply for a run card", e);
    }
  }

  private final class Includer
      implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
    private final String source;

    Includer(String source) {
      this.source = source;
    }

    @Override
    public ConfigIncluder withFallback(ConfigIncluder fallback) {
      return this;
    }

    @Override
    public ConfigObject include(ConfigIncludeContext context, String name) {
      if (name.matches("[A-Za-z][A-Za-z0-9+.-]+:.*")) {
        throw refusal(name);
      }
      if (++includes > MOST_INCLUDES) {
        throw new InputException(
            source + ": more than " + MOST_INCLUDES + " includes; does a card include itself?");
      }
      try {
        Path path =
            source.startsWith(Origins.SET) ? Path.of(name) : Path.of(source).resolveSibling(name);
        Path withExtension = Path.of(path + ".conf");
        return file(!Files.exists(path) && Files.exists(withExtension) ? withExtension : path)
            .root();
      } catch (InvalidPathException e) {
        throw new InputException(
            source + ": the included '" + name + "' is no path on this system", e);
      }
    }

    @Override
    public ConfigObject includeFile(ConfigIncludeContext context, File file) {
      return include(context, file.getPath());
    }

    @Override
    public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
      throw refusal(url.toString());
    }

    @Override
    public ConfigObject includeResources(ConfigIncludeContext context, String resource) {
      throw refusal(resource);
    }

    private InputException refusal(String what) {
      return new InputException(
          "%s: a card can include only local files, not a URL or resource such as '%s'"
              .formatted(source, what));
    }
  }
}
