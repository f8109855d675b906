package org.helifit.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.helifit.statistics.Headline;
import org.helifit.study.result.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * The studies that a page speaks of.
 *
 * @param base what they are compared with; null if it failed
 */
record Scope(@Nullable StudyResult base, List<StudyResult> studies) {
  /** Others are left to their own pages, so that no number of studies can swell this one. */
  private static final int MOST_CARRIERS = 3;

  /** The base fit, if its curves and moments mean the same as this study's and it is another. */
  @Nullable StudyResult reference(StudyResult study) {
    return base != null
            && !base.name().equals(study.name())
            && base.setup().analysis().equals(study.setup().analysis())
        ? base
        : null;
  }

  /**
   * The studies that carry something, without those that only inherit it from an earlier one.
   *
   * @param keys how the keys begin that ask for it
   */
  List<StudyResult> carriers(Predicate<StudyResult> carries, String... keys) {
    return carriers(MOST_CARRIERS, carries, keys);
  }

  List<StudyResult> carriers(int most, Predicate<StudyResult> carries, String... keys) {
    List<StudyResult> found = new ArrayList<>();
    List<List<Map.Entry<String, String>>> seen = new ArrayList<>();
    for (StudyResult study : studies) {
      if (found.size() < most && carries.test(study) && !seen.contains(settings(study, keys))) {
        seen.add(settings(study, keys));
        found.add(study);
      }
    }
    return found;
  }

  private static List<Map.Entry<String, String>> settings(StudyResult study, String... keys) {
    return study.setup().settings().entrySet().stream()
        .filter(entry -> List.of(keys).stream().anyMatch(entry.getKey()::startsWith))
        .toList();
  }

  /** The id of a figure that is repeated for each carrier. */
  static String id(String name, int index) {
    return index == 0 ? name : name + "-" + (index + 1);
  }

  /** The numbers that its tables show. */
  List<Headline> leading() {
    return base != null
        ? base.leading()
        : studies.isEmpty() ? Headline.leading(false) : studies.get(0).leading();
  }
}
