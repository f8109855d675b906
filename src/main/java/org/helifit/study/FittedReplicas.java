package org.helifit.study;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.helifit.inference.Fit;
import org.helifit.inference.RandomStreams;
import org.helifit.model.Replica;

/**
 * The replicas of a study.
 *
 * @param fits one for each variant of the PDF and FFs
 */
public record FittedReplicas(List<Fit> fits, RandomStreams streams) implements ReplicaSource {

  @Override
  public Replica make(int index) {
    UniformRandomProvider random = streams.stream(index);
    int variant = random.nextInt(fits.size());
    return new Replica(index, variant, fits.get(variant).replica(random));
  }

  /** Parameters from elsewhere, with the variant that a replica of this number draws. */
  public Replica adopt(int index, double[] parameters) {
    return new Replica(index, streams.stream(index).nextInt(fits.size()), parameters);
  }
}
