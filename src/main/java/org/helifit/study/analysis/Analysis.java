package org.helifit.study.analysis;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.helifit.statistics.Accumulator;
import org.helifit.study.FittedStudy;
import org.helifit.study.Series;
import org.helifit.study.result.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a study's result.
 *
 * @param <R> what it finds: immutable, stored as JSON, and of a size that does not grow with the
 *     replicas
 */
public sealed interface Analysis<R> {
  /** Its key in the store. */
  String id();

  TypeReference<R> type();

  /**
   * Takes the replicas of a series batch by batch; the accumulator is null where it does not apply.
   */
  record Streamed<R>(
      String id,
      TypeReference<R> type,
      Series series,
      Function<FittedStudy, @Nullable Accumulator<R>> accumulator)
      implements Analysis<R> {}

  /** Follows from the analyses that are listed before it; null where it does not apply. */
  record Derived<R>(
      String id,
      TypeReference<R> type,
      BiFunction<FittedStudy, StudyResult, @Nullable R> derivation)
      implements Analysis<R> {}
}
