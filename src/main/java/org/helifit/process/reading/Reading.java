package org.helifit.process.reading;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.helifit.process.Observable;
import org.helifit.process.Probe;
import org.jspecify.annotations.Nullable;

/**
 * How the points of a process are found in tables of any layout. A process needs only {@link
 * #fields} and {@link #read} to be read from helifit's own format, whose column {@code process}
 * then names it. The other methods let it read other people's tables.
 */
public interface Reading {
  /** The fields of its kinematics. The first is its axis, along which the points of a set lie. */
  List<Field> fields();

  /**
   * Reads and checks where a row is measured.
   *
   * @throws InputException from {@link PointRow#refusal}, if the row is faulty
   */
  Probe read(PointRow row);

  default Field axis() {
    return fields().get(0);
  }

  /** The keys of a source by which the card may give its kinematics. */
  default List<SourceKey> keys() {
    return List.of();
  }

  /** Whether a row of this observable is its own where no column names the process. */
  default boolean takes(@Nullable Observable observable) {
    return false;
  }

  /**
   * Whether what a row says of itself leaves no doubt that it is of this process, although no
   * column names that.
   */
  default boolean claims(Subject subject, Statements said) {
    return false;
  }

  /** Whether a table with these fields may be its own, so that {@link #named} applies. */
  default boolean isSuggestedBy(Predicate<Field> present) {
    return present.test(axis());
  }

  /** What a name means in a table of this process, if it means something else in other tables. */
  default Subject named(String name) {
    return Subject.UNKNOWN;
  }

  /** What an observable of NNPDF's commondata measures; null if it is not of this process. */
  default @Nullable Subject inCommondata(String processType, String observable) {
    return null;
  }

  /** Looks for its kinematics among the variables and qualifiers of a HEPData table. */
  default void find(TableVariables table, Subject subject) {
    fields().forEach(table::findMean);
  }

  /** A field that it cannot do without and that does not follow from those present, or null. */
  default @Nullable Field missing(Predicate<Field> present) {
    return null;
  }

  /** A part of the subject that it needs and that is left open, or null. */
  default Subject.@Nullable Gap gap(Subject subject, Subject hints, Statements said) {
    return null;
  }

  /** Why what a table says rules this process out, or null. */
  default @Nullable String obstacle(Subject subject, Statements said) {
    return null;
  }

  /** Places at which a faulty row could lie. If the cuts drop them all, it gets only a note. */
  default List<Probe> possiblePlaces(PointRow row) {
    return List.of();
  }

  /** Equal for points that could be one measurement, even if their observables differ. */
  default String channel(Probe probe) {
    return probe.process().label();
  }

  /** Whether two points of one channel cannot have events in common, whatever their x and scale. */
  default boolean areApart(Probe first, Probe second) {
    return false;
  }

  /** Signs that its sets, given by their ids, are not what they seem. */
  default List<String> warnings(Map<String, List<Probe>> sets) {
    return List.of();
  }
}
