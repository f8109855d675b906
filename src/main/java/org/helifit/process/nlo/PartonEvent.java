package org.helifit.process.nlo;

import java.util.Arrays;
import java.util.List;

/**
 * Outgoing partons with weights of up to three kinds. The generator uses an event again, so whoever
 * keeps its weights must copy them.
 */
final class PartonEvent {
  /** The kind of weight in units of alpha_s^2 / s. */
  static final int LEADING = 0;

  /** The kind in units of alpha_s^3 / (2 pi s) that multiplies ln(muF^2 / s). */
  static final int LOGARITHM = 1;

  /** The kind in units of alpha_s^3 / (2 pi s) without a logarithm. */
  static final int CONSTANT = 2;

  static final int KINDS = 3;

  /** The weights of the kinds before this one are zero. */
  private final int firstKind;

  /** The momenta of the legs 3, 4 and perhaps 5. */
  final Momentum[] partons;

  /** The values of the {@link TaggedWeights} of each kind from the first on. */
  final double[][] tagged;

  private final TaggedWeights[] weights = new TaggedWeights[KINDS];

  /** Receives events. */
  interface Sink {
    void add(PartonEvent event);

    /** Takes an event that only counts if a parton is observed through its fragmentation. */
    default void addFragmenting(PartonEvent event) {}

    /** Two rows for each table: the unpolarized and the polarized one, as {@link SparseRows}. */
    List<double[]> rows();
  }

  PartonEvent(int partons, int firstKind) {
    this.firstKind = firstKind;
    this.partons = new Momentum[partons];
    Arrays.setAll(weights, kind -> new TaggedWeights(partons));
    tagged =
        Arrays.stream(weights).skip(firstKind).map(kind -> kind.values).toArray(double[][]::new);
  }

  TaggedWeights weights(int kind) {
    return weights[kind];
  }

  /** Starts a new event of two partons, without weight. */
  void reset(Momentum third, Momentum fourth) {
    partons[0] = third;
    partons[1] = fourth;
    for (int kind = firstKind; kind < KINDS; kind++) {
      weights[kind].clear();
    }
  }

  void reset(Momentum third, Momentum fourth, Momentum fifth) {
    reset(third, fourth);
    partons[2] = fifth;
  }

  /** A copy of the weights for jets, which know no tags, for each kind from the first on. */
  double[][] untagged() {
    int size = TaggedWeights.PER_TAG;
    double[][] sums = new double[tagged.length][];
    for (int kind = 0; kind < tagged.length; kind++) {
      sums[kind] = new double[size];
      for (int i = 0; i < size; i++) {
        sums[kind][i] = tagged[kind][i] + tagged[kind][size + i] + tagged[kind][2 * size + i];
      }
    }
    return sums;
  }
}
