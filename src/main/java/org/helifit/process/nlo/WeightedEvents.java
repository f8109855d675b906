package org.helifit.process.nlo;

import static org.helifit.process.nlo.PartonEvent.CONSTANT;
import static org.helifit.process.nlo.PartonEvent.LEADING;
import static org.helifit.process.nlo.PartonEvent.LOGARITHM;

import java.util.List;
import org.helifit.numerics.Interruption;

/**
 * The events of one scramble, by the subtraction of Frixione, Kunszt and Signer (hep-ph/9512328;
 * polarized, hep-ph/9808262). The integration runs over c = cos(theta) of parton 3, and over the
 * energy xi / 2, the angle m = 1 - cos(theta) and the azimuth phi of parton 5.
 *
 * <p>Real emission has the weight [T(xi, m) - T(xi, 0) - T(0, m) + T(0, 0)] / (xi m), where each T
 * is an event with its own momenta. Terms with the same momenta share one event. The limits need no
 * azimuthal correlation, as a tree of four partons with one helicity flipped is zero.
 */
final class WeightedEvents {
  /** The rapidity of parton 3 is this times the logit of a uniform number. */
  private static final double SPREAD = 0.9;

  /** Beyond this rapidity of parton 3 a Born lies off every table, and the rest is negligible. */
  private static final double MOST_RAPIDITY = 8;

  private final EventSampling.Cutoffs cutoffs;
  private final List<PartonEvent.Sink> sinks;

  private final TwoToTwo born = new TwoToTwo();
  private final TwoToTwo boostedBorn = new TwoToTwo();
  private final RealEmission emission = new RealEmission();
  private final TaggedWeights scratch = new TaggedWeights(2);

  private final PartonEvent bornEvent = new PartonEvent(2, LEADING);
  private final PartonEvent remnantEvent = new PartonEvent(2, LOGARITHM);
  private final PartonEvent splitEvent = new PartonEvent(3, CONSTANT);
  private final PartonEvent realEvent = new PartonEvent(3, CONSTANT);

  /**
   * One point of the integration, but for m and phi.
   *
   * @param t the Born's t, which is -(1 - c) / 2
   * @param u the Born's u
   * @param dc the measure of c
   * @param dxi the measure of xi
   */
  private record Sample(double t, double u, double dc, double xi, double dxi, double logXi) {
    double bornMeasure() {
      return Math.PI / 2 * dc;
    }

    double remnantMeasure() {
      return bornMeasure() * dxi;
    }
  }

  private WeightedEvents(EventSampling.Cutoffs cutoffs, List<PartonEvent.Sink> sinks) {
    this.cutoffs = cutoffs;
    this.sinks = sinks;
  }

  /** Gives each sink the same events, whose weights add up to the integral. */
  static void generate(EventSampling sampling, int scramble, List<PartonEvent.Sink> sinks) {
    WeightedEvents events = new WeightedEvents(sampling.cutoffs(), sinks);
    ScrambledSobol sobol = new ScrambledSobol(4, sampling.points(), sampling.seed(), scramble);
    for (int i = 0; i < sampling.points(); i++) {
      Interruption.check();
      events.addPoint(sobol.next(), 1.0 / sampling.points());
    }
  }

  /** The maps from the unit cube crowd the points where the integrand is steep. */
  private void addPoint(double[] unit, double volume) {
    double rapidity = SPREAD * StrictMath.log(unit[0] / (1 - unit[0]));
    if (!(Math.abs(rapidity) < MOST_RAPIDITY)) {
      return;
    }
    double ratio = StrictMath.exp(2 * rapidity);
    double t = -1 / (1 + ratio);
    double u = ratio * t;
    double dc = volume * 4 * t * u * SPREAD / (unit[0] * (1 - unit[0]));
    double root = StrictMath.sin(Math.PI / 2 * unit[1]);
    double xi = root * root;
    Sample sample =
        new Sample(t, u, dc, xi, Math.PI * Math.sqrt(xi * (1 - xi)), StrictMath.log(xi));
    double sinTheta = 2 * Math.sqrt(t * u);
    Momentum third = Momentum.massless(sinTheta / 2, 0, (t - u) / 2);
    bornEvent.reset(third, new Momentum(-third.x(), 0, third.minus(), third.plus()));
    addBorn(sample);
    boolean emits = Math.min(xi, 1 - xi) >= cutoffs.leastXi();
    if (emits) {
      // Reflection in the xz plane changes nothing, so half of the azimuths stand for all.
      emission.orient(t - u, sinTheta, Math.PI * unit[3]);
      double m = 2 * unit[2] * unit[2] * unit[2];
      addBeamSector(sample, 1, m, 3 / unit[2]);
      addBeamSector(sample, 2, m, 3 / unit[2]);
      addOutgoingSector(sample, 2 * unit[2] * unit[2], 2 / unit[2]);
    }
    emit(bornEvent);
    addFragmentation(sample, emits);
  }

  private void addBorn(Sample sample) {
    born.evaluate(sample.t, sample.u);
    bornEvent.weights(LEADING).add(sample.bornMeasure(), born.tree);
    bornEvent.weights(CONSTANT).add(sample.bornMeasure(), born.softVirtual);
    for (int beam = 1; beam <= 2; beam++) {
      addTree(
          bornEvent.weights(LOGARITHM),
          beam,
          -sample.bornMeasure() * Colour.gamma(true),
          -sample.bornMeasure() * Colour.gamma(false));
    }
  }

  /** Parton 5 near a beam: the real emission, its limits, and that beam's collinear remnant. */
  private void addBeamSector(Sample sample, int beam, double m, double dLogM) {
    emission.place(beam, sample.xi, 0);
    remnantEvent.reset(emission.momentum(3), emission.momentum(4));
    addReal(sample, beam, m, dLogM, remnantEvent);

    // The Born that follows the splitting has the invariants "near" and "far" from this beam.
    double near = beam == 1 ? sample.t : sample.u;
    double far = beam == 1 ? sample.u : sample.t;
    double denominator = 1 + sample.xi * near;
    near *= (1 - sample.xi) / denominator;
    far /= denominator;
    boostedBorn.evaluate(beam == 1 ? near : far, beam == 1 ? far : near);
    double measure = sample.remnantMeasure() / (denominator * denominator);

    scratch.clear();
    CollinearKernels.k(sample.xi).addIncoming(scratch, beam, boostedBorn.tree);
    addPlusDistribution(remnantEvent, sample, measure);
    scratch.clear();
    CollinearKernels.epsilon(sample.xi).addIncoming(scratch, beam, boostedBorn.tree);
    remnantEvent.weights(CONSTANT).add(measure, scratch);
    emit(remnantEvent);

    scratch.clear();
    addTree(scratch, beam, 2 * Colour.casimir(true), 2 * Colour.casimir(false));
    addPlusDistribution(bornEvent, sample, -sample.remnantMeasure());
  }

  /** Parton 5 near parton 3. Their collinear limit is a Born for jets, but not for hadrons. */
  private void addOutgoingSector(Sample sample, double m, double dLogM) {
    Momentum parent = bornEvent.partons[0];
    splitEvent.reset(parent.times(1 - sample.xi), bornEvent.partons[1], parent.times(sample.xi));
    addReal(sample, 3, m, dLogM, splitEvent);
    emit(splitEvent);
  }

  /** Emits T(xi, m), adds T(xi, 0) to the collinear event, and the two soft limits to the Born. */
  private void addReal(Sample sample, int sector, double m, double dLogM, PartonEvent collinear) {
    if (m < cutoffs.leastM()) {
      return;
    }
    double measure = sample.dc * sample.dxi / sample.xi * dLogM * 2 * Math.PI;
    emission.place(sector, sample.xi, m);
    realEvent.reset(emission.momentum(3), emission.momentum(4), emission.momentum(5));
    emission.addT(realEvent.weights(CONSTANT), measure, sector, sample.xi, m);
    emit(realEvent);
    emission.addT(collinear.weights(CONSTANT), -measure, sector, sample.xi, cutoffs.collinearM());
    emission.addT(bornEvent.weights(CONSTANT), -measure, sector, cutoffs.softXi(), m);
    emission.addT(
        bornEvent.weights(CONSTANT), measure, sector, cutoffs.softXi(), cutoffs.collinearM());
  }

  /**
   * What changes if an outgoing parton is observed: its collinear splittings are no longer summed,
   * so it loses its gamma', and gains a remnant like a beam's.
   */
  private void addFragmentation(Sample sample, boolean emits) {
    Momentum third = bornEvent.partons[0];
    Momentum fourth = bornEvent.partons[1];
    remnantEvent.reset(third, fourth);
    double measure = sample.bornMeasure();
    addObservedTree(
        remnantEvent.weights(LOGARITHM),
        -measure * Colour.gamma(true),
        -measure * Colour.gamma(false));
    addObservedTree(
        remnantEvent.weights(CONSTANT),
        -measure * Colour.gammaPrime(true),
        -measure * Colour.gammaPrime(false));
    if (!emits) {
      emitFragmenting(remnantEvent);
      return;
    }
    measure = sample.remnantMeasure();
    scratch.clear();
    addObservedTree(scratch, 2 * Colour.casimir(true), 2 * Colour.casimir(false));
    addPlusDistribution(remnantEvent, sample, -measure);
    emitFragmenting(remnantEvent);

    double z = 1 - sample.xi;
    remnantEvent.reset(third.times(z), fourth.times(z));
    scratch.clear();
    CollinearKernels.k(sample.xi).addOutgoing(scratch, born.tree);
    addPlusDistribution(remnantEvent, sample, measure);
    remnantEvent.weights(CONSTANT).add(measure * 2 * StrictMath.log(z) / sample.xi, scratch);
    scratch.clear();
    CollinearKernels.epsilon(sample.xi).addOutgoing(scratch, born.tree);
    remnantEvent.weights(CONSTANT).add(measure, scratch);
    emitFragmenting(remnantEvent);
  }

  /** Adds the scratch weights times [2 ln(xi) - ln(muF^2 / s)] / xi. */
  private void addPlusDistribution(PartonEvent event, Sample sample, double measure) {
    event.weights(LOGARITHM).add(-measure / sample.xi, scratch);
    event.weights(CONSTANT).add(measure * 2 * sample.logXi / sample.xi, scratch);
  }

  /** Adds the tree, times a factor that depends on the parton of one beam. */
  private void addTree(TaggedWeights sum, int beam, double ifGluon, double ifQuark) {
    for (PartonChannel channel : PartonChannel.ALL) {
      double factor = channel.hasGluonIn(beam) ? ifGluon : ifQuark;
      for (PartonTag tag : PartonTag.ALL) {
        sum.add(3, tag, channel, born.tree.get(3, tag, channel).times(factor));
        sum.add(4, tag, channel, born.tree.get(4, tag, channel).times(factor));
      }
    }
  }

  /** Adds the tree, times a factor that depends on the observed parton. */
  private void addObservedTree(TaggedWeights sum, double ifGluon, double ifQuark) {
    for (PartonTag tag : PartonTag.ALL) {
      double factor = tag == PartonTag.GLUON ? ifGluon : ifQuark;
      for (PartonChannel channel : PartonChannel.ALL) {
        sum.add(3, tag, channel, born.tree.get(3, tag, channel).times(factor));
        sum.add(4, tag, channel, born.tree.get(4, tag, channel).times(factor));
      }
    }
  }

  private void emit(PartonEvent event) {
    for (PartonEvent.Sink sink : sinks) {
      sink.add(event);
    }
  }

  private void emitFragmenting(PartonEvent event) {
    for (PartonEvent.Sink sink : sinks) {
      sink.addFragmenting(event);
    }
  }
}
