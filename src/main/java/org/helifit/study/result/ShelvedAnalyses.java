package org.helifit.study.result;

import java.util.AbstractMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The analyses of a result that lies on disk. What a campaign lists of every study stays in memory,
 * and the rest is read when it is asked for.
 */
final class ShelvedAnalyses extends AbstractMap<String, Object> {
  /** The numbers that are derived from large analyses, but shown for every study. */
  record Digest(long replicas, Goodness goodness, double positiveFraction) {}

  final Digest digest;
  final Supplier<Map<String, Object>> whole;
  private final Map<String, Object> kept = new HashMap<>();
  private final Set<String> ids;

  ShelvedAnalyses(
      Map<String, Object> analyses, Digest digest, Supplier<Map<String, Object>> whole) {
    this.digest = digest;
    this.whole = whole;
    ids = Set.copyOf(analyses.keySet());
    kept.compute(Analyses.HEADLINES.id(), (id, none) -> analyses.get(id));
  }

  @Override
  public boolean containsKey(Object id) {
    return ids.contains(id);
  }

  @Override
  public @Nullable Object get(Object id) {
    return kept.containsKey(id) || !ids.contains(id) ? kept.get(id) : whole.get().get(id);
  }

  @Override
  public Set<Map.Entry<String, Object>> entrySet() {
    return whole.get().entrySet();
  }
}
