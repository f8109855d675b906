package org.helifit.study.result;

import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.helifit.study.analysis.Analyses;
import org.jspecify.annotations.Nullable;

/**
 * The analyses of a result that lies on disk. What a campaign lists of every study stays at hand.
 */
final class ShelvedAnalyses extends AbstractMap<String, Object> {
  final long replicas;
  final Goodness goodness;
  final double positiveFraction;
  final Supplier<StudyResult> whole;
  private final Object headlines;
  private final Set<String> ids;

  ShelvedAnalyses(StudyResult result, Supplier<StudyResult> whole) {
    this.whole = whole;
    replicas = result.replicas();
    goodness = result.goodness();
    positiveFraction = result.positiveFraction();
    headlines = result.get(Analyses.HEADLINES);
    ids = Set.copyOf(result.analyses().keySet());
  }

  @Override
  public @Nullable Object get(Object id) {
    if (Analyses.HEADLINES.id().equals(id)) {
      return headlines;
    }
    return ids.contains(id) ? whole.get().analyses().get(id) : null;
  }

  @Override
  public Set<Map.Entry<String, Object>> entrySet() {
    return whole.get().analyses().entrySet();
  }
}
