package org.helifit.measurement;

import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells whether two sets cite the same paper, however they write it. */
final class Papers {
  /** An arXiv number in either style, an INSPIRE record, or a HEPData record. */
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "((?<![\\d.])\\d{4}\\.\\d{4,5}(?!\\d)|(?:hep|nucl)-[a-z]+/\\d{7})|(?:literature/|record/(?:ins)?|\\bins)(\\d{5,8})|(hepdata\\.\\d+)");

  private Papers() {}

  static boolean agree(DataSet one, DataSet other) {
    return !Collections.disjoint(identifiers(one.reference()), identifiers(other.reference()));
  }

  /**
   * The identifiers in a citation, and each of its parts that has a number, such as a journal's
   * volume and page.
   */
  private static Set<String> identifiers(String reference) {
    String text = reference.toLowerCase(Locale.ROOT);
    Set<String> found = new HashSet<>();
    IDENTIFIER
        .matcher(text)
        .results()
        .forEach(
            match ->
                IntStream.rangeClosed(1, match.groupCount())
                    .mapToObj(match::group)
                    .filter(Objects::nonNull)
                    .forEach(found::add));
    Stream.of(text.split(";"))
        .map(part -> part.replaceAll("[^a-z\\d]", ""))
        .filter(part -> part.matches(".*\\d{4}.*"))
        .forEach(found::add);
    return found;
  }

  /**
   * Whether the first set cites a paper in a way that the second does not, so that they may still
   * agree.
   */
  static boolean areCitedDifferently(DataSet one, DataSet other) {
    return !kinds(one).isEmpty() && Collections.disjoint(kinds(one), kinds(other));
  }

  /** The groups of the pattern that a set's citation matches. */
  private static Set<Integer> kinds(DataSet set) {
    return IDENTIFIER
        .matcher(set.reference().toLowerCase(Locale.ROOT))
        .results()
        .flatMap(
            match ->
                IntStream.rangeClosed(1, match.groupCount())
                    .filter(group -> match.group(group) != null)
                    .boxed())
        .collect(Collectors.toSet());
  }

  /** Whether the sets are of different experiments, or cite different papers in the same way. */
  static boolean differ(DataSet one, DataSet other) {
    boolean labelled = !one.experiment().isEmpty() && !other.experiment().isEmpty();
    return labelled && !one.experiment().equalsIgnoreCase(other.experiment())
        || !Collections.disjoint(kinds(one), kinds(other)) && !agree(one, other);
  }
}
