package org.helifit.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.helifit.error.InputException;
import org.helifit.study.card.StudyPlan;
import org.helifit.study.input.Campaign;
import org.helifit.study.input.StudyInputs;
import org.helifit.study.result.Failure;

/**
 * The decision that a campaign may use a directory, and how it continues there. Making that
 * decision changes no file.
 *
 * @param outdated the studies whose stored results no longer answer the card
 */
record Admission(Manifest manifest, Set<String> outdated, List<String> notes) {
  private static final int MOST_OBSTACLES_NAMED = 4;

  /**
   * @throws InputException with the reason why the campaign cannot use this directory
   */
  static Admission of(Layout layout, Campaign campaign, boolean afresh) throws IOException {
    for (Path path = layout.root();
        path != null && !Files.isDirectory(path);
        path = path.getParent()) {
      if (Files.exists(path)) {
        throw new InputException(path + " is a file, not a folder; choose another --out");
      }
    }
    Optional<Manifest> stored = ManifestJson.read(layout);
    Journal journal = new Journal(layout);
    requireInputsSafe(journal.files(), campaign);
    // Without a manifest, nothing says which card any results that lie here answer.
    Set<String> all =
        campaign.studies().stream().map(StudyInputs::name).collect(Collectors.toSet());
    Admission admission =
        afresh || stored.isEmpty()
            ? new Admission(Manifest.of(campaign), all, List.of())
            : continuing(
                layout, new Continuation(stored.get().without(correctable(layout)), campaign));
    // This spares the user a run that would stop at its end. Where a study has stored batches, a
    // file
    // may be a remnant of its own, which only the writing of that file can tell.
    if (stored.isEmpty() && !Files.exists(layout.fit(StudyPlan.BASE))) {
      boolean begun = Files.exists(layout.lock()) || Files.exists(layout.journal());
      refuseForeign(
          layout.occupied(), file -> journal.lists(file) || begun && Files.isDirectory(file));
    }
    for (StudyInputs study : campaign.studies()) {
      boolean underway =
          afresh ? layout.hasFinished(study.name()) : Files.exists(layout.fit(study.name()));
      if (!study.plan().isBase() && !underway) {
        refuseForeign(new Layout(layout.folder(study.name())).occupied(), journal::lists);
      }
    }
    return admission;
  }

  /** The studies that failed by their input and never finished, and so may come back corrected. */
  private static List<String> correctable(Layout layout) {
    return Outputs.failedStudies(layout).stream()
        .filter(failure -> failure.inputFault() && !layout.hasFinished(failure.study()))
        .map(Failure::study)
        .toList();
  }

  private static Admission continuing(Layout layout, Continuation continuation) {
    List<String> obstacles = continuation.obstacles();
    if (!obstacles.isEmpty()) {
      int more = obstacles.size() - MOST_OBSTACLES_NAMED;
      throw new InputException(
          "cannot resume "
              + layout.root()
              + ": "
              + String.join("; ", obstacles.stream().limit(MOST_OBSTACLES_NAMED).toList())
              + (more > 0 ? "; and " + more + " more" : "")
              + ". Choose another --out, or pass --overwrite to start afresh");
    }
    return new Admission(continuation.manifest(), continuation.outdated(), continuation.notes());
  }

  private static void refuseForeign(List<Path> files, Predicate<Path> ours) {
    for (Path file : files) {
      if (!ours.test(file)) {
        throw Overwriting.refusal(file, "move it, or choose another --out");
      }
    }
  }

  private static void requireInputsSafe(List<Path> written, Campaign campaign) throws IOException {
    Set<Path> real = new HashSet<>();
    for (Path file : written) {
      real.add(file.toRealPath());
    }
    for (String input :
        campaign.studies().stream()
            .flatMap(study -> study.hashes().keySet().stream())
            .distinct()
            .toList()) {
      if (!input.startsWith(StudyInputs.POINTS) && real.contains(Path.of(input).toRealPath())) {
        throw new InputException(
            input + " is an input, and would be overwritten by this run; choose another --out");
      }
    }
  }
}
