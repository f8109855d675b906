package org.helifit.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.helifit.statistics.Accumulator;
import org.helifit.store.Batch;
import org.helifit.store.BatchStore;
import org.helifit.study.FittedStudy;
import org.helifit.study.analysis.Derivations;
import org.jspecify.annotations.Nullable;

/**
 * The streamed analyses of one series. The worker that made a batch also prepares it for them,
 * which leaves the {@link Aggregator} little but to add the batches in order.
 */
final class Tally {
  /**
   * So many prepared batches may wait for an earlier one; any others are read and prepared again.
   */
  private static final int WAITING_PER_WORKER = 24;

  /** What adds one batch, if these are still the accumulators. */
  record Step(Map<String, Accumulator<?>> accumulators, List<Runnable> parts) {}

  private final FittedStudy study;
  private final BatchStore store;
  private final Services services;
  private final Map<Integer, Step> waiting = new ConcurrentHashMap<>();
  private volatile Map<String, Accumulator<?>> accumulators = Map.of();
  private boolean empty;

  Tally(FittedStudy study, BatchStore store, Services services) {
    this.study = study;
    this.store = store;
    this.services = services;
    clear();
  }

  String name() {
    return "the statistics of " + study.inputs().name();
  }

  void clear() {
    Map<String, Accumulator<?>> fresh = Derivations.accumulators(study, store.series());
    fresh.replaceAll(
        (id, accumulator) -> services.hooks().accumulator(study.inputs().name(), accumulator));
    accumulators = fresh;
    empty = true;
  }

  /** On any thread. */
  Step prepare(Batch batch) {
    Map<String, Accumulator<?>> present = accumulators;
    return new Step(
        present,
        batch.replicas().isEmpty()
            ? List.of()
            : present.values().stream().map(one -> one.prepare(batch.replicas())).toList());
  }

  /** On any thread, for a batch that is stored as it was prepared. */
  void offer(int number, Step step) {
    if (waiting.size() < WAITING_PER_WORKER * services.workers().getAsInt()) {
      waiting.put(number, step);
    }
  }

  /**
   * Batches that were restored, repaired or made on other machines are prepared here, in parallel.
   */
  void add(int from, int to) {
    IntStream numbers = IntStream.range(from, to);
    boolean prepared = IntStream.range(from, to).allMatch(waiting::containsKey);
    for (Step step : (prepared ? numbers : numbers.parallel()).mapToObj(this::take).toList()) {
      step.parts.forEach(Runnable::run);
      empty &= step.parts.isEmpty();
    }
  }

  private Step take(int number) {
    Step step = waiting.remove(number);
    return step != null && step.accumulators == accumulators
        ? step
        : prepare(store.require(number));
  }

  void publishSoFar() {
    if (!empty) {
      publish(id -> accumulators.containsKey(id) ? accumulators.get(id).summary() : null);
    }
  }

  /** The findings by id, which are published too. */
  Map<String, Object> finish() {
    Map<String, Object> findings = new HashMap<>();
    accumulators.forEach((id, accumulator) -> findings.put(id, accumulator.summary()));
    publish(findings::get);
    return findings;
  }

  private void publish(Function<String, @Nullable Object> found) {
    Derivations.live(study, found)
        .forEach(
            finding ->
                services.publish(new ProgressEvent.Analysed(study.inputs().name(), finding)));
  }
}
