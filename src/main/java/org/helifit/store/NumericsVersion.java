package org.helifit.store;

import org.helifit.study.input.StudyInputs;

/**
 * Tells apart the replicas that different code makes of the same settings. A change that moves any
 * bit of a replica or closure fit needs a new version here, for the studies that it concerns. Their
 * stored batches are then computed again.
 */
final class NumericsVersion {
  /** That of every run in format 1. */
  static final int FIRST = 1;

  /** The pseudodata of a study with random members no longer come from one of them. */
  private static final int PSEUDODATA_OF_RANDOM_MEMBERS = 2;

  /** Hamiltonian chains have guides, and walls only where they are needed. */
  private static final int GUIDED_TRAJECTORIES = 3;

  private NumericsVersion() {}

  static int of(StudyInputs study) {
    if (study.card().model().reachesAllX()) {
      return GUIDED_TRAJECTORIES;
    }
    return study.pseudodataSource() != null && study.variants().count() > 1
        ? PSEUDODATA_OF_RANDOM_MEMBERS
        : FIRST;
  }
}
