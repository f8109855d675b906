package org.helifit.app;

import java.util.List;
import java.util.stream.DoubleStream;
import org.helifit.allx.DglapModel;
import org.helifit.allx.OrbitalForms;
import org.helifit.allx.WandzuraWilczek;
import org.helifit.error.InputException;
import org.helifit.model.JoinedParts;
import org.helifit.model.Model;
import org.helifit.process.Member;
import org.helifit.statistics.Estimate;
import org.helifit.study.OrbitalConstants;
import org.helifit.study.input.Digests;
import org.helifit.study.input.PointGroups;

/**
 * Predicts the orbital densities of a stored fit. It needs the fit's unpolarized PDF. Thread-safe.
 */
public final class OrbitalDensities {
  /**
   * The names of L_q and L_G. They have a constant term, and so are none of {@link
   * Theory#QUANTITIES}.
   */
  public static final List<String> QUANTITIES = List.of("Lq", "Lg");

  private final StoredFit fit;
  private final Member pdf;

  /** Refuses a fit whose model does not reach x = 1. */
  public OrbitalDensities(StoredFit fit) {
    if (!fit.card().model().reachesAllX()) {
      throw new InputException(
          "Lq and Lg are integrals of the helicity PDFs up to x = 1, which small-x evolution does not reach; fit with model = dglap or joint");
    }
    this.fit = fit;
    pdf = new PointGroups(new Digests()).centralPdf(fit.card().prediction());
  }

  /**
   * Refuses a point from which the helicity PDFs or the unpolarized one do not reach up to x = 1.
   */
  public void requireDefined(double x, double q2) {
    DglapModel.requireDefined(x, q2);
    if (!OrbitalConstants.covers(pdf, x, q2)) {
      throw new InputException(
          "Lq and Lg at x = %s and Q2 = %s need the unpolarized PDF from there up to x = 1, but it covers %s; choose another with collinear.pdf"
              .formatted(x, q2, pdf.coverage().describe("x")));
    }
  }

  /** One of {@link #QUANTITIES}, not times x, from a theory of the fit that reaches this point. */
  public Estimate at(String quantity, Theory theory, double x, double q2) {
    requireDefined(x, q2);
    Model model = theory.observables().model();
    double handover = model.sides().map(JoinedParts::handover).orElse(x);
    double[] ends = DoubleStream.of(1, Math.max(x, handover), x).distinct().toArray();
    int last = ends.length - 1;
    OrbitalForms.Pair forms =
        new OrbitalForms(model, at -> model.partons(at, q2), ends, q2).density(last);
    double[] constants = WandzuraWilczek.unpolarized(pdf.set().get().at(q2), ends).density(last);
    int which = QUANTITIES.indexOf(quantity);
    return fit.parameters()
        .estimate(which == 0 ? forms.quarks() : forms.gluons(), constants[which]);
  }
}
