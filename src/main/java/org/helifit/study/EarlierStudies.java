package org.helifit.study;

import java.util.List;
import org.helifit.study.result.StudyResult;

/** What a study may take from the studies that it has waited for. */
public interface EarlierStudies {
  StudyResult result(String study);

  /** The parameters of a study's first replicas, up to this many. It may read the disk. */
  List<double[]> replicas(String study, int most);
}
