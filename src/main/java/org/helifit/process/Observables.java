package org.helifit.process;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.helifit.collinear.PartonSet;
import org.helifit.model.CollinearModel;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.ParameterSpace;
import org.helifit.model.Prediction;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;

/** A model as the processes use it, with the nuclei that they scatter on. Thread-safe. */
public final class Observables {

  private final Model model;
  private final NuclearModel nuclei;

  private final Map<Object, Prediction> numerators = new ConcurrentHashMap<>();

  public Observables(Model model, NuclearModel nuclei) {
    this.model = model;
    this.nuclei = nuclei;
  }

  public Model model() {
    return model;
  }

  NuclearModel nuclei() {
    return nuclei;
  }

  /**
   * A polarized cross section from the model's MSbar partons, in all its parameters. It is large
   * and costly, and the same for any unpolarized PDF, so it is computed once for each key.
   */
  Prediction collinear(Object key, Function<CollinearModel, Prediction> crossSection) {
    CollinearModel part = model.collinear().orElseThrow();
    ParameterSpace all = model.parameters();
    return numerators.computeIfAbsent(
        key, unused -> crossSection.apply(part).within(all.size(), all.start(part.parameters())));
  }

  /** The model's MSbar helicity PDFs at these parameters, which may be followed by others. */
  PartonSet.Slice helicityPdfs(double[] parameters, double q2) {
    CollinearModel part = model.collinear().orElseThrow();
    int start = model.parameters().start(part.parameters());
    double[] own = Arrays.copyOfRange(parameters, start, start + part.parameters().size());
    DoubleFunction<double[][]> partons = part.partonsAt(q2);
    return logX -> Vectors.times(partons.apply(StrictMath.exp(logX)), own);
  }

  /** Inclusive g1 per nucleon. */
  public LinearForm g1(Target target, double x, double q2) {
    NuclearModel.Polarizations polarizations = nuclei.of(target);
    return model
        .at(Quantity.G1_PROTON, x, q2)
        .times(polarizations.proton())
        .plus(polarizations.neutron(), model.at(Quantity.G1_NEUTRON, x, q2))
        .times(1.0 / target.nucleons());
  }
}
