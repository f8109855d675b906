package org.helifit.format.data.source;

import static org.helifit.format.data.source.SourceValues.fraction;
import static org.helifit.format.data.source.SourceValues.label;
import static org.helifit.format.data.source.SourceValues.oneOf;
import static org.helifit.format.data.source.SourceValues.refusal;
import static org.helifit.format.data.source.SourceValues.text;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helifit.error.InputException;
import org.helifit.format.data.names.ErrorKind;
import org.helifit.format.table.DecodedText;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.Readings;
import org.helifit.process.reading.SourceKey;
import org.helifit.process.reading.Statement;
import org.helifit.process.reading.Statements;
import org.helifit.process.reading.Subject;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the card's {@code data.sets}: a word such as {@code builtin}, a path, or an object
 * with a path and what the file does not say itself. docs/formats.md lists the keys.
 */
public final class DataSource {
  /** The entries that stand for built-in data. What follows the dash is their folder in data/. */
  public static final List<String> BUILTINS =
      List.of("builtin", "builtin-world", "builtin-rhic", "builtin-jets", "builtin-lattice");

  /** Under {@code shared}, the name of the card's own scale error. */
  public static final String NORM_PERCENT = "norm-percent";

  /** Under {@code columns}, says that the file's column is not what it seems. */
  public static final String NO_COLUMN = "none";

  private static final Map<String, SourceKey> KINEMATIC_KEYS = Readings.keys();

  private static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  ("path id experiment observable target hadron table columns errors"
                          + " norm-percent shared g1-per correlations encoding")
                      .split(" ")),
              KINEMATIC_KEYS.keySet().stream())
          .toList();

  private final ConfigValue entry;
  private final Map<String, ConfigValue> keys;

  /** Null for the built-in data. */
  public final @Nullable Path path;

  public final @Nullable Path correlations;
  public final @Nullable String id;
  public final @Nullable String experiment;
  public final @Nullable Charset encoding;
  public final Subject subject;
  public final List<String> tables;
  public final double scale;

  /** Whether a nuclear g1 is that of the whole nucleus; null if the card does not say. */
  public final @Nullable Boolean perNucleus;

  private final Map<String, String> shared = new TreeMap<>();

  /** The kinematics that the card gives for every point. */
  public final Map<Field, Double> fixed = new LinkedHashMap<>();

  public final Map<Field, String> columns = new LinkedHashMap<>();
  final Map<String, ErrorKind> errors = new TreeMap<>();

  private DataSource(ConfigValue entry) {
    this.entry = entry;
    keys = entry instanceof ConfigObject object ? new TreeMap<>(object) : Map.of("path", entry);
    keys.forEach((key, value) -> oneOf(key, KEYS, value, "key"));
    if (!keys.containsKey("path")) {
      throw refusal(entry, "a data source needs a path, as in { path = \"table.csv\" }");
    }
    path =
        entry.unwrapped() instanceof String word && BUILTINS.contains(word)
            ? null
            : optional("path", SourceValues::path);
    correlations = optional("correlations", SourceValues::path);
    id = optional("id", SourceValues::label);
    experiment = optional("experiment", SourceValues::label);
    encoding = optional("encoding", SourceValues::charset);
    Subject hadron =
        named(
            "hadron",
            name -> Subject.hadron(name) == null ? null : Subject.labelled(null, name),
            Subject.HADRONS);
    subject =
        new Subject(
                named(
                    "observable",
                    name -> Readings.anyNaming().of(name).observable(),
                    Subject.OBSERVABLES),
                named("target", Subject::target, Subject.TARGETS),
                null,
                false)
            .or(hadron == null ? Subject.UNKNOWN : hadron);
    tables = elements("table").stream().map(SourceValues::label).toList();
    ConfigValue norm = keys.get(NORM_PERCENT);
    scale = norm == null ? 0 : fraction(norm);
    perNucleus =
        optional(
            "g1-per",
            value -> oneOf(label(value), List.of("nucleon", "nucleus"), value, "g1-per") == 1);
    readKinematics();
    readMappings();
    members("shared").forEach((key, value) -> shared.put(key, label(value)));
    if (shared.containsKey(NORM_PERCENT) && norm == null) {
      throw refusal(entry, "shared names norm-percent, which is not set");
    }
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
    for (SourceKey key : KINEMATIC_KEYS.values()) {
      ConfigValue value = keys.get(key.name());
      if (value == null) {
        continue;
      }
      double[] ends =
          (key.isRange() ? elements(key.name()) : List.of(value))
              .stream().mapToDouble(SourceValues::number).toArray();
      if (ends.length < 1 || ends.length > 2 || !key.valid().test(ends[0], ends[ends.length - 1])) {
        throw refusal(value, key.name() + " must be " + key.rule());
      }
      fixed.put(key.low(), ends[0]);
      fixed.put(key.high(), ends[ends.length - 1]);
    }
  }

  /** What the names of observables mean in a table that has these columns. */
  public Readings.Naming naming(List<String> names) {
    return Readings.naming(
        subject,
        field ->
            !disowns(field)
                && (columns.containsKey(field)
                    || names.stream().anyMatch(name -> field.equals(Field.named(name)))));
  }

  /** Whether a key could give this field one number for all points, as for an energy. */
  public static boolean isSingleNumber(Field field) {
    SourceKey key = KINEMATIC_KEYS.get(field.cardKey());
    return key != null && !key.isRange();
  }

  /** Whether the card says that what the file gives for this field is wrong. */
  public boolean disowns(Field field) {
    return NO_COLUMN.equals(columns.get(field));
  }

  /**
   * What a table says of itself, and what the card adds.
   *
   * @param reactions the keywords of the whole table
   */
  public Statements statements(List<Statement> ofTable, List<String> reactions) {
    List<Statement> all = new ArrayList<>(ofTable);
    ConfigValue hadron = keys.get("hadron");
    if (hadron != null) {
      all.add(Statement.property("hadron", label(hadron)));
    }
    return new Statements(
        all,
        reactions,
        columns.keySet().stream().filter(this::disowns).collect(Collectors.toSet()));
  }

  private void readMappings() {
    List<String> fields = Field.all().stream().map(Field::cardKey).toList();
    members("columns")
        .forEach(
            (key, value) ->
                columns.put(Field.all().get(oneOf(key, fields, value, "column")), label(value)));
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

  public static String unknown(String what, String given, Collection<String> known) {
    return "unknown %s %s; use one of %s"
        .formatted(what, DecodedText.quote(given), String.join(", ", known));
  }

  /** The remedy for something that the file does not say: this entry with further keys. */
  public String remedy(String further) {
    String name = String.valueOf(path).replace("\\", "\\\\").replace("\"", "\\\"");
    return keys.size() > 1
        ? "in the card add " + further + " to its entry in data.sets"
        : "in the card write data.sets = [{ path = \"" + name + "\", " + further + " }]";
  }

  /** The kind that the card gives this name. A key such as sys also covers sys_1, sys_2, .... */
  public @Nullable ErrorKind kindOf(String name) {
    ErrorKind kind = null;
    for (Map.Entry<String, ErrorKind> entry : errors.entrySet()) {
      if (means(entry.getKey(), name)) {
        return entry.getValue();
      }
      kind = covers(entry.getKey(), name) ? entry.getValue() : kind;
    }
    return kind;
  }

  /** The name under which other sets share this error, if the card gives one. */
  public @Nullable String sharedAs(String name) {
    return shared.keySet().stream()
        .filter(key -> means(key, name))
        .findFirst()
        .map(shared::get)
        .orElse(null);
  }

  /** Whether the card's word is this name, with or without its unit. */
  public static boolean means(String word, String name) {
    return word.equalsIgnoreCase(name)
        || name.endsWith("]") && word.equalsIgnoreCase(name.replaceFirst(" \\[[^\\[]*]$", ""));
  }

  private static boolean covers(String key, String name) {
    return means(key, name) || key.equalsIgnoreCase(name.replaceFirst("_\\d+$", ""));
  }

  /** Refuses a card that names an error which is not among these. */
  void requireErrorsAmong(List<String> names) {
    for (String key : shared.keySet()) {
      if (!key.equals(NORM_PERCENT) && names.stream().noneMatch(name -> means(key, name))) {
        throw new InputException(
            "%s: the card's shared names %s, but %s"
                .formatted(this, DecodedText.quote(key), DecodedText.listing(names)));
      }
    }
    for (String key : errors.keySet()) {
      if (names.stream().noneMatch(name -> covers(key, name))) {
        throw new InputException(
            "%s: the card's errors name %s, but %s"
                .formatted(this, DecodedText.quote(key), DecodedText.listing(names)));
      }
    }
  }

  /** The remedy for errors whose kind only the user knows. */
  public String askForKind(String name) {
    return "cannot tell how the error "
        + DecodedText.quote(name)
        + " enters; "
        + remedy("errors { \"" + name + "\" = uncorrelated }")
        + " if it adds to the others, or else statistical, correlated, scale or ignored";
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
    return String.valueOf(path == null ? entry.unwrapped() : path);
  }
}
