package org.helifit.study.result;

import java.util.List;
import java.util.Map;
import org.helifit.collinear.Order;
import org.helifit.inference.Prior;
import org.helifit.model.Parameter;
import org.helifit.model.ParameterSpace;
import org.helifit.statistics.AnalysisSettings;
import org.helifit.study.card.Constraint;
import org.helifit.study.card.Defaults;
import org.helifit.study.card.StudyPlan;

/**
 * What a study was asked.
 *
 * @param name {@link StudyPlan#BASE} for the card's own fit
 * @param family as {@link StudyPlan#family()}
 * @param leftOut as {@link StudyPlan#leftOut()}
 * @param fitted false if the replicas came from a file
 * @param settings every key of the card, with its value in HOCON
 */
public record Setup(
    String name,
    String family,
    String leftOut,
    boolean fitted,
    Map<String, String> settings,
    ParameterSpace parameters,
    List<Prior> priors,
    List<Constraint> constraints,
    AnalysisSettings analysis,
    int requestedReplicas) {

  /** As the card names it; results of format 1 are all of the small-x model. */
  public String model() {
    return settings.getOrDefault("model", Defaults.CARD.settings().get("model"));
  }

  /** The order of the model's DGLAP part, if it has one. Results without the key are at NLO. */
  public Order order() {
    return Order.NNLO.label().equals(settings.get("dglap.order")) ? Order.NNLO : Order.NLO;
  }

  public Prior prior(Parameter parameter) {
    return priors.get(parameters.indexOf(parameter));
  }
}
