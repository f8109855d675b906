package org.helifit.process.nlo;

import static org.helifit.process.nlo.Colour.CF;
import static org.helifit.process.nlo.Colour.N;
import static org.helifit.process.nlo.Colour.NF;
import static org.helifit.process.nlo.PartonTag.GLUON;
import static org.helifit.process.nlo.PartonTag.OTHER;
import static org.helifit.process.nlo.PartonTag.OWN;

/**
 * Kernels of the four splittings at one momentum fraction z = 1 - xi. They make the collinear
 * remnants: what is left of a collinear pole once MSbar has moved it into a PDF or a fragmentation
 * function (hep-ph/9512328; polarized, hep-ph/9808262).
 */
record CollinearKernels(
    SpinSums quarkToQuark, SpinSums quarkToGluon, SpinSums gluonToQuark, SpinSums gluonToGluon) {

  /** K = (1 - z) P(z), for the splitting functions P in four dimensions. */
  static CollinearKernels k(double xi) {
    double z = 1 - xi;
    return new CollinearKernels(
        SpinSums.both(CF * (1 + z * z)),
        new SpinSums(CF * xi * (1 + xi * xi) / z, CF * xi * (2 - z)),
        new SpinSums(xi * (z * z + xi * xi) / 2, xi * (z - 0.5)),
        new SpinSums(2 * N * (z + xi * xi / z + z * xi * xi), 2 * N * (1 + xi * (1 - 2 * z))));
  }

  /** Minus the O(epsilon) parts of P. The polarized ones keep a quark's helicity conserved. */
  static CollinearKernels epsilon(double xi) {
    double z = 1 - xi;
    return new CollinearKernels(
        SpinSums.both(CF * xi),
        new SpinSums(CF * z, -2 * CF * xi),
        new SpinSums(z * xi, xi),
        new SpinSums(0, -4 * N * xi));
  }

  /** Adds the Borns that each channel reaches if the parton of beam 1 or 2 splits first. */
  void addIncoming(TaggedWeights sum, int beam, TaggedWeights born) {
    for (int leg = 3; leg <= 4; leg++) {
      for (PartonTag tag : PartonTag.ALL) {
        for (PartonChannel channel : PartonChannel.ALL) {
          SpinSums unchanged = channel.hasGluonIn(beam) ? gluonToGluon : quarkToQuark;
          sum.add(leg, tag, channel, unchanged, born.get(leg, tag, channel));
          if (channel != PartonChannel.QG) {
            addQuarkGluonBorn(sum, beam, born, leg, tag, channel);
          }
        }
        if (beam == 2) {
          SpinSums others =
              born.get(leg, tag, PartonChannel.QQ_PRIME)
                  .plus(born.get(leg, tag, PartonChannel.QQB_PRIME));
          SpinSums own =
              born.get(leg, tag, PartonChannel.QQ).plus(born.get(leg, tag, PartonChannel.QQB));
          sum.add(leg, tag, PartonChannel.QG, gluonToQuark, own.plus(others.times(NF - 1)));
        }
      }
      if (beam == 1) {
        sum.add(leg, GLUON, PartonChannel.QG, quarkToGluon, born.get(leg, GLUON, PartonChannel.GG));
        addAnyFlavour(
            sum, leg, PartonChannel.QG, quarkToGluon, born.get(leg, OTHER, PartonChannel.GG));
      }
    }
  }

  /** Two gluons or two quarks become a quark and a gluon. */
  private void addQuarkGluonBorn(
      TaggedWeights sum,
      int beam,
      TaggedWeights born,
      int leg,
      PartonTag tag,
      PartonChannel channel) {
    boolean gluons = channel == PartonChannel.GG;
    boolean quarkInBeam1 = gluons == (beam == 1);
    // A quark in beam 2 swaps t and u, which is the same as swapping the outgoing legs.
    SpinSums weight = born.get(quarkInBeam1 ? leg : 7 - leg, tag, PartonChannel.QG);
    boolean otherFlavour = gluons || (channel.hasTwoFlavours() && !quarkInBeam1);
    sum.add(
        leg,
        tag == OWN && otherFlavour ? OTHER : tag,
        channel,
        gluons ? gluonToQuark.times(2 * NF) : quarkToGluon,
        weight);
  }

  /**
   * Adds a Born under the tags of the daughters of its outgoing partons. Their spins are summed, so
   * the unpolarized kernels serve both spin sums.
   */
  void addOutgoing(TaggedWeights sum, TaggedWeights born) {
    SpinSums pairs = SpinSums.both(2 * NF * gluonToQuark.unpolarized());
    for (int leg = 3; leg <= 4; leg++) {
      for (PartonChannel channel : PartonChannel.ALL) {
        SpinSums gluon = born.get(leg, GLUON, channel);
        SpinSums own = born.get(leg, OWN, channel);
        SpinSums other = born.get(leg, OTHER, channel);
        sum.add(leg, GLUON, channel, gluon.times(gluonToGluon.unpolarized()));
        addAnyFlavour(sum, leg, channel, pairs, gluon);
        sum.add(leg, OWN, channel, own.times(quarkToQuark.unpolarized()));
        sum.add(leg, OTHER, channel, other.times(quarkToQuark.unpolarized()));
        sum.add(leg, GLUON, channel, own.plus(other).times(quarkToGluon.unpolarized()));
      }
    }
  }

  /** Shares out a quark that has each flavour equally often. */
  private static void addAnyFlavour(
      TaggedWeights sum, int leg, PartonChannel channel, SpinSums kernel, SpinSums weight) {
    double own = channel == PartonChannel.GG ? 0 : 1.0 / NF;
    sum.add(leg, OWN, channel, kernel, weight.times(own));
    sum.add(leg, OTHER, channel, kernel, weight.times(1 - own));
  }
}
