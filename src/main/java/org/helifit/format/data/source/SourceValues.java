package org.helifit.format.data.source;

import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.helifit.error.InputException;
import org.helifit.error.Suggestions;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Numbers;

/** Reads the values in an entry of {@code data.sets}, with errors that name their place. */
final class SourceValues {
  private SourceValues() {}

  static int oneOf(String given, List<String> known, ConfigValue place, String what) {
    if (!known.contains(given)) {
      throw refusal(
          place,
          "unknown " + what + " " + DecodedText.quote(given) + Suggestions.nearest(given, known));
    }
    return known.indexOf(given);
  }

  static String text(ConfigValue value) {
    if (value.valueType() == ConfigValueType.STRING
        || value.valueType() == ConfigValueType.NUMBER) {
      // This gives a number as it was typed.
      String text = value.atKey("text").getString("text");
      if (!DecodedText.tidy(text).isEmpty()) {
        return text;
      }
    }
    throw refusal(value, "expected a name or a number; put quotes around a name with . : or ,");
  }

  static String label(ConfigValue value) {
    return DecodedText.tidy(text(value));
  }

  static double number(ConfigValue value) {
    String text = label(value);
    double number = text.contains(",") ? Double.NaN : Numbers.valueOf(text);
    if (!Double.isFinite(number)) {
      throw refusal(value, DecodedText.quote(text) + " is not a number");
    }
    return number;
  }

  static double fraction(ConfigValue percent) {
    if (number(percent) < 0) {
      throw refusal(percent, "norm-percent cannot be negative");
    }
    return new Numbers("").percent(label(percent), 1, "");
  }

  static Path path(ConfigValue value) {
    try {
      return Path.of(text(value));
    } catch (InvalidPathException e) {
      throw refusal(
          value, DecodedText.quote(text(value)) + " is not a path here: " + e.getReason());
    }
  }

  static Charset charset(ConfigValue value) {
    try {
      return Charset.forName(text(value));
    } catch (IllegalArgumentException e) {
      throw refusal(
          value,
          "unknown encoding " + DecodedText.quote(text(value)) + "; use a name like windows-1251");
    }
  }

  static InputException refusal(ConfigValue place, String cause) {
    return new InputException(place.origin().description() + ": data.sets: " + cause);
  }
}
