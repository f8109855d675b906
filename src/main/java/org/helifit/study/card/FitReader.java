package org.helifit.study.card;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.helifit.allx.Input;
import org.helifit.inference.Method;
import org.helifit.inference.ParameterBlock;
import org.helifit.inference.Prior;
import org.helifit.model.Flavour;
import org.helifit.model.Parameter;
import org.helifit.model.Quantity;
import org.helifit.model.Widths;
import org.helifit.numerics.Range;
import org.helifit.smallx.equations.Amplitude;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.statistics.AnalysisSettings;
import org.helifit.study.card.CardBlock.Rule;

/** Reads the block {@code fit}. */
record FitReader(ModelCard model, AnalysisSettings analysis) {
  private static final int MOST_REPLICAS = 1_000_000_000;
  private static final List<String> STRANGE =
      Arrays.stream(Amplitude.values())
          .filter(Amplitude::isFlavoured)
          .map(amplitude -> amplitude.group(Flavour.S))
          .toList();
  private static final Rule MODERATE =
      new Rule(value -> Math.abs(value) <= 1e6, "between -1e6 and 1e6");
  private static final double NARROWEST = 1e-9;

  /** The distributions that are sums of number densities, and so have a positivity bound. */
  private static final List<Quantity> DENSITIES =
      List.of(
          Quantity.GLUON,
          Quantity.U,
          Quantity.D,
          Quantity.S,
          Quantity.U_BAR,
          Quantity.D_BAR,
          Quantity.S_BAR,
          Quantity.U_PLUS,
          Quantity.D_PLUS,
          Quantity.S_PLUS,
          Quantity.SIGMA);

  /** The widths of d, e and f; a single 0 leaves these terms out. */
  static Widths quadraticTerms(CardBlock fit, ModelKind kind) {
    Widths none = new Widths(List.of(0.0));
    if (fit.is("quadratic-terms", Settings.AUTO)) {
      return kind == ModelKind.JOINT ? new Widths(List.of(0.3, 1.0, 3.0, 10.0)) : none;
    }
    Widths widths =
        fit.widths(
            "quadratic-terms",
            new Rule(
                sigma -> sigma == 0 || sigma >= 1e-6 && sigma <= 1e4,
                "0, or between 1e-6 and 1e4"));
    return kind.hasSmallX() ? widths : none;
  }

  RunCard.FitBlock read(CardBlock fit) {
    int replicas = (int) fit.integer("replicas", 1, MOST_REPLICAS);
    long seed = fit.integer("seed", Long.MIN_VALUE, Long.MAX_VALUE);
    Method method = fit.choice("method", List.of(Method.values()), CardBlock::label);
    Integer sweeps = fit.is("sweeps", "auto") ? null : (int) fit.integer("sweeps", 1, 1_000_000);
    Double targetError =
        fit.is("target-error", "none") ? null : fit.number("target-error", Rule.POSITIVE);
    boolean zeroStrangeness = fit.flag("zero-strangeness");
    if (zeroStrangeness && model.kind().hasDglap()) {
      throw fit.error(
          "is for model = small-x, since DGLAP evolution makes strange quarks; dglap.input.s.height = 0 removes them at Q0",
          "zero-strangeness");
    }
    Map<Parameter, Prior> smallX = priors(fit.section("prior"), zeroStrangeness);
    List<ParameterBlock> blocks = new ArrayList<>();
    model
        .parameters()
        .blocks()
        .forEach((block, parameters) -> blocks.add(block(block, parameters, smallX)));
    if (ParameterBlock.priors(blocks).stream().allMatch(Prior::fixed)) {
      throw fit.error("fixes every parameter, which leaves nothing to fit", "prior");
    }
    CardBlock constraints = fit.section("constraints");
    return new RunCard.FitBlock(
        replicas,
        seed,
        method,
        sweeps,
        targetError,
        zeroStrangeness,
        blocks,
        constraints.keys().stream().map(name -> constraint(constraints, name)).toList());
  }

  private ParameterBlock block(
      String block, List<Parameter> parameters, Map<Parameter, Prior> smallX) {
    return switch (block) {
      case Coefficient.BLOCK ->
          ParameterBlock.of(
              RunCard.SMALL_X_PRIOR,
              parameters,
              parameter -> Objects.requireNonNull(smallX.get(parameter)));
      case Coefficient.QUADRATIC_BLOCK ->
          ParameterBlock.of(
              RunCard.QUADRATIC_PRIOR,
              parameters,
              parameter -> quadraticPrior(parameter.group(), smallX));
      // The envelopes carry the widths, so each coefficient is standard normal.
      case Input.BLOCK ->
          ParameterBlock.of(RunCard.DGLAP_PRIOR, parameters, parameter -> Prior.gaussian(0, 1));
      default -> throw new IllegalStateException("the block " + block + " has no prior");
    };
  }

  /** An amplitude whose linear terms are all fixed has no quadratic ones. */
  private Prior quadraticPrior(String group, Map<Parameter, Prior> linear) {
    boolean fixed =
        Coefficient.LINEAR.stream().map(one -> linear.get(one.of(group))).allMatch(Prior::fixed);
    return fixed ? Prior.flat(0, 0) : Prior.gaussian(0, model.quadraticTerms().reference());
  }

  /** The priors of the linear small-x parameters, which are checked even if the model has none. */
  private Map<Parameter, Prior> priors(CardBlock block, boolean zeroStrangeness) {
    Map<String, List<Parameter>> groups =
        Coefficient.space(model.evolution().kernel()).groups(Coefficient.BLOCK);
    List<String> allowed = new ArrayList<>(groups.keySet());
    allowed.add("default");
    block.allow(allowed);
    Prior fallback = block.is("default", "auto") ? usualPrior(block) : prior(block, "default");
    Map<Parameter, Prior> priors = new HashMap<>();
    groups.forEach(
        (group, parameters) -> {
          String[] names = parameters.stream().map(Parameter::name).toArray(String[]::new);
          CardBlock own = block.has(group) ? block.section(group, names) : null;
          for (Parameter parameter : parameters) {
            String name = parameter.name();
            Prior prior = own != null && own.has(name) ? prior(own, name) : fallback;
            priors.put(
                parameter, zeroStrangeness && STRANGE.contains(group) ? Prior.flat(0, 0) : prior);
          }
        });
    return priors;
  }

  /** In the joint model the overlap fixes the parameters, and the prior only has to leave room. */
  private Prior usualPrior(CardBlock block) {
    boolean joint = model.kind() == ModelKind.JOINT;
    block.record("default", joint ? "{ mean = 0, sigma = 240 }" : "[-10, 10]");
    return joint ? Prior.gaussian(0, 240) : Prior.flat(-10, 10);
  }

  private static Prior prior(CardBlock block, String key) {
    if (block.value(key) instanceof ConfigObject) {
      CardBlock gaussian = block.section(key, "mean", "sigma").unrecorded();
      double mean = gaussian.has("mean") ? gaussian.number("mean", MODERATE) : 0;
      double sigma =
          gaussian.number(
              "sigma",
              new Rule(value -> value >= NARROWEST && value <= 1e6, "between 1e-9 and 1e6"));
      block.record(
          key, "{ mean = " + Settings.spell(mean) + ", sigma = " + Settings.spell(sigma) + " }");
      return Prior.gaussian(mean, sigma);
    }
    if (block.elements(key).size() != 2) {
      throw block.error("must be [lower, upper] or { mean = ..., sigma = ... }", key);
    }
    double[] bounds = block.pair(key, MODERATE);
    if (bounds[0] > bounds[1]) {
      throw block.error(
          "has crossed bounds: the lower, %s, is above the upper, %s"
              .formatted(Settings.spell(bounds[0]), Settings.spell(bounds[1])),
          key);
    }
    if (bounds[0] < bounds[1] && bounds[1] - bounds[0] < NARROWEST) {
      throw block.error("is narrower than 1e-9; equal bounds fix a parameter", key);
    }
    return Prior.flat(bounds[0], bounds[1]);
  }

  private Constraint constraint(CardBlock constraints, String name) {
    CardBlock entry =
        constraints.section(name, "quantity", "times-x", "x", "q2", "positivity", "lower", "upper");
    Quantity quantity = entry.choice("quantity", List.of(Quantity.values()), Quantity::label);
    boolean timesX = entry.has("times-x") && entry.flag("times-x");
    Range x = rangeOfX(entry);
    double q2 = entry.has("q2") ? entry.number("q2", model.scales()) : analysis.q2();
    boolean positivity = entry.has("positivity") && entry.flag("positivity");
    double lower = entry.has("lower") ? entry.number("lower", Rule.ANY) : Double.NEGATIVE_INFINITY;
    double upper = entry.has("upper") ? entry.number("upper", Rule.ANY) : Double.POSITIVE_INFINITY;
    if (lower >= upper) {
      throw constraints.error("is infeasible: its lower bound must be below its upper bound", name);
    }
    if (!positivity && Double.isInfinite(lower) && Double.isInfinite(upper)) {
      throw constraints.error("bounds nothing; give it lower, upper or positivity = true", name);
    }
    if (positivity && !DENSITIES.contains(quantity)) {
      throw entry.error(
          "applies only to " + String.join(", ", DENSITIES.stream().map(Quantity::label).toList()),
          "positivity");
    }
    return new Constraint(name, quantity, timesX, x, q2, positivity, lower, upper);
  }

  private Range rangeOfX(CardBlock entry) {
    if (!entry.has("x")) {
      return new Range(analysis.minX(), model.evolution().x0());
    }
    if (entry.value("x") instanceof ConfigList) {
      return entry.range("x", model.kind().fractions());
    }
    double x = entry.number("x", model.kind().fractions());
    return new Range(x, x);
  }
}
