package org.helifit.process;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.helifit.collinear.PartonSet;
import org.helifit.model.CollinearModel;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.ParameterSpace;
import org.helifit.model.QuadraticForm;
import org.helifit.model.Quantity;
import org.helifit.numerics.Memory;
import org.helifit.numerics.Vectors;

/** A model as the processes use it, with the nuclei that they scatter on. Thread-safe. */
public final class Observables {

  private final Model model;
  private final NuclearModel nuclei;

  private final PolarizedSections sections;

  /** With cross sections that it shares with no other. */
  public Observables(Model model, NuclearModel nuclei) {
    this(model, nuclei, new PolarizedSections(Memory.NONE));
  }

  /** With cross sections that it shares with other models of the same collinear part. */
  public Observables(Model model, NuclearModel nuclei, PolarizedSections sections) {
    this.model = model;
    this.nuclei = nuclei;
    this.sections = sections;
  }

  public Model model() {
    return model;
  }

  NuclearModel nuclei() {
    return nuclei;
  }

  /** The cross sections of {@link PolarizedSections#of}, in all parameters of the model. */
  <K> List<QuadraticForm> polarized(
      List<K> points, Function<K, Object> key, Function<K, double[][]> matrix) {
    CollinearModel part = model.collinear().orElseThrow();
    ParameterSpace all = model.parameters();
    int start = all.start(part.parameters());
    return sections.of(part, points, key, matrix).stream()
        .map(form -> form.within(all.size(), start))
        .toList();
  }

  /**
   * Rows that follow from the model's MSbar partons, from an earlier run if it has left them.
   *
   * @param key all that they depend on besides those partons, their charm and the nuclei
   */
  double[][] recalled(String key, Supplier<double[][]> work) {
    CollinearModel part = model.collinear().orElseThrow();
    return sections
        .memory()
        .recall(List.of(key, part.key(), part.charm(), nuclei).toString(), work);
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
