package org.helifit.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.helifit.study.EarlierStudies;
import org.helifit.study.result.StudyResult;

/** Finished studies of a running campaign, whose replicas lie in its directory. */
public record StoredStudies(RunDirectory directory, Map<String, StudyResult> results)
    implements EarlierStudies {

  @Override
  public StudyResult result(String study) {
    return Objects.requireNonNull(results.get(study), study);
  }

  @Override
  public List<double[]> replicas(String study, int most) {
    List<double[]> replicas = new ArrayList<>();
    directory
        .stored(study)
        .replicas(Math.min(most, result(study).replicas()))
        .forEachRemaining(replica -> replicas.add(replica.parameters()));
    return replicas;
  }
}
