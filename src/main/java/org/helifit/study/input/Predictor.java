package org.helifit.study.input;

import java.util.List;
import org.helifit.model.Extent;
import org.helifit.model.ModelPlan;
import org.helifit.process.NuclearModel;
import org.helifit.process.PointGroup;
import org.helifit.study.card.RunCard;

/**
 * A model, and the points that it is to predict.
 *
 * @param withoutStrangeness whether the model's strange quarks are set to zero
 * @param groups the points, for each variant of the PDF and FFs
 */
public record Predictor(
    ModelPlan plan,
    boolean withoutStrangeness,
    NuclearModel nuclei,
    List<List<PointGroup<?>>> groups) {

  static Predictor of(RunCard card, Extent extent, List<List<PointGroup<?>>> groups) {
    return new Predictor(
        card.plan(extent), card.fit().zeroStrangeness(), card.data().nuclei(), groups);
  }

  /** Equal where the models have equal hPDFs. */
  public Object modelKey() {
    return List.of(plan, withoutStrangeness);
  }
}
