package org.helifit.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helifit.error.InputException;
import org.helifit.model.Replica;
import org.helifit.study.card.StudyPlan;
import org.helifit.study.input.Series;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.Failure;
import org.helifit.study.result.StudyResult;

/**
 * A run directory, for reading, whether its run is over or not.
 *
 * @param study the study whose folder was named: the base fit for the directory itself
 */
public record StoredRun(Layout layout, Manifest manifest, String study) {
  /** The reason given for a study that has not failed, but has no result either. */
  public static final String UNFINISHED =
      "unfinished, out of date or damaged; run the campaign again to complete it";

  /** Opens a run directory, or the folder of one of its studies. */
  public static StoredRun at(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder + ": no such folder; name the --out of a run");
    }
    Path given = folder.toAbsolutePath().normalize();
    Optional<Manifest> own = ManifestJson.read(new Layout(given));
    if (own.isPresent()) {
      return new StoredRun(new Layout(given), own.get(), StudyPlan.BASE);
    }
    Layout above = new Layout(given.resolve("../..").normalize());
    for (Manifest manifest : ManifestJson.read(above).stream().toList()) {
      for (String study : manifest.studies().keySet()) {
        if (above.folder(study).equals(given)) {
          return new StoredRun(above, manifest, study);
        }
      }
    }
    throw new InputException(
        folder + " is not a helifit run directory: it has no intact provenance.json");
  }

  /** Whether a process is working in it now. */
  public boolean isActive() {
    return RunLock.isHeld(layout);
  }

  public Path folder() {
    return layout.folder(study);
  }

  /** The result of the named study. */
  public StudyResult result() {
    return new CurrentResults(layout, manifest).of(study).orElseThrow(this::incomplete).whole();
  }

  /** What the named study found last, even if the card has asked for more since. */
  public Optional<StudyResult> lastResult() {
    return new ResultShelf(layout).read(study);
  }

  /** Whether the named study has finished here at some time. */
  public boolean hasFinished() {
    return layout.hasFinished(study);
  }

  /** The same run, with another study named. */
  public StoredRun study(String name) {
    return new StoredRun(layout, manifest, name);
  }

  /** Streams the first so many replicas of the named study. */
  public Iterator<Replica> replicas(long count) {
    Outputs.Index index =
        Sealed.read(layout.index(study), Outputs.INDEX_KEY)
            .map(json -> Json.read(json, Outputs.Index.class))
            .orElseThrow(this::incomplete);
    BatchStore store =
        new BatchStore(
            (file, contents) -> {
              throw new IllegalStateException("a stored run is read-only");
            },
            layout.fit(study),
            Series.REPLICAS,
            index.key());
    return IntStream.range(0, index.batches())
        .boxed()
        .flatMap(number -> store.read(number).orElseThrow(this::incomplete).replicas().stream())
        .limit(count)
        .iterator();
  }

  private InputException incomplete() {
    return new InputException(
        folder() + " is unfinished, out of date or damaged; run its command again to complete it");
  }

  /** All studies. One without an intact and current result counts as failed. */
  public CampaignResult campaign() {
    List<Failure> failures = new ArrayList<>(Outputs.failedStudies(layout));
    CurrentResults current = new CurrentResults(layout, manifest);
    List<StudyResult> results = new ArrayList<>();
    for (String name : manifest.studies().keySet()) {
      if (failures.stream().noneMatch(failure -> failure.study().equals(name))) {
        current
            .of(name)
            .ifPresentOrElse(
                results::add,
                () -> failures.add(new Failure(name, Failure.STUDY, UNFINISHED, false)));
      }
    }
    return new CampaignResult(results, failures);
  }
}
