package org.helifit.study.result;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;
import java.util.Map;
import org.helifit.model.Quantity;
import org.helifit.statistics.Ambiguity;
import org.helifit.statistics.AnalysisGrid;
import org.helifit.statistics.Band;
import org.helifit.statistics.Bands;
import org.helifit.statistics.Curvature;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Headline;
import org.helifit.statistics.Intervals;
import org.helifit.statistics.Moments;
import org.helifit.statistics.Predictions;

/** Every entry that a result can have. It holds those that applied when it was made. */
public final class Analyses {
  public static final Analysis<Bands> BANDS = new Analysis<>("bands", new TypeReference<>() {});
  public static final Analysis<Ambiguity> AMBIGUITY =
      new Analysis<>("ambiguity", new TypeReference<>() {});
  public static final Analysis<Curvature> CURVATURE =
      new Analysis<>("curvature", new TypeReference<>() {});
  public static final Analysis<Moments> MOMENTS =
      new Analysis<>("moments", new TypeReference<>() {});
  public static final Analysis<Predictions> PREDICTIONS =
      new Analysis<>("predictions", new TypeReference<>() {});

  /** Present if the fit has nuisances. */
  public static final Analysis<TheoryErrors> THEORY_ERRORS =
      new Analysis<>("theoryErrors", new TypeReference<>() {});

  /** Present if the fit sums over some widths. */
  public static final Analysis<NodeWeights> NODES =
      new Analysis<>("nodes", new TypeReference<>() {});

  public static final Analysis<List<Intervals>> INTERVALS =
      new Analysis<>("intervals", new TypeReference<>() {});
  public static final Analysis<Closure> CLOSURE =
      new Analysis<>("closure", new TypeReference<>() {});
  public static final Analysis<List<SetFit>> SETS =
      new Analysis<>("sets", new TypeReference<>() {});
  public static final Analysis<Map<Headline, Estimate>> HEADLINES =
      new Analysis<>("headlines", new TypeReference<>() {});

  /** Three curves as [point of the bands][parameter], for drawing replicas. */
  public static final Analysis<Map<Quantity, double[][]>> BASIS_CURVES =
      new Analysis<>("basisCurves", new TypeReference<>() {});

  /** {@link AnalysisGrid#g1Before}, which only a fit on a lattice needs. */
  public static final Analysis<double[][]> G1_BEFORE =
      new Analysis<>("g1Before", new TypeReference<>() {});

  public static final Analysis<Diagnostics> DIAGNOSTICS =
      new Analysis<>("diagnostics", new TypeReference<>() {});

  /** Delta ubar - Delta dbar at the x of {@link #ALL_X}, not times x. */
  public static final Analysis<Band> SEA_ASYMMETRY =
      new Analysis<>("seaAsymmetry", new TypeReference<>() {});

  public static final Analysis<PriorInfluence> PRIOR =
      new Analysis<>("priorInfluence", new TypeReference<>() {});

  /** The parameters that generated the pseudodata. */
  public static final Analysis<double[]> TRUTH = new Analysis<>("truth", new TypeReference<>() {});

  /** The g1p of those at the points of the bands, also where they are another model's. */
  public static final Analysis<double[]> TRUE_G1 =
      new Analysis<>("trueG1", new TypeReference<>() {});

  /** For each constraint of positivity, its points and the unpolarized PDF there, not times x. */
  public static final Analysis<Map<String, double[][]>> UNPOLARIZED =
      new Analysis<>("unpolarized", new TypeReference<>() {});

  public static final Analysis<AllX> ALL_X = new Analysis<>("allX", new TypeReference<>() {});
  public static final Analysis<OrbitalMotion> ORBITAL =
      new Analysis<>("orbital", new TypeReference<>() {});
  public static final Analysis<OverlapFit> OVERLAP =
      new Analysis<>("overlap", new TypeReference<>() {});
  public static final Analysis<DglapComparison> REFERENCE =
      new Analysis<>("dglap", new TypeReference<>() {});
  public static final Analysis<Forecast> FORECAST =
      new Analysis<>("forecast", new TypeReference<>() {});
  public static final Analysis<TheoryChecks> THEORY =
      new Analysis<>("theory", new TypeReference<>() {});

  public static final List<Analysis<?>> ALL =
      List.of(
          BANDS,
          AMBIGUITY,
          CURVATURE,
          MOMENTS,
          PREDICTIONS,
          THEORY_ERRORS,
          NODES,
          INTERVALS,
          CLOSURE,
          SETS,
          HEADLINES,
          BASIS_CURVES,
          G1_BEFORE,
          DIAGNOSTICS,
          SEA_ASYMMETRY,
          PRIOR,
          TRUTH,
          TRUE_G1,
          UNPOLARIZED,
          ALL_X,
          ORBITAL,
          OVERLAP,
          REFERENCE,
          FORECAST,
          THEORY);

  private Analyses() {}
}
