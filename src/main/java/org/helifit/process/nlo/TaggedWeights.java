package org.helifit.process.nlo;

import java.util.Arrays;

/**
 * A weight in every channel, unpolarized and polarized. It is held once for each outgoing parton,
 * split by that parton's tag, so any one parton's tags add up to the whole weight. Events are many,
 * so this is a buffer that is cleared and used again.
 */
final class TaggedWeights {
  /** The numbers for one tag, as [channel][unpolarized, polarized]. */
  static final int PER_TAG = 2 * PartonChannel.COUNT;

  static final int PER_PARTON = PartonTag.COUNT * PER_TAG;

  /** As [leg - 3][tag][channel][unpolarized, polarized]. */
  final double[] values;

  TaggedWeights(int partons) {
    values = new double[partons * PER_PARTON];
  }

  private static int index(int leg, PartonTag tag, PartonChannel channel) {
    return (leg - 3) * PER_PARTON + tag.ordinal() * PER_TAG + 2 * channel.ordinal();
  }

  void clear() {
    Arrays.fill(values, 0);
  }

  SpinSums get(int leg, PartonTag tag, PartonChannel channel) {
    int index = index(leg, tag, channel);
    return new SpinSums(values[index], values[index + 1]);
  }

  /** The weight of a channel, whatever comes out. */
  SpinSums total(PartonChannel channel) {
    return get(3, PartonTag.GLUON, channel)
        .plus(get(3, PartonTag.OWN, channel))
        .plus(get(3, PartonTag.OTHER, channel));
  }

  void add(int leg, PartonTag tag, PartonChannel channel, SpinSums weight) {
    int index = index(leg, tag, channel);
    values[index] += weight.unpolarized();
    values[index + 1] += weight.polarized();
  }

  /** Adds the product of a kernel and a weight, separately for the two spin sums. */
  void add(int leg, PartonTag tag, PartonChannel channel, SpinSums kernel, SpinSums weight) {
    int index = index(leg, tag, channel);
    values[index] += kernel.unpolarized() * weight.unpolarized();
    values[index + 1] += kernel.polarized() * weight.polarized();
  }

  /** Adds a multiple of other weights, for the partons that both have. */
  void add(double factor, TaggedWeights other) {
    double[] addend = other.values;
    int count = Math.min(values.length, addend.length);
    for (int i = 0; i < count; i++) {
      values[i] += factor * addend[i];
    }
  }
}
