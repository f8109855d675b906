package org.helifit.process.reading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.helifit.process.Probe;
import org.helifit.process.Process;
import org.helifit.process.Processes;
import org.jspecify.annotations.Nullable;

/** Finds the process that a name or a row belongs to. */
public final class Readings {
  private static final List<Reading> ALL =
      Processes.ALL.stream().map(Process::reading).distinct().toList();

  private Readings() {}

  /** Each reading once, in the order of the processes; several processes may share one. */
  public static List<Reading> all() {
    return ALL;
  }

  /** The reading for a row that names no process. */
  public static Reading of(Subject subject) {
    return ALL.stream()
        .filter(reading -> reading.takes(subject.observable()))
        .findFirst()
        .orElseThrow();
  }

  /** The reading of the process with this label, in any letter case, or null. */
  public static @Nullable Reading labelled(String label) {
    return Processes.ALL.stream()
        .filter(process -> process.label().equalsIgnoreCase(label))
        .findFirst()
        .map(Process::reading)
        .orElse(null);
  }

  /** The reading that {@link Reading#claims} a row, or null. */
  public static @Nullable Reading claiming(Subject subject, Statements said) {
    return all().stream().filter(reading -> reading.claims(subject, said)).findFirst().orElse(null);
  }

  /** Whether a table must name a point's process, since its observable implies another. */
  public static boolean needsLabel(Probe probe) {
    return !probe.process().reading().takes(probe.observable());
  }

  /** The keys of a source that give kinematics, by their names. */
  public static Map<String, SourceKey> keys() {
    Map<String, SourceKey> keys = new LinkedHashMap<>();
    all().forEach(reading -> reading.keys().forEach(key -> keys.putIfAbsent(key.name(), key)));
    return keys;
  }

  /** Whether the points of some process lie along this field. */
  public static boolean isAxis(@Nullable Field field) {
    return ALL.stream().anyMatch(reading -> reading.axis().equals(field));
  }

  /**
   * The names of observables in a table with these fields, for which the card asks for a subject.
   */
  public static Naming naming(Subject asked, Predicate<Field> present) {
    return new Naming(
        asked.observable() != null
            ? List.of(of(asked))
            : all().stream().filter(reading -> reading.isSuggestedBy(present)).toList());
  }

  /** The names of observables where the process is not in doubt, as in the card. */
  public static Naming anyNaming() {
    return new Naming(all());
  }

  /** What the names of observables mean in a table that may hold the points of these readings. */
  public record Naming(List<Reading> readings) {
    /** {@link Subject#UNKNOWN} unless the name is that of an observable that can be fitted. */
    public Subject of(String name) {
      return readings.stream()
          .map(reading -> reading.named(name))
          .filter(subject -> subject.observable() != null)
          .findFirst()
          .orElseGet(() -> Subject.named(name));
    }

    /**
     * The field that a column's name stands for, or null. In a table of leptons R is no radius, but
     * a ratio of cross sections.
     */
    public @Nullable Field field(String name) {
      Field field = Field.named(name);
      return ProtonReading.RADIUS.equals(field)
              && readings.stream().noneMatch(reading -> reading.fields().contains(field))
          ? null
          : field;
    }

    public boolean knows(String name) {
      return of(name).observable() != null;
    }
  }
}
