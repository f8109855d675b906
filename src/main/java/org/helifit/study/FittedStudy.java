package org.helifit.study;

import java.util.List;
import java.util.function.Predicate;
import org.helifit.inference.Fit;
import org.helifit.model.Model;
import org.helifit.model.Replica;
import org.helifit.statistics.AnalysisGrid;
import org.helifit.statistics.MonteCarloError;
import org.helifit.study.input.Series;
import org.helifit.study.input.StudyInputs;
import org.jspecify.annotations.Nullable;

/**
 * A study that is ready to make its replicas.
 *
 * @param variants a fit for each variant of the PDF and FFs
 * @param lattices the coarse lattices that the report holds against the model; often none
 * @param orbitalConstants the rows of {@link OrbitalConstants} on its grid of all x; none without
 *     such a grid
 */
public record FittedStudy(
    Problem problem, List<VariantFit> variants, List<Model> lattices, double[][] orbitalConstants) {
  public List<Fit> fits() {
    return variants.stream().map(VariantFit::fit).toList();
  }

  public StudyInputs inputs() {
    return problem.inputs();
  }

  public AnalysisGrid grid() {
    return problem.grid();
  }

  public FittedReplicas replicas() {
    return new FittedReplicas(fits(), grid().parameters().size(), inputs().streams("replicas"));
  }

  public ReplicaSource source(Series series) {
    if (inputs().given() != null) {
      return index -> {
        throw new IllegalStateException("its stored copy was damaged during the run; run again");
      };
    }
    if (series == Series.REPLICAS) {
      return replicas();
    }
    NuisanceColumns columns = variants.get(0).columns();
    Truths truths = problem.truths();
    return truths == null
        ? ClosureFits.of(problem, columns)
        : CrossClosureFits.of(problem, columns, truths);
  }

  /** The rule of the early stop, or null without one. It sees the batches in order. */
  public @Nullable Predicate<List<Replica>> stopRule(Series series) {
    Double target = inputs().card().fit().targetError();
    if (target == null || series != Series.REPLICAS || inputs().given() != null) {
      return null;
    }
    MonteCarloError error = new MonteCarloError(grid());
    return batch -> {
      batch.forEach(error::add);
      return error.soFar() <= target;
    };
  }
}
