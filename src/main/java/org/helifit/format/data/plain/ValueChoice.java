package org.helifit.format.data.plain;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.helifit.format.data.names.ErrorKind;
import org.helifit.format.data.names.ErrorNames;
import org.helifit.format.data.source.DataSource;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.Heading;
import org.helifit.process.reading.Hints;
import org.helifit.process.reading.Readings;
import org.helifit.process.reading.Subject;

/**
 * Picks one of the quantities in a table laid out as in a paper: A1, stat, syst, g1, stat, syst. An
 * error belongs to the column that its name holds, or else to the quantity before it.
 */
final class ValueChoice {
  private final List<String> names;
  private final DataSource source;

  /** The columns of measurements, whether or not they can be fitted. */
  private final List<Integer> quantities;

  private final Set<Integer> errors = new TreeSet<>();
  private final int mapped;
  private final Readings.Naming naming;

  /** The mapped column is the one that the card or its own name marks as the values, or -1. */
  ValueChoice(List<String> names, int mapped, DataSource source) {
    this.names = names;
    this.mapped = mapped;
    this.source = source;
    naming = source.naming(names);
    quantities =
        IntStream.range(0, names.size())
            .filter(i -> i == mapped || isQuantity(names.get(i)))
            .boxed()
            .toList();
    IntStream.range(0, names.size())
        .filter(i -> !quantities.contains(i) && isError(names.get(i)))
        .forEach(errors::add);
  }

  private boolean isQuantity(String name) {
    return source.kindOf(name) == null
        && ErrorNames.declaredBy(name) == null
        && (naming.knows(name) || Hints.isOtherQuantity(name) && !ErrorNames.isSuspect(name));
  }

  private boolean isError(String name) {
    return source.kindOf(name) != null
        || Field.named(name) == null
            && (ErrorNames.declaredBy(name) != null
                || ErrorNames.isSuspect(name)
                || name.matches("d[ag]2.?"));
  }

  List<Integer> quantities() {
    return quantities;
  }

  Set<Integer> errors() {
    return errors;
  }

  Subject subject(int column) {
    return naming.of(names.get(column));
  }

  /** The column to fit; -1 if there is none, or the choice is in doubt. */
  int value() {
    if (mapped >= 0) {
      return mapped;
    }
    List<Integer> fit = quantities.stream().filter(i -> subject(i).observable() != null).toList();
    Set<Integer> owners = errors.stream().map(this::owner).collect(Collectors.toSet());
    Comparator<Integer> order =
        Comparator.<Integer, Boolean>comparing(i -> !owners.contains(i))
            .thenComparingInt(i -> subject(i).rank());
    List<Integer> allowed =
        fit.stream()
            .filter(i -> fit.size() == 1 || subject(i).agreesWith(source.subject))
            .sorted(order)
            .toList();
    return allowed.isEmpty()
            || allowed.size() > 1 && order.compare(allowed.get(0), allowed.get(1)) == 0
        ? -1
        : allowed.get(0);
  }

  /** The other quantities and their errors. The card may claim an error whose name is unique. */
  Set<Integer> dropped(int value) {
    Set<Integer> dropped = new TreeSet<>(quantities);
    dropped.remove(value);
    for (int error : errors) {
      String name = names.get(error);
      boolean claimed = source.kindOf(name) != null && Collections.frequency(names, name) == 1;
      if (!claimed && owner(error) != value) {
        dropped.add(error);
      }
    }
    return dropped;
  }

  /** Whether an unknown column parts a bare syst from the values and their first error. */
  boolean followsStranger(int error, int value) {
    String before = names.get(error - 1);
    return ErrorNames.isBareSystematic(names.get(error))
        && source.kindOf(names.get(error)) == null
        && hasOwnError(value)
        && !errors.contains(error - 1)
        && naming.field(before) == null;
  }

  private int owner(int error) {
    String name = names.get(error);
    if (ErrorNames.isOurs(name)) {
      return mapped >= 0 ? mapped : quantityBefore(error);
    }
    int named =
        IntStream.range(0, names.size())
            .filter(i -> !errors.contains(i) && isNamedAfter(name, i))
            .boxed()
            .max(Comparator.comparingInt(i -> Heading.of(names.get(i)).key().length()))
            .orElse(-1);
    if (named >= 0) {
      return named;
    }
    int quantity = quantityBefore(error);
    int before = error;
    while (errors.contains(before)) {
      before--;
    }
    // A second statistical error shows that an unknown column is a quantity too.
    return before >= 0 && hasOwnError(before) && hasOwnError(quantity) ? before : quantity;
  }

  private int quantityBefore(int column) {
    int first = quantities.isEmpty() ? -1 : quantities.get(0);
    return quantities.stream().filter(i -> i < column).reduce(first, Math::max);
  }

  private boolean hasOwnError(int column) {
    String next = errors.contains(column + 1) ? names.get(column + 1) : "";
    if (quantities.contains(column) && !next.isEmpty()) {
      next = ErrorNames.without(next, names.get(column));
    }
    return ErrorNames.declaredBy(next) == ErrorKind.STATISTICAL || ErrorNames.isTotal(next);
  }

  /** With the column's name taken out, a word for an error must be left. */
  private boolean isNamedAfter(String error, int column) {
    String rest = ErrorNames.without(error, names.get(column));
    if (rest.equals(error)) {
      return false;
    }
    return quantities.contains(column)
        ? ErrorNames.isSuspect(rest)
        : ErrorNames.declaredBy(error) == null
            && !ErrorNames.isTotal(error)
            && (ErrorNames.declaredBy(rest) != null || ErrorNames.isTotal(rest));
  }
}
