package org.helifit.format.data.plain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.helifit.format.data.names.ErrorNames;
import org.helifit.format.data.names.Field;
import org.helifit.format.data.names.Heading;
import org.helifit.format.data.names.Subject;

/**
 * Picks one of the quantities in a table laid out as in a paper: A1, stat, syst, g1, stat, syst.
 *
 * @param value the column of the chosen quantity
 * @param dropped the columns of the other quantities and of their errors
 */
record ValueChoice(int value, Set<Integer> dropped) {

  /** The columns that are named after an observable. */
  static List<Integer> quantities(List<String> names) {
    return IntStream.range(0, names.size())
        .filter(i -> Subject.named(names.get(i)).observable() != null)
        .boxed()
        .toList();
  }

  /**
   * Nothing if the choice or the owner of an error is in doubt.
   *
   * @param mapped the column that the card names, or -1
   */
  static Optional<ValueChoice> of(List<String> names, int mapped, Subject wanted) {
    List<Integer> quantities = quantities(names);
    int value = mapped >= 0 ? mapped : preferred(names, quantities, wanted);
    if (!quantities.contains(value)) {
      return Optional.empty();
    }
    Set<Integer> dropped = new TreeSet<>(quantities);
    Set<Integer> withErrors = new TreeSet<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      if (Field.named(name) == null && !quantities.contains(i) && ErrorNames.isSuspect(name)) {
        int owner = owner(names, quantities, i);
        withErrors.add(owner);
        if (owner != value) {
          dropped.add(i);
        }
      }
    }
    dropped.remove(value);
    if (quantities.size() == 1) {
      return Optional.of(new ValueChoice(value, Set.of()));
    }
    return withErrors.equals(new TreeSet<>(quantities))
        ? Optional.of(new ValueChoice(value, dropped))
        : Optional.empty();
  }

  private static int preferred(List<String> names, List<Integer> quantities, Subject wanted) {
    List<Subject> subjects = new ArrayList<>();
    quantities.forEach(i -> subjects.add(Subject.named(names.get(i))));
    List<Subject> allowed =
        subjects.stream()
            .filter(subject -> subjects.size() == 1 || subject.agreesWith(wanted))
            .sorted(Comparator.comparingInt(Subject::rank))
            .toList();
    boolean tie = allowed.size() > 1 && allowed.get(0).rank() == allowed.get(1).rank();
    return allowed.isEmpty() || tie ? -1 : quantities.get(subjects.indexOf(allowed.get(0)));
  }

  /** The quantity with the longest name that the error's name holds, or else that to its left. */
  private static int owner(List<String> names, List<Integer> quantities, int error) {
    String errorKey = Heading.of(names.get(error)).key();
    int owner = -1;
    int longest = 0;
    for (int quantity : quantities) {
      String key = Heading.of(names.get(quantity)).key();
      if (errorKey.contains(key) && key.length() > longest) {
        longest = key.length();
        owner = quantity;
      } else if (longest == 0 && quantity < error) {
        owner = quantity;
      }
    }
    return owner;
  }
}
