package org.helifit.study;

import java.util.List;
import org.helifit.inference.ParameterBlock;
import org.helifit.inference.Prior;
import org.helifit.measurement.FitData;
import org.helifit.model.Parameter;
import org.helifit.process.Nuisance;
import org.helifit.process.Predicted;
import org.helifit.study.result.ErrorSources;

/**
 * What the nuisances add to the predictions of one variant. Each of their parameters is a further
 * column of the design, so linear points stay linear and keep their cheap treatment.
 *
 * @param centre the model's parameters at the best fit without nuisances, where the columns are
 *     taken
 */
public record NuisanceColumns(List<Nuisance> nuisances, double[] centre) {

  /** A block of standard normal parameters for each nuisance. */
  static List<ParameterBlock> blocks(List<Nuisance> nuisances) {
    return nuisances.stream()
        .map(
            nuisance ->
                ParameterBlock.of(
                    ErrorSources.NUISANCE + nuisance.name(),
                    nuisance.shifts().stream()
                        .map(shift -> new Parameter(nuisance.name(), "theory", shift.name()))
                        .toList(),
                    parameter -> Prior.gaussian(0, 1)))
        .toList();
  }

  /** How many parameters the nuisances have. */
  public int count() {
    return nuisances.stream().mapToInt(nuisance -> nuisance.shifts().size()).sum();
  }

  /** What one standard deviation of each of those adds to a point's prediction. */
  public double[] row(Predicted point) {
    double[] row = new double[count()];
    int column = 0;
    for (Nuisance nuisance : nuisances) {
      boolean concerned = nuisance.concerns().test(point.probe());
      for (Nuisance.Shift shift : nuisance.shifts()) {
        row[column++] = concerned ? shift.size().applyAsDouble(point, centre) : 0;
      }
    }
    return row;
  }

  /** The design with predictions in the model's parameters and then the nuisances'. */
  public Design addedTo(Design design) {
    return nuisances.isEmpty()
        ? design
        : Design.of(
            design.entries().values().stream()
                .map(
                    point ->
                        new Predicted(
                            point.probe(),
                            point.prediction().shifted(centre.length, row(point)),
                            point.unpolarized()))
                .toList());
  }

  /** The same for data that no nuisance moves, such as the sum rules. */
  FitData unmoved(FitData set) {
    return set.withPredictions(
        set.predictions().stream()
            .map(form -> form.shifted(centre.length, new double[count()]))
            .toList());
  }
}
