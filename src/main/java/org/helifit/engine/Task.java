package org.helifit.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.helifit.model.Replica;
import org.helifit.numerics.Activity;
import org.helifit.numerics.Interruption;
import org.helifit.numerics.Job;
import org.helifit.numerics.Vectors;
import org.helifit.store.Batch;
import org.helifit.study.Portable;
import org.helifit.study.ReplicaSource;

/**
 * Numerical work without side effects, so that it may be repeated or abandoned.
 *
 * @param <R> its result
 */
public sealed interface Task<R> {
  String description();

  /** Throws if it fails, and rather than return a number that is not finite. */
  R compute();

  /** Whether another machine can do it. */
  default boolean isPortable() {
    return this instanceof Numbers numbers && Portable.TYPES.contains(numbers.job().getClass())
        || this instanceof Replicas replicas
            && Portable.TYPES.contains(replicas.source().getClass());
  }

  /** A job, whose result the cache may keep. */
  record Numbers(Job job) implements Task<double[][]> {
    @Override
    public String description() {
      return job.description();
    }

    @Override
    public double[][] compute() {
      double[][] rows = job.compute();
      if (!Arrays.stream(rows).allMatch(Vectors::allFinite)) {
        throw new ArithmeticException("the result is not finite");
      }
      return rows;
    }
  }

  /**
   * Consecutive replicas. One that fails is noted in the batch, unless it is the only one.
   *
   * @param then goes on with the batch on the worker's thread, if that is in this process
   */
  record Replicas(
      String description, ReplicaSource source, int first, int count, Consumer<Batch> then)
      implements Task<Batch> {
    public Replicas(String description, ReplicaSource source, int first, int count) {
      this(description, source, first, count, batch -> {});
    }

    @Override
    public Batch compute() {
      Batch batch = new Batch(new ArrayList<>(), new ArrayList<>());
      List<Replica> made = together();
      for (int index = first; index < first + count; index++) {
        Interruption.check();
        Activity.report("batch", (double) (index - first) / count);
        try {
          batch
              .replicas()
              .add(finite(made.isEmpty() ? source.make(index) : made.get(index - first)));
        } catch (RuntimeException e) {
          if (count == 1) {
            throw e;
          }
          batch.lost().add(new Batch.Lost(index, Reasons.of(e)));
        }
      }
      then.accept(batch);
      return batch;
    }

    /** Empty if they have to be made one by one, which also shows whose fault a failure is. */
    private List<Replica> together() {
      try {
        return source.makeTogether(first, count).orElse(List.of());
      } catch (RuntimeException ofSomeReplica) {
        return List.of();
      }
    }

    private static Replica finite(Replica replica) {
      if (!Vectors.allFinite(replica.parameters())) {
        throw new ArithmeticException("the result is not finite");
      }
      return replica;
    }
  }

  /** Work that needs this process's memory or files, and so stays on this machine. */
  record Local<R>(String description, Supplier<R> work) implements Task<R> {
    @Override
    public R compute() {
      return work.get();
    }
  }
}
