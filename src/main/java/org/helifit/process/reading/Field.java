package org.helifit.process.reading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a column other than an error can hold. The fields here are those of any table; a process
 * brings those of its kinematics in {@link Reading#fields}. Fields with one card key are equal.
 */
public final class Field {
  public static final Field DATASET = label("dataset", "dataset");
  public static final Field VALUE = number("value", "value|val");
  public static final Field PROCESS = label("process", "process");
  public static final Field OBSERVABLE = label("observable", "observable|obs");
  public static final Field TARGET = label("target", "target|tar");
  public static final Field HADRON = label("hadron", "hadron|had");
  public static final Field EXPERIMENT = label("experiment", "experiment|col|collaboration");
  public static final Field REFERENCE = label("reference", "reference");
  public static final Field CORRELATION_GROUP = label("correlation-group", "correlationgroup");
  public static final Field NORM_IN_SYST = label("norm-in-syst", "norminsyst");

  /** A1 or g1/F1 beside a g1, which shows how that is normalized. No name stands for it. */
  public static final Field ASYMMETRY = auxiliary("asymmetry");

  private static final Pattern MEAN =
      Pattern.compile("^(mean|average|avg)(?=.)|(?<=.)(mean|average|avg|ave)$");

  private static final int MOST_KNOWN = 4096;

  /** The fields of the names that were met, since each is asked for many times. */
  private static final Map<String, Optional<Field>> KNOWN = new ConcurrentHashMap<>();

  private enum Role {
    LABEL,
    NUMBER,
    AUXILIARY
  }

  private final String cardKey;
  private final Role role;
  private final List<Pattern> names;

  private Field(String cardKey, Role role, String... names) {
    this.cardKey = cardKey;
    this.role = role;
    this.names = Stream.of(names).map(Pattern::compile).toList();
  }

  private static Field label(String cardKey, String names) {
    return new Field(cardKey, Role.LABEL, names);
  }

  /**
   * A number, in GeV if it has a unit. A table that gives it twice, in another unit or as a text is
   * refused.
   *
   * @param names a regular expression for the {@link Heading} keys that name it
   */
  public static Field number(String cardKey, String names) {
    return new Field(cardKey, Role.NUMBER, names);
  }

  /**
   * A column that is read only where a process asks for it, and else may hold anything.
   *
   * @param names regular expressions for its keys; of several columns, one that matches an earlier
   *     expression is preferred
   */
  public static Field auxiliary(String cardKey, String... names) {
    return new Field(cardKey, Role.AUXILIARY, names);
  }

  /** The fields of any table, then those of each process. */
  public static List<Field> all() {
    return All.FIELDS;
  }

  /** Holds the list apart, since the readings need this class to be ready. */
  private static final class All {
    static final List<Field> FIELDS =
        Stream.concat(
                Stream.of(
                    DATASET,
                    VALUE,
                    PROCESS,
                    OBSERVABLE,
                    TARGET,
                    HADRON,
                    EXPERIMENT,
                    REFERENCE,
                    CORRELATION_GROUP,
                    NORM_IN_SYST,
                    ASYMMETRY),
                Readings.all().stream().flatMap(reading -> reading.fields().stream()))
            .distinct()
            .toList();
  }

  public static @Nullable Field named(String name) {
    if (KNOWN.size() > MOST_KNOWN) {
      KNOWN.clear();
    }
    return KNOWN.computeIfAbsent(Heading.of(name).key(), Field::withKey).orElse(null);
  }

  private static Optional<Field> withKey(String key) {
    String bare = withoutMean(key);
    return all().stream().filter(field -> field.rankOfKey(bare) >= 0).findFirst();
  }

  private static String withoutMean(String key) {
    return MEAN.matcher(key).replaceFirst("");
  }

  /**
   * How far a name is from the plainest ones of this field: 0 for those, and -1 if it is none of
   * its names.
   */
  public int rank(String name) {
    return rankOfKey(withoutMean(Heading.of(name).key()));
  }

  private int rankOfKey(String key) {
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).matcher(key).matches()) {
        return i;
      }
    }
    return -1;
  }

  /** The field of the lower ("min") or upper ("max") end of this one's bins, if there is one. */
  public @Nullable Field end(String side) {
    return all().stream()
        .filter(field -> field.cardKey.equals(cardKey + "-" + side))
        .findFirst()
        .orElse(null);
  }

  /** Its key under {@code columns} in the card. */
  public String cardKey() {
    return cardKey;
  }

  public boolean isNumeric() {
    return role == Role.NUMBER;
  }

  public boolean isAuxiliary() {
    return role == Role.AUXILIARY;
  }

  /** Whether it tells where a point is measured. */
  public boolean isKinematic() {
    return role != Role.LABEL && !equals(VALUE);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Field field && cardKey.equals(field.cardKey);
  }

  @Override
  public int hashCode() {
    return cardKey.hashCode();
  }
}
