package org.helifit.process;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.Prediction;
import org.helifit.model.Quantity;

/** A model's predictions. Thread-safe. */
public final class Observables {
  private static final Denominator NONE = new Denominator(1, 0, new double[0]);

  private final Model model;
  private final NuclearModel nuclei;

  /** A jet's numerator is large and costly, and the same for any unpolarized PDF. */
  private final Map<Probe, Prediction> jets = new ConcurrentHashMap<>();

  public Observables(Model model, NuclearModel nuclei) {
    this.model = model;
    this.nuclei = nuclei;
  }

  public Model model() {
    return model;
  }

  /** For a jet, at LO. */
  public Prediction of(Probe probe, Denominator denominator) {
    return probe.jet() == null
        ? predict(probe, denominator, model.partAt(probe.x()))
        : jets.computeIfAbsent(probe, jet -> predict(jet, NONE, model.partAt(1)))
            .times(1 / denominator.f1());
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

  private Prediction predict(Probe probe, Denominator denominator, Model part) {
    return probe
        .process()
        .predict(probe, denominator, part, nuclei)
        .within(model.parameters().size(), model.parameters().start(part.parameters()));
  }
}
