package org.helifit.study.card;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helifit.allx.DglapPlan;
import org.helifit.collinear.DglapSettings;
import org.helifit.format.data.BuiltinRevision;
import org.helifit.format.data.DataReader;
import org.helifit.format.data.LoadedData;
import org.helifit.format.data.source.DataSource;
import org.helifit.inference.Method;
import org.helifit.inference.ParameterBlock;
import org.helifit.inference.Prior;
import org.helifit.measurement.Cuts;
import org.helifit.model.Extent;
import org.helifit.model.Model;
import org.helifit.model.ModelPlan;
import org.helifit.model.ParameterSpace;
import org.helifit.model.Quantity;
import org.helifit.model.Validity;
import org.helifit.model.WithoutStrangeness;
import org.helifit.numerics.Range;
import org.helifit.process.ColliderSettings;
import org.helifit.process.NuclearModel;
import org.helifit.process.ProcessSettings;
import org.helifit.smallx.solver.EvolutionSettings;
import org.helifit.statistics.AnalysisSettings;
import org.helifit.statistics.Estimate;
import org.jspecify.annotations.Nullable;

/** The settings of one fit, checked. docs/card.md explains each. */
public record RunCard(
    ModelCard model,
    AllXBlocks allX,
    DataBlock data,
    CollinearBlock collinear,
    FitBlock fit,
    List<Variation> variations,
    AnalysisSettings analysis,
    @Nullable DglapBlock dglap,
    ColliderSettings collider,
    @Nullable PseudodataBlock pseudodata,
    ClosureBlock closure,
    ForecastBlock forecast,
    EngineBlock engine,
    Settings settings) {

  /** The name of the PDF, FFs and data that need no file. */
  public static final String BUILTIN = "builtin";

  // The names of the models' blocks of parameters, as the error budget has them.
  public static final String SMALL_X_PRIOR = "smallXPrior";
  public static final String DGLAP_PRIOR = "dglapPrior";
  public static final String QUADRATIC_PRIOR = "quadraticPrior";

  /**
   * What a fit of the DGLAP or joint model assumes besides its prior.
   *
   * @param charges the values of the sum rules
   */
  public record AllXBlocks(
      DglapSettings evolution,
      boolean positivity,
      boolean sumRules,
      Map<Quantity, Estimate> charges,
      ProcessSettings processes) {}

  /** The block {@code data}. */
  public record DataBlock(List<DataSource> sources, int revision, Cuts cuts, NuclearModel nuclei) {
    /** Reads any sources, with this card's cuts and its revision of the built-in tables. */
    public LoadedData read(List<DataSource> wanted) {
      return BuiltinRevision.applied(revision, DataReader.read(wanted, cuts::accepts));
    }
  }

  /**
   * The block {@code fit}.
   *
   * @param sweeps null for as many as the pilot finds necessary
   * @param targetError null for no early stop
   * @param blocks the model's parameters with their priors
   */
  public record FitBlock(
      int replicas,
      long seed,
      Method method,
      @Nullable Integer sweeps,
      @Nullable Double targetError,
      boolean zeroStrangeness,
      List<ParameterBlock> blocks,
      List<Constraint> constraints) {
    /** The prior of each of the model's parameters, in their order. */
    public List<Prior> priors() {
      return ParameterBlock.priors(blocks);
    }
  }

  /** The block {@code dglap}, where it names a set. */
  public record DglapBlock(String set, List<Quantity> match, Range window, boolean insist) {}

  /** The block {@code pseudodata}, where it names a fit. */
  public record PseudodataBlock(String from, Scenario replicas, boolean noise) {}

  /** Which replicas generate pseudodata, by the asymptotic sign of g1p. */
  public enum Scenario {
    ALL,
    POSITIVE,
    NEGATIVE
  }

  /**
   * The block {@code closure}.
   *
   * @param truth the study whose replicas are the truths; null to draw them from the prior
   */
  public record ClosureBlock(int fits, @Nullable String truth, int replicas, double errorScale) {}

  /** The block {@code forecast}, with its candidates split into the collider and files. */
  public record ForecastBlock(boolean collider, List<DataSource> sources, double x) {
    public boolean wanted() {
      return collider || !sources.isEmpty();
    }
  }

  /** The block {@code engine}. */
  public record EngineBlock(Duration taskTimeout, int attempts) {}

  public boolean usesCollider() {
    return pseudodata != null || forecast.collider();
  }

  public ParameterSpace parameters() {
    return model.parameters();
  }

  public EvolutionSettings evolution() {
    return model.evolution();
  }

  /** The plan of its model, with small-x evolution within this extent. */
  public ModelPlan plan(Extent extent) {
    return model.plan(extent, dglapPlan(prediction()));
  }

  /** The card's DGLAP model under these settings, which may be those of a variation. */
  public DglapPlan dglapPlan(PredictionCard settings) {
    return new DglapPlan(
        model.shapes(),
        settings.collinear().charm(),
        settings.dglap(),
        allX.processes().scales().dis());
  }

  public PredictionCard prediction() {
    return new PredictionCard(allX.evolution(), collinear, data.nuclei(), allX.processes());
  }

  /** A computed model as this card's observables and results see it. */
  public Model restricted(Model computed) {
    return fit.zeroStrangeness() ? new WithoutStrangeness(computed) : computed;
  }

  public Validity validity() {
    return model.validity();
  }

  /** The values of the parameters that their priors fix, by label. */
  public Map<String, Double> fixedParameters() {
    Map<String, Double> fixed = new LinkedHashMap<>();
    List<String> labels = parameters().labels();
    List<Prior> priors = fit.priors();
    for (int i = 0; i < labels.size(); i++) {
      if (priors.get(i).fixed()) {
        fixed.put(labels.get(i), priors.get(i).mean());
      }
    }
    return fixed;
  }
}
