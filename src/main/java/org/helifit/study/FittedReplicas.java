package org.helifit.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.helifit.inference.Draw;
import org.helifit.inference.Fit;
import org.helifit.inference.RandomStreams;
import org.helifit.model.Replica;

/**
 * The replicas of a study.
 *
 * @param fits one for each variant of the PDF and FFs
 * @param modelSize how many of their parameters are the model's; the nuisances follow
 */
public record FittedReplicas(List<Fit> fits, int modelSize, RandomStreams streams)
    implements ReplicaSource {

  @Override
  public Replica make(int index) {
    UniformRandomProvider random = streams.stream(index);
    int variant = random.nextInt(fits.size());
    return replica(index, variant, fits.get(variant).draw(random));
  }

  /** With several variants, too few replicas of a batch share a fit for that to pay. */
  @Override
  public Optional<List<Replica>> makeTogether(int first, int count) {
    if (fits.size() > 1 || !fits.get(0).drawsQuickerTogether()) {
      return Optional.empty();
    }
    List<UniformRandomProvider> randoms =
        IntStream.range(first, first + count).mapToObj(streams::stream).toList();
    // Each stream begins with the choice of its variant.
    randoms.forEach(random -> random.nextInt(1));
    List<Draw> draws = fits.get(0).draws(randoms);
    return Optional.of(
        IntStream.range(0, count).mapToObj(i -> replica(first + i, 0, draws.get(i))).toList());
  }

  private Replica replica(int index, int variant, Draw draw) {
    double[] all = draw.parameters();
    double[] widths = fits.get(variant).posterior().nodes().values(draw.node());
    double[] extras = Arrays.copyOfRange(all, modelSize, all.length + widths.length);
    System.arraycopy(widths, 0, extras, all.length - modelSize, widths.length);
    return new Replica(index, variant, Arrays.copyOf(all, modelSize), extras);
  }

  /**
   * Takes a row of numbers from elsewhere, with the variant that a replica of this number draws.
   */
  public Replica adopt(int index, double[] row) {
    return new Replica(
        index,
        streams.stream(index).nextInt(fits.size()),
        Arrays.copyOf(row, modelSize),
        Arrays.copyOfRange(row, modelSize, row.length));
  }
}
