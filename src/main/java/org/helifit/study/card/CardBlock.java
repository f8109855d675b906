package org.helifit.study.card;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.helifit.error.InputException;
import org.helifit.error.Suggestions;
import org.helifit.model.Widths;
import org.helifit.numerics.Range;
import org.helifit.numerics.Vectors;
import org.helifit.smallx.equations.Variables;
import org.jspecify.annotations.Nullable;

/**
 * A block of the card. It checks each value that it is asked for, and records it in one spelling.
 */
final class CardBlock {
  /** What a number must satisfy, and how a message says so. */
  record Rule(DoublePredicate holds, String wording) {
    static final Rule ANY = new Rule(value -> true, "finite");
    static final Rule POSITIVE = new Rule(value -> value > 0, "above 0");
    static final Rule NOT_NEGATIVE = new Rule(value -> value >= 0, "0 or more");
    static final Rule FRACTION = new Rule(value -> value > 0 && value <= 1, "in (0, 1]");
    static final Rule BJORKEN =
        new Rule(x -> x >= Variables.LEAST_X && x <= 1, "in (0, 1], and 1e-30 or more");

    static Rule between(double least, double most) {
      return new Rule(
          value -> value >= least && value <= most,
          "between " + Settings.spell(least) + " and " + Settings.spell(most));
    }
  }

  /** Three lists of this length give 1728 nodes, each of which takes about a millisecond. */
  private static final int MOST_WIDTHS = 12;

  private final ConfigObject object;
  private final String prefix;
  private final Map<String, String> recorded;

  CardBlock(ConfigObject object, String prefix, Map<String, String> recorded) {
    this.object = object;
    this.prefix = prefix;
    this.recorded = recorded;
  }

  /** A block that may hold these keys; with none given, it may hold any. */
  CardBlock section(String key, String... allowed) {
    if (!(value(key) instanceof ConfigObject inner)) {
      throw error("must be a block in braces", key);
    }
    CardBlock section = new CardBlock(inner, path(key) + ".", recorded);
    if (allowed.length > 0) {
      section.allow(List.of(allowed));
    }
    return section;
  }

  void allow(Collection<String> allowed) {
    for (String key : object.keySet().stream().sorted().toList()) {
      if (!allowed.contains(key)) {
        ConfigValue value = value(object, key);
        String shown = path(key);
        while (value instanceof ConfigObject inner && inner.size() == 1) {
          String next = inner.keySet().iterator().next();
          shown += "." + next;
          value = value(inner, next);
        }
        throw new InputException(
            Origins.place(value) + "unknown key '" + shown + "'" + hint(key, shown, allowed));
      }
    }
  }

  /** A key in the wrong block is as likely as one that is misspelt. */
  private String hint(String key, String shown, Collection<String> allowed) {
    String ending = "." + shown.substring(shown.lastIndexOf('.') + 1);
    List<String> elsewhere =
        DefaultCard.CONFIG.entrySet().stream()
            .map(Map.Entry::getKey)
            .sorted()
            .filter(known -> known.endsWith(ending))
            .toList();
    return elsewhere.isEmpty()
            || prefix.startsWith("fit.prior")
            || prefix.startsWith("fit.constraints")
        ? Suggestions.nearest(path(key), allowed.stream().map(this::path).toList())
        : Suggestions.nearest(shown, elsewhere);
  }

  /** This block, with these values for the keys that it does not mention. */
  CardBlock over(ConfigObject defaults) {
    return new CardBlock(
        object.withFallback(defaults).withOrigin(object.origin()), prefix, recorded);
  }

  /** This block for reading a value that its reader records as a whole. */
  CardBlock unrecorded() {
    return new CardBlock(object, prefix, new HashMap<>());
  }

  /** The keys that have a value, sorted. */
  List<String> keys() {
    return object.keySet().stream().filter(this::has).sorted().toList();
  }

  /** Null removes a key, and a block whose keys are all removed. */
  boolean has(String key) {
    return present(object.get(key));
  }

  private static boolean present(@Nullable ConfigValue value) {
    if (value instanceof ConfigObject inner && !inner.isEmpty()) {
      return inner.values().stream().anyMatch(CardBlock::present);
    }
    return value != null && value.valueType() != ConfigValueType.NULL;
  }

  ConfigValue value(String key) {
    ConfigValue value = object.get(key);
    if (value == null || value.valueType() == ConfigValueType.NULL) {
      throw new InputException(
          Origins.place(value == null ? object : value) + path(key) + " is missing");
    }
    return Origins.within(object, value);
  }

  private static ConfigValue value(ConfigObject block, String key) {
    return Objects.requireNonNull(block.get(key));
  }

  /** Whether the value is this word, which stands in for a number or a name. */
  boolean is(String key, String word) {
    boolean matches = word.equals(value(key).unwrapped());
    if (matches) {
      record(key, word);
    }
    return matches;
  }

  double number(String key, Rule rule) {
    double number = number(key, value(key), rule);
    record(key, Settings.spell(number));
    return number;
  }

  long integer(String key, long least, long most) {
    BigDecimal number = decimal(key, value(key));
    if (number.compareTo(BigDecimal.valueOf(least)) < 0
        || number.compareTo(BigDecimal.valueOf(most)) > 0
        || number.stripTrailingZeros().scale() > 0) {
      throw error(
          "must be a whole number from " + least + " to " + most + ", not " + text(key, value(key)),
          key);
    }
    record(key, Long.toString(number.longValue()));
    return number.longValue();
  }

  double[] numbers(String key, Rule rule) {
    double[] numbers = Vectors.of(elements(key), value -> number(key, value, rule));
    record(key, Settings.list(Arrays.stream(numbers).mapToObj(Settings::spell).toList()));
    return numbers;
  }

  double[] pair(String key, Rule rule) {
    if (elements(key).size() != 2) {
      throw error("must be two numbers in brackets, such as [0.01, 0.1]", key);
    }
    return numbers(key, rule);
  }

  Range range(String key, Rule rule) {
    double[] ends = pair(key, rule);
    if (ends[0] >= ends[1]) {
      throw error("must be [lower, upper] with lower below upper", key);
    }
    return new Range(ends[0], ends[1]);
  }

  boolean flag(String key) {
    String word = text(key, value(key)).toLowerCase(Locale.ROOT);
    if (!List.of("true", "yes", "on", "false", "no", "off").contains(word)) {
      throw error("must be true or false, not '" + word + "'", key);
    }
    boolean flag = List.of("true", "yes", "on").contains(word);
    record(key, Boolean.toString(flag));
    return flag;
  }

  Duration duration(String key) {
    try {
      Duration duration = value(key).atKey("it").getDuration("it");
      if (duration.toMillis() < 1 || duration.toDays() > 100) {
        throw error("must lie between 1ms and 100d", key);
      }
      record(key, Settings.spell(duration.toMillis() / 1000.0) + "s");
      return duration;
    } catch (ConfigException e) {
      throw error("must be a duration, such as 90s or 30m", key);
    }
  }

  String text(String key) {
    String text = text(key, value(key));
    record(key, Settings.spell(text));
    return text;
  }

  List<String> texts(String key) {
    List<String> texts = elements(key).stream().map(value -> text(key, value)).toList();
    record(key, Settings.list(texts.stream().map(Settings::spell).toList()));
    return texts;
  }

  <E> E choice(String key, List<E> options, Function<E, String> label) {
    return option(key, text(key), options, label);
  }

  <E> List<E> choices(String key, List<E> options, Function<E, String> label) {
    return texts(key).stream().distinct().map(text -> option(key, text, options, label)).toList();
  }

  /** The label of a constant: DATA_SETS is data-sets. */
  static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private <E> E option(String key, String text, List<E> options, Function<E, String> label) {
    List<String> labels = options.stream().map(label).toList();
    if (!labels.contains(text)) {
      throw error(
          "must be one of %s, not '%s'%s"
              .formatted(String.join(", ", labels), text, Suggestions.nearest(text, labels)),
          key);
    }
    return options.get(labels.indexOf(text));
  }

  /** A single value counts as a list of one. */
  List<ConfigValue> elements(String key) {
    return value(key) instanceof ConfigList list
        ? list.stream().map(element -> Origins.within(list, element)).toList()
        : List.of(value(key));
  }

  /** Records a value under a path of several keys, which is spelt already. */
  void recordPath(String path, String spelt) {
    recorded.put(prefix + path, spelt);
  }

  /** The block as overrides, without the keys that are set to null. */
  Config withoutRemoved() {
    Config kept = ConfigFactory.empty();
    for (Map.Entry<String, ConfigValue> entry : object.toConfig().entrySet()) {
      kept = kept.withValue(entry.getKey(), entry.getValue());
    }
    return kept;
  }

  /** One number, or a list of different ones whose ends are at most a factor of 1000 apart. */
  Widths widths(String key, Rule rule) {
    double[] values = Arrays.stream(unrecorded().numbers(key, rule)).sorted().toArray();
    if (values.length == 0
        || values.length > MOST_WIDTHS
        || Arrays.stream(values).distinct().count() < values.length) {
      throw error("must be a number, or a list of up to " + MOST_WIDTHS + " different ones", key);
    }
    if (values.length > 1 && !(values[values.length - 1] <= 1000 * values[0])) {
      throw error(
          "must have values above 0 and within a factor of 1000, or else a single value", key);
    }
    List<String> spelt = Arrays.stream(values).mapToObj(Settings::spell).toList();
    record(key, values.length == 1 ? spelt.get(0) : Settings.list(spelt));
    return new Widths(Arrays.stream(values).boxed().toList());
  }

  void record(String key, String spelt) {
    recorded.put(path(key), spelt);
  }

  static String spell(ConfigValue value) {
    return value.unwrapped() instanceof String text
        ? Settings.spell(text)
        : value.render(ConfigRenderOptions.concise());
  }

  /** An error about the first key, placed where the user set one of the keys. */
  InputException error(String cause, String... keys) {
    String place =
        Arrays.stream(keys)
            .filter(this::has)
            .map(key -> Origins.place(value(key)))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    return new InputException(place + path(keys[0]) + " " + cause);
  }

  private String path(String key) {
    return prefix + Settings.spell(key);
  }

  private double number(String key, ConfigValue value, Rule rule) {
    double number = decimal(key, value).doubleValue();
    if (!Double.isFinite(number) || !rule.holds().test(number)) {
      throw error("must be " + rule.wording() + ", not " + text(key, value), key);
    }
    return number;
  }

  private BigDecimal decimal(String key, ConfigValue value) {
    try {
      return new BigDecimal(text(key, value).strip());
    } catch (NumberFormatException e) {
      throw error("must be a number, not '" + text(key, value) + "'", key);
    }
  }

  String text(String key, ConfigValue value) {
    if (value instanceof ConfigObject || value instanceof ConfigList || !present(value)) {
      throw error("must be a plain value, not " + spell(value), key);
    }
    return value.atKey("it").getString("it");
  }
}
