package org.helifit.format.lhapdf;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.helifit.error.InputException;
import org.helifit.format.table.DecodedText;

/** The YAML entries of a set's .info file or of a member's header. Aliases are not expanded. */
final class Metadata {
  private static final YAMLFactory YAML = new YAMLFactory();
  private static final int MOST_CHARACTERS = 1 << 20;

  private record Entry(List<String> values, Path file, int line) {}

  private final Path file;
  private final Map<String, Entry> entries;

  private Metadata(Path file, Map<String, Entry> entries) {
    this.file = file;
    this.entries = entries;
  }

  static Metadata info(LineReader lines) {
    return read(lines, false);
  }

  /** Reads a member's header, with the separator that ends it. */
  static Metadata header(LineReader lines) {
    return read(lines, true);
  }

  Metadata overriddenBy(Metadata member) {
    Map<String, Entry> merged = new HashMap<>(entries);
    merged.putAll(member.entries);
    return new Metadata(file, merged);
  }

  boolean has(String key) {
    return entries.containsKey(key);
  }

  String text(String key, String fallback) {
    return has(key) ? String.join(", ", entry(key).values) : fallback;
  }

  /** A keyword, in lower case. */
  String word(String key, String fallback) {
    return text(key, fallback).toLowerCase(Locale.ROOT);
  }

  double[] numbers(String key) {
    List<String> values = entry(key).values;
    double[] numbers = new double[values.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = GridNumbers.parse(values.get(i));
      if (Double.isNaN(numbers[i])) {
        throw error(key, "has " + DecodedText.quote(values.get(i)) + ", which is not a number");
      }
    }
    return numbers;
  }

  double positive(String key) {
    double[] numbers = numbers(key);
    if (numbers.length != 1 || numbers[0] <= 0) {
      throw error(key, "must be one positive number");
    }
    return numbers[0];
  }

  int integer(String key, int fallback, int least, int most) {
    double value = has(key) ? GridNumbers.parse(text(key, "")) : fallback;
    if (value != (int) value || value < least || value > most) {
      throw error(key, "must be a whole number from " + least + " to " + most);
    }
    return (int) value;
  }

  InputException error(String key, String cause) {
    Entry entry = entry(key);
    return InputException.at(entry.file, entry.line, key + " " + cause);
  }

  /** The error for a keyword that has none of the supported values. */
  InputException unsupported(String key, String supported) {
    return error(key, DecodedText.quote(text(key, "")) + " is not supported; use " + supported);
  }

  private Entry entry(String key) {
    Entry entry = entries.get(key);
    if (entry == null) {
      throw new InputException(file + ": the entry " + key + " is missing; add it");
    }
    return entry;
  }

  private static Metadata read(LineReader lines, boolean header) {
    StringBuilder text = new StringBuilder();
    String line = lines.next();
    for (; line != null && !(header && LineReader.isSeparator(line)); line = lines.next()) {
      // YAML forbids tabs in places where files have them.
      text.append(LineReader.isSeparator(line) ? "" : line.replace('\t', ' ')).append('\n');
      if (text.length() > MOST_CHARACTERS) {
        throw lines.error("the entries exceed the limit of 1 MB; is a line '---' missing?");
      }
    }
    if (header && line == null) {
      throw lines.truncated("before the line '---' that ends its header");
    }
    return new Metadata(lines.file(), parse(text.toString(), lines.file()));
  }

  private static Map<String, Entry> parse(String text, Path file) {
    Map<String, Entry> entries = new HashMap<>();
    int line = 1;
    JsonToken first;
    try (JsonParser parser = YAML.createParser(text)) {
      first = parser.nextToken();
      while (first == JsonToken.START_OBJECT && parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        line = parser.currentTokenLocation().getLineNr();
        List<String> values = values(parser);
        if (!values.isEmpty()) {
          entries.put(key, new Entry(values, file, line));
        }
      }
    } catch (IOException | RuntimeException e) {
      // The YAML scanner also lets unchecked exceptions out, for a bad escape for instance.
      if (e instanceof JsonProcessingException syntax && syntax.getLocation() != null) {
        line = Math.max(line, syntax.getLocation().getLineNr());
      }
      throw InputException.at(
          file, line, "not valid YAML here or just below; check quotes, brackets and indentation");
    }
    if (first != null && first != JsonToken.START_OBJECT) {
      throw InputException.at(file, 1, "expected entries of the form 'Key: value'");
    }
    return entries;
  }

  /** The scalars of the next value, however they are nested. */
  private static List<String> values(JsonParser parser) throws IOException {
    List<String> values = new ArrayList<>();
    int depth = 0;
    do {
      JsonToken token = parser.nextToken();
      if (token == null) {
        break;
      } else if (token.isStructStart()) {
        depth++;
      } else if (token.isStructEnd()) {
        depth--;
      } else if (token != JsonToken.VALUE_NULL && !parser.getText().isBlank()) {
        values.add(parser.getText().strip());
      }
    } while (depth > 0);
    return values;
  }
}
