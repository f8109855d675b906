package org.helifit.store;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.helifit.error.InputException;
import org.helifit.study.card.StudyPlan;
import org.helifit.study.result.StudyResult;
import org.jspecify.annotations.Nullable;

/** Keeps the results that were used last in memory, and reads the others again. Thread-safe. */
final class ResultShelf {
  /** A result takes about 0.2 MB. The paper's campaign fits, unless the heap is small. */
  private static final int MOST_AT_HAND =
      (int) Math.max(4, Math.min(80, Runtime.getRuntime().maxMemory() >> 23));

  private final Layout layout;
  private final Map<String, StudyResult> atHand = new LinkedHashMap<>(16, 0.75f, true);

  ResultShelf(Layout layout) {
    this.layout = layout;
  }

  /** The stored result, if it is intact. */
  Optional<StudyResult> read(String study) {
    return json(study).map(json -> shelve(ResultJson.read(json), json));
  }

  /** A result that is stored as this JSON. Every page needs the base fit, which so stays whole. */
  StudyResult shelve(StudyResult result, byte[] json) {
    String study = result.name();
    if (study.equals(StudyPlan.BASE)) {
      return result;
    }
    keep(result);
    int hash = Arrays.hashCode(json);
    return result.shelved(() -> whole(study, hash));
  }

  private StudyResult whole(String study, int hash) {
    StudyResult result = atHand(study);
    if (result == null) {
      result =
          json(study)
              .filter(json -> Arrays.hashCode(json) == hash)
              .map(ResultJson::read)
              .orElseThrow(
                  () ->
                      new InputException(
                          layout.result(study)
                              + " was changed or removed while it was in use; open or resume the run again"));
      keep(result);
    }
    return result;
  }

  private Optional<byte[]> json(String study) {
    return Sealed.read(layout.result(study), Outputs.RESULT_KEY);
  }

  private synchronized @Nullable StudyResult atHand(String study) {
    return atHand.get(study);
  }

  private synchronized void keep(StudyResult result) {
    atHand.put(result.name(), result);
    if (atHand.size() > MOST_AT_HAND) {
      atHand.remove(atHand.keySet().iterator().next());
    }
  }
}
