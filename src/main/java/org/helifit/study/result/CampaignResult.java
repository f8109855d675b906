package org.helifit.study.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.helifit.study.card.StudyPlan;

/**
 * What a campaign found.
 *
 * @param studies those that finished, in the order of the card; all but the base fit may be {@link
 *     StudyResult#shelved}
 * @param failedStudies those that did not
 */
public record CampaignResult(List<StudyResult> studies, List<Failure> failedStudies) {

  public Optional<StudyResult> study(String name) {
    return studies.stream().filter(study -> study.name().equals(name)).findFirst();
  }

  public Optional<StudyResult> base() {
    return study(StudyPlan.BASE);
  }

  /** The failed studies, then what failed within the others. */
  public List<Failure> failures() {
    return Stream.concat(
            failedStudies.stream(), studies.stream().flatMap(study -> study.failures().stream()))
        .toList();
  }
}
