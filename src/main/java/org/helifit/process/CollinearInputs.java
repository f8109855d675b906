package org.helifit.process;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helifit.collinear.Charm;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;

/**
 * The unpolarized inputs of the denominators.
 *
 * @param pdf of the proton; it also gives alpha_s
 * @param fragmentation of the positive hadron of each species that is needed
 */
public record CollinearInputs(
    PartonSet pdf, Map<Hadron.Species, PartonSet> fragmentation, Charm charm) {
  public CollinearInputs {
    fragmentation = Collections.unmodifiableMap(new TreeMap<>(fragmentation));
  }

  PartonSet of(Hadron hadron) {
    PartonSet set = fragmentation.get(hadron.species());
    if (set == null) {
      throw new InputException("no fragmentation functions were given for " + hadron.label());
    }
    return set;
  }

  /** The names of all its sets, for messages. */
  String names() {
    return Stream.concat(Stream.of(pdf), fragmentation.values().stream())
        .map(PartonSet::name)
        .collect(Collectors.joining(" and "));
  }
}
