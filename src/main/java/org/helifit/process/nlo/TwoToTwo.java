package org.helifit.process.nlo;

import static org.helifit.process.nlo.Colour.CF;
import static org.helifit.process.nlo.Colour.N;
import static org.helifit.process.nlo.Colour.NF;
import static org.helifit.process.nlo.Colour.PI2;
import static org.helifit.process.nlo.PartonTag.GLUON;
import static org.helifit.process.nlo.PartonTag.OTHER;
import static org.helifit.process.nlo.PartonTag.OWN;

/**
 * Two partons into two: the tree B, and the soft-virtual term V. V holds the one-loop helicity
 * amplitudes of Kunszt, Signer and Trocsanyi (KST, hep-ph/9305239) and the soft integrals of
 * Frixione, Kunszt and Signer (hep-ph/9512328), whose poles cancel.
 *
 * <p>All legs count as outgoing, and a, b, c are the invariants s, t, u in some order. Each
 * function is a sum over helicity configurations, which {@link #term} labels by an invariant h. The
 * incoming helicities are equal if h is s, and opposite otherwise.
 */
final class TwoToTwo {
  /** B_2k / (2k + 1)! for the Bernoulli numbers B, from k = 6 down to 1. */
  private static final double[] BERNOULLI = {
    -691 / 16999766784000.0, 1 / 526901760.0, -1 / 10886400.0, 1 / 211680.0, -1 / 3600.0, 1 / 36.0
  };

  final TaggedWeights tree = new TaggedWeights(2);
  final TaggedWeights softVirtual = new TaggedWeights(2);

  /**
   * A signed invariant a, with the functions of it that occur.
   *
   * @param l ln |a|
   * @param w the soft integral 2 Li2(|a|) + 2 ln |a| ln(1 - |a|), less pi^2 if a is positive
   */
  private record Invariant(double value, double l, double w) {}

  private record Terms(SpinSums tree, SpinSums softVirtual) {
    Terms plus(Terms other) {
      return new Terms(tree.plus(other.tree), softVirtual.plus(other.softVirtual));
    }
  }

  /** Sets B and V of all channels. Both t = (p1 - p3)^2 and u = -1 - t are given, for precision. */
  void evaluate(double tValue, double uValue) {
    double lt = StrictMath.log(-tValue);
    double lu = StrictMath.log(-uValue);
    Invariant s = new Invariant(1, 0, -2 * PI2 / 3);
    Invariant t = new Invariant(tValue, lt, 2 * dilogarithm(lt, lu) + 2 * lt * lu);
    Invariant u = new Invariant(uValue, lu, 2 * dilogarithm(lu, lt) + 2 * lt * lu);
    tree.clear();
    softVirtual.clear();
    Terms annihilation = quarksAndGluons(s, t, u);
    add(PartonChannel.GG, 0.5, fourGluons(s, t, u), GLUON, GLUON);
    add(PartonChannel.GG, NF, annihilation, OTHER, OTHER);
    add(PartonChannel.QQ, 0.5, identicalQuarks(t, s, u), OWN, OWN);
    add(PartonChannel.QQB, 0.5, annihilation, GLUON, GLUON);
    addHalf(s, t, u, false);
    addHalf(s, u, t, true);
  }

  /**
   * The processes with two unlike partons count half as they are, and half with 3 and 4 swapped.
   */
  private void addHalf(Invariant s, Invariant t, Invariant u, boolean swapped) {
    PartonTag third = swapped ? OTHER : OWN;
    PartonTag fourth = swapped ? OWN : OTHER;
    add(
        PartonChannel.QG,
        0.5,
        quarksAndGluons(t, s, u),
        swapped ? GLUON : OWN,
        swapped ? OWN : GLUON);
    add(PartonChannel.QQ_PRIME, 0.5, differentQuarks(t, s, u), third, fourth);
    add(PartonChannel.QQB_PRIME, 0.5, differentQuarks(t, u, s), third, fourth);
    add(PartonChannel.QQB, 0.5, identicalQuarks(t, u, s), OWN, OWN);
    add(PartonChannel.QQB, 0.5 * (NF - 1), differentQuarks(s, t, u), OTHER, OTHER);
  }

  /** Averages over what comes in, and gives V the term B gamma' of each outgoing parton. */
  private void add(
      PartonChannel channel, double factor, Terms terms, PartonTag third, PartonTag fourth) {
    double gammaPrimes = Colour.gammaPrime(third == GLUON) + Colour.gammaPrime(fourth == GLUON);
    SpinSums b = terms.tree.times(factor * channel.average);
    SpinSums v = terms.softVirtual.times(factor * channel.average).plus(b.times(gammaPrimes));
    tree.add(3, third, channel, b);
    tree.add(4, fourth, channel, b);
    softVirtual.add(3, third, channel, v);
    softVirtual.add(4, fourth, channel, v);
  }

  /** A helicity configuration and its parity image. Polarized, it counts with the sign of h. */
  private static Terms term(Invariant h, double b, double v) {
    double sign = h.value > 0 ? 1 : -1;
    return new Terms(new SpinSums(2 * b, 2 * sign * b), new SpinSums(2 * v, 2 * sign * v));
  }

  /** G(a, b, c): four gluons (KST). */
  private static Terms fourGluons(Invariant a, Invariant b, Invariant c) {
    return gluonOrder(a, b, c).plus(gluonOrder(b, c, a)).plus(gluonOrder(c, a, b));
  }

  /** One colour order of four gluons, with the poles 1 / (x y). */
  private static Terms gluonOrder(Invariant x, Invariant y, Invariant z) {
    double bigX = bigX(x, y);
    double k = x.value * y.value / square(z.value);
    double d = (x.l - y.l) * (x.value - y.value) / z.value;
    double ff = (d - k * bigX) / 2;
    double fs = k * k * bigX - (k + 1.0 / 6) * d - k;
    return gluonTerm(x, x, y, y.l, 0, 0)
        .plus(gluonTerm(y, x, y, x.l, 0, 0))
        .plus(gluonTerm(z, x, y, (x.l + y.l) / 2, ff, fs));
  }

  /** Ff and Fs are the finite parts of the fermion and scalar loops. */
  private static Terms gluonTerm(
      Invariant h, Invariant x, Invariant y, double lambda, double ff, double fs) {
    double b = 144 * square(square(h.value) / (x.value * y.value));
    double ratio =
        N * (bigX(x, y) - x.w - y.w)
            + (4 * N - NF) * (lambda - 2 + ff)
            + (N - NF) * (8.0 / 9 - lambda / 3 + fs)
            - N / 3;
    return term(h, b, b * ratio);
  }

  /** Q(a, b, c): two quarks and two gluons, where a is the invariant of the quark pair (KST). */
  private static Terms quarksAndGluons(Invariant a, Invariant b, Invariant c) {
    return quarkGluonTerm(a, b, c).plus(quarkGluonTerm(a, c, b));
  }

  /** S and L are the subleading and leading colour parts of the orders with the trees p and q. */
  private static Terms quarkGluonTerm(Invariant a, Invariant h, Invariant c) {
    double s = a.value;
    double t = h.value;
    double u = c.value;
    double p = 1 / (s * u);
    double q = 1 / (s * t);
    double k = Math.abs(t * t * t * u);
    double bigX = bigX(a, c);
    double bigY = bigX(a, h);
    double d = a.l - c.l;
    double sp = bigX + 1.5 * (a.l + c.l) - 6 + 1.5 * ((s - u) * d / t - s * u * bigX / (t * t));
    double lp =
        bigX
            + 1.5 * a.l
            - 2.5
            + s / (2 * t) * ((3 - 2 * u / t) * d + (s * s / (t * t) - 3 * u / t) * bigX + 1);
    double sq = bigY + 3 * a.l - 6;
    double lq = bigY + 1.5 * a.l - 2.5 + s * bigY / (2 * u);
    double sr = bigX(h, c) + 3 * c.l - 6;
    double bigP = p * (10 * lp - sp) / 9;
    double bigR = q * (10 * lq - sq) / 9;
    double bigE = p * sp + q * sq - (p + q) * sr;
    double bigD = 9 * (t * t + u * u) - s * s;
    double b = 8 * k / 3 * (9 * (p * p + q * q) - square(p + q));
    double loop = 8 * k * ((8 * bigP - bigR + bigE) * p + (8 * bigR - bigP + bigE) * q) - b * CF;
    double soft =
        (2 * t * u + s * s / 9 + 9 * t * t + 9 * u * u) * a.w
            + 2 * (9 * u * u - s * s) * h.w
            + 2 * (9 * t * t - s * s) * c.w;
    return term(h, b, loop - 3 * b / (2 * bigD) * soft);
  }

  /**
   * F(a, b, c): two different quark lines (KST). Here a is the invariant of one line, and b that of
   * the two outgoing quarks.
   */
  private static Terms differentQuarks(Invariant a, Invariant b, Invariant c) {
    double m = box(a, c);
    double p = box(a, b);
    double n = quarkLoop(a);
    double e = 3 * a.l - 8;
    double fbc = f(a, b, c);
    double w = a.w / N - 2 * b.w / N - (N - 2 / N) * c.w;
    double treeB = 8 * square(b.value / a.value);
    double treeC = 8 * square(c.value / a.value);
    return term(b, treeB, treeB * (N * (m + fbc) - n - (2 * (m - p + fbc) + e) / N + w))
        .plus(term(c, treeC, treeC * (N * m - n - (2 * (m - p - f(a, c, b)) + e) / N + w)));
  }

  /** I(a, b, c): identical quarks, which are both ways to join the lines and their interference. */
  private static Terms identicalQuarks(Invariant a, Invariant b, Invariant c) {
    return differentQuarks(a, b, c)
        .plus(differentQuarks(c, b, a))
        .plus(interference(a, b, c))
        .plus(interference(c, b, a));
  }

  /** The loop with a gluon in the a channel, times the tree with one in the c channel (KST). */
  private static Terms interference(Invariant a, Invariant b, Invariant c) {
    double m = box(a, c);
    double p = box(a, b);
    double e = 3 * a.l - 8;
    double w = (a.w + c.w) / N - (N + 1 / N) * b.w;
    double tree = -8 * square(b.value) / (N * a.value * c.value);
    return term(b, tree, tree * (N * p - quarkLoop(a) - (m - p + e + f(a, b, c)) / N + w));
  }

  /** This is m for y = c, and p for y = b. */
  private static double box(Invariant a, Invariant y) {
    return 13.0 / 9 - 2 * a.l / 3 + bigX(a, y);
  }

  /** This is n, the quark loop in the exchanged gluon. */
  private static double quarkLoop(Invariant a) {
    return NF * (10.0 / 9 - 2 * a.l / 3);
  }

  private static double f(Invariant a, Invariant x, Invariant y) {
    return a.value / x.value * ((1 - y.value / x.value) * bigX(a, y) / 2 + a.l - y.l);
  }

  /** X(a, b), the real part of ln^2(a / b) + pi^2. */
  private static double bigX(Invariant a, Invariant b) {
    return square(a.l - b.l) + (a.value * b.value > 0 ? PI2 : 0);
  }

  /** Li2(x) from ln x and ln(1 - x), by its Bernoulli series; good to 1e-14. */
  private static double dilogarithm(double log, double logRest) {
    if (log > logRest) {
      return PI2 / 6 - log * logRest - dilogarithm(logRest, log);
    }
    double sum = 0;
    for (double coefficient : BERNOULLI) {
      sum = (sum + coefficient) * logRest * logRest;
    }
    return -logRest * (1 + logRest / 4 + sum);
  }

  private static double square(double value) {
    return value * value;
  }
}
