package org.helifit.inference;

import java.util.List;
import java.util.function.Function;
import org.helifit.model.Parameter;

/**
 * Parameters that belong together, such as those of one model or of one nuisance.
 *
 * @param name under which the error budget lists what their priors contribute
 * @param priors one for each parameter
 */
public record ParameterBlock(String name, List<Parameter> parameters, List<Prior> priors) {

  /** A block in which each parameter gets its prior from the function. */
  public static ParameterBlock of(
      String name, List<Parameter> parameters, Function<Parameter, Prior> prior) {
    return new ParameterBlock(name, parameters, parameters.stream().map(prior).toList());
  }

  /** The priors of all parameters, block after block. */
  public static List<Prior> priors(List<ParameterBlock> blocks) {
    return blocks.stream().flatMap(block -> block.priors.stream()).toList();
  }
}
