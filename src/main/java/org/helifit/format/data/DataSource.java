package org.helifit.format.data;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.helifit.error.InputException;
import org.helifit.error.Suggestions;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Numbers;
import org.helifit.process.Hadron;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the card's {@code data.sets}: the word {@code builtin}, a path, or an object with a
 * path and what the file does not say itself. docs/formats.md lists the keys.
 */
public final class DataSource {
  /** The entry that stands for the built-in data. */
  public static final String BUILTIN = "builtin";

  private static final List<String> KEYS =
      List.of(
          ("path id experiment observable target hadron x q2 z beam-energy table columns errors"
                  + " norm-percent correlations encoding")
              .split(" "));

  private final ConfigValue entry;
  private final Map<String, ConfigValue> keys;

  /** Null for the built-in data. */
  final @Nullable Path path;

  final @Nullable Path correlations;
  final @Nullable String id;
  final @Nullable String experiment;
  final @Nullable Charset encoding;
  final Subject subject;
  final List<String> tables;
  final double scale;

  /** The kinematics that the card gives for every point. */
  final Map<Field, Double> fixed = new EnumMap<>(Field.class);

  final Map<Field, String> columns = new EnumMap<>(Field.class);
  final Map<String, ErrorKind> errors = new TreeMap<>();

  private DataSource(ConfigValue entry) {
    this.entry = entry;
    keys = entry instanceof ConfigObject object ? new TreeMap<>(object) : Map.of("path", entry);
    keys.forEach((key, value) -> oneOf(key, KEYS, value, "key"));
    if (!keys.containsKey("path")) {
      throw refusal(entry, "a data source needs a path, as in { path = \"table.csv\" }");
    }
    path = BUILTIN.equals(entry.unwrapped()) ? null : optional("path", DataSource::path);
    correlations = optional("correlations", DataSource::path);
    id = optional("id", DataSource::label);
    experiment = optional("experiment", DataSource::label);
    encoding = optional("encoding", DataSource::charset);
    Hadron hadron = named("hadron", Subject::hadron, Subject.HADRONS);
    subject =
        new Subject(
            named("observable", name -> Subject.named(name).observable(), Subject.OBSERVABLES),
            named("target", Subject::target, Subject.TARGETS),
            hadron,
            hadron != null);
    tables = elements("table").stream().map(DataSource::label).toList();
    ConfigValue norm = keys.get("norm-percent");
    scale = norm == null ? 0 : fraction(norm);
    readKinematics();
    readMappings();
  }

  /**
   * Checks an entry without opening its files. Relative paths are taken as they stand.
   *
   * @throws InputException with the entry's place in the card
   */
  public static DataSource from(ConfigValue entry) {
    return new DataSource(entry);
  }

  private void readKinematics() {
    for (Field field : List.of(Field.X, Field.Q2, Field.BEAM_ENERGY)) {
      ConfigValue value = keys.get(field.cardKey());
      if (value != null) {
        fixed.put(field, number(value));
        if (number(value) <= 0 || field == Field.X && number(value) >= 1) {
          String range = field == Field.X ? "between 0 and 1" : "positive";
          throw refusal(value, field.cardKey() + " must be " + range);
        }
      }
    }
    ConfigValue z = keys.get("z");
    if (z != null) {
      double[] ends = elements("z").stream().mapToDouble(DataSource::number).toArray();
      if (ends.length < 1 || ends.length > 2 || !isZRange(ends[0], ends[ends.length - 1])) {
        throw refusal(z, "z must be a mean or a range [low, high], above 0 and up to 1");
      }
      fixed.put(Field.Z_MIN, ends[0]);
      fixed.put(Field.Z_MAX, ends[ends.length - 1]);
    }
  }

  static boolean isZRange(double low, double high) {
    return 0 < low && low <= high && high <= 1 && low < 1;
  }

  private void readMappings() {
    List<String> fields = Arrays.stream(Field.values()).map(Field::cardKey).toList();
    members("columns")
        .forEach(
            (key, value) ->
                columns.put(Field.values()[oneOf(key, fields, value, "column")], label(value)));
    List<String> kinds = Arrays.stream(ErrorKind.values()).map(ErrorKind::label).toList();
    members("errors")
        .forEach(
            (key, value) -> {
              String kind = label(value).toLowerCase(Locale.ROOT);
              errors.put(key, ErrorKind.values()[oneOf(kind, kinds, value, "kind of error")]);
            });
  }

  private Map<String, ConfigValue> members(String key) {
    ConfigValue value = keys.get(key);
    if (value != null && !(value instanceof ConfigObject)) {
      throw refusal(value, key + " must be an object, as in " + key + " { name = ... }");
    }
    return value instanceof ConfigObject object ? new TreeMap<>(object) : Map.of();
  }

  private List<ConfigValue> elements(String key) {
    ConfigValue value = keys.get(key);
    if (value == null) {
      return List.of();
    }
    return value instanceof ConfigList list ? list : List.of(value);
  }

  private <T> @Nullable T optional(String key, Function<ConfigValue, T> reader) {
    ConfigValue value = keys.get(key);
    return value == null ? null : reader.apply(value);
  }

  private <T> @Nullable T named(
      String key, Function<String, @Nullable T> reader, List<String> known) {
    ConfigValue value = keys.get(key);
    if (value == null) {
      return null;
    }
    T result = reader.apply(text(value));
    if (result == null) {
      throw refusal(value, unknown(key, text(value), known));
    }
    return result;
  }

  static String unknown(String what, String given, Collection<String> known) {
    return "unknown "
        + what
        + " "
        + DecodedText.quote(given)
        + "; use one of "
        + String.join(", ", known);
  }

  private static int oneOf(String given, List<String> known, ConfigValue place, String what) {
    if (!known.contains(given)) {
      throw refusal(
          place,
          "unknown " + what + " " + DecodedText.quote(given) + Suggestions.nearest(given, known));
    }
    return known.indexOf(given);
  }

  private static String text(ConfigValue value) {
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

  private static String label(ConfigValue value) {
    return DecodedText.tidy(text(value));
  }

  private static double number(ConfigValue value) {
    String text = label(value);
    double number = text.contains(",") ? Double.NaN : Numbers.valueOf(text);
    if (!Double.isFinite(number)) {
      throw refusal(value, DecodedText.quote(text) + " is not a number");
    }
    return number;
  }

  private static double fraction(ConfigValue percent) {
    if (number(percent) < 0) {
      throw refusal(percent, "norm-percent cannot be negative");
    }
    return new Numbers("").percent(label(percent), 1, "");
  }

  private static Path path(ConfigValue value) {
    try {
      return Path.of(text(value));
    } catch (InvalidPathException e) {
      throw refusal(
          value, DecodedText.quote(text(value)) + " is not a path here: " + e.getReason());
    }
  }

  private static Charset charset(ConfigValue value) {
    try {
      return Charset.forName(text(value));
    } catch (IllegalArgumentException e) {
      throw refusal(
          value,
          "unknown encoding " + DecodedText.quote(text(value)) + "; use a name like windows-1251");
    }
  }

  private static InputException refusal(ConfigValue place, String cause) {
    return new InputException(place.origin().description() + ": data.sets: " + cause);
  }

  /** The remedy for something that the file does not say: this entry with further keys. */
  String remedy(String further) {
    String name = String.valueOf(path).replace("\\", "\\\\").replace("\"", "\\\"");
    return keys.size() > 1
        ? "in the card add " + further + " to its entry in data.sets"
        : "in the card write data.sets = [{ path = \"" + name + "\", " + further + " }]";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DataSource source && entry.equals(source.entry);
  }

  @Override
  public int hashCode() {
    return entry.hashCode();
  }

  @Override
  public String toString() {
    return path == null ? BUILTIN : path.toString();
  }
}
