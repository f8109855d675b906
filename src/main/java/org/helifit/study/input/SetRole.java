package org.helifit.study.input;

import static org.helifit.collinear.Flavours.DOWN;
import static org.helifit.collinear.Flavours.GLUON;
import static org.helifit.collinear.Flavours.STRANGE;
import static org.helifit.collinear.Flavours.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.helifit.collinear.Coverage;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.Order;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;
import org.helifit.format.lhapdf.LhapdfSet;
import org.helifit.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * What an LHAPDF set is used for, and what its content must look like for that. Labels are often
 * wrong, but sum rules and the favoured flavours are not. The bounds are wide: they tell the kinds
 * of set apart, not good sets from bad.
 */
enum SetRole {
  PDF("an unpolarized PDF of the proton", "2212"),
  HELICITY("a helicity PDF of the proton", "2212"),
  PION("the FF of pi+", "211"),
  KAON("the FF of K+", "321"),
  HADRON("the FF of h+", "h+");

  private static final List<String> KNOWN_PARTICLES =
      List.of("2212", "-2212", "2112", "211", "-211", "321", "-321", "h+", "h-");

  /** A favoured FF is at least this many times its unfavoured partner. */
  private static final double FAVOURED = 1.15;

  private final String description;
  private final String particle;

  SetRole(String description, String particle) {
    this.description = description;
    this.particle = particle;
  }

  /**
   * The warnings about a set in this role.
   *
   * @param used the member that is used, or one of them
   * @param insist the setting with which the card takes a set that does not suit
   * @throws InputException if it does not suit and the card does not insist
   */
  List<String> check(LhapdfSet set, PartonSet used, String insist, boolean insisted) {
    List<String> warnings = new ArrayList<>();
    String doubt = doubt(used);
    // A single replica may stray where the set does not.
    if (doubt != null && (!set.isMonteCarlo() || doubt(set.mean()) != null)) {
      String cause = set.name() + " is not " + description + ": " + doubt;
      if (!insisted) {
        throw new InputException(
            cause + "; choose another set, or insist on this one with " + insist);
      }
      warnings.add(cause + "; it is used because of " + insist);
    }
    boolean labelled =
        KNOWN_PARTICLES.contains(set.particle()) || set.particle().matches("10\\d{8}");
    if (labelled && !set.particle().equals(particle)) {
      warnings.add(
          "%s is used as %s, but its Particle is %s; is it the right set?"
              .formatted(set.name(), description, set.particle()));
    }
    if (this == HADRON && doubt == null && PION.doubt(used) == null) {
      warnings.add(
          "%s is used as %s, but has no more sbar than s, like that of pi+ alone"
              .formatted(set.name(), description));
    }
    return warnings;
  }

  /** A warning if a PDF or FF says that it is of another order than the coefficient functions. */
  static List<String> otherOrder(LhapdfSet set, Order order) {
    if (!(Math.abs(set.order() - order.beyondLeading()) >= 1)) {
      return List.of();
    }
    String own =
        set.order() < 1
            ? "leading order"
            : set.order() < 2 ? "NLO" : set.order() < 3 ? "NNLO" : "higher order than NNLO";
    return List.of(
        "%s is a set of %s (OrderQCD), but is used with %s coefficient functions"
            .formatted(set.name(), own, order));
  }

  /** A warning if the mean or the spread comes from only a part of the set. */
  static List<String> missingReplicas(LhapdfSet set) {
    int present = set.replicaMembers().size();
    return set.missingMembers() == 0
        ? List.of()
        : List.of(
            "only %s of the %s replicas of %s are present, so its mean and errors are rough; install the whole set"
                .formatted(present, present + set.missingMembers(), set.name()));
  }

  /** The first thing that speaks against the set, or null. */
  @Nullable String doubt(PartonSet set) {
    return switch (this) {
      case PDF -> doubtOfPdf(new Moments(set, 1e-4, 0), new Moments(set, 1e-4, 1));
      case HELICITY -> doubtOfHelicity(new Moments(set, 0.01, 0));
      default -> doubtOfFragmentation(new Moments(set, 0.2, 1));
    };
  }

  private static @Nullable String doubtOfPdf(Moments number, Moments momentum) {
    double up = number.of(UP) - number.of(-UP);
    double down = number.of(DOWN) - number.of(-DOWN);
    return first(
        outside("the momentum sum", Arrays.stream(momentum.values).sum(), 0.75, 1.25),
        outside("the number of valence u quarks", up, 1.45, 2.5),
        outside("the ratio of valence d to u", down / up, 0.3, 0.7));
  }

  private static @Nullable String doubtOfHelicity(Moments spin) {
    return first(
        outside("the integral of u + ubar above x = 0.01", spin.of(UP) + spin.of(-UP), 0.2, 1.4),
        outside(
            "the integral of d + dbar above x = 0.01", spin.of(DOWN) + spin.of(-DOWN), -0.9, -0.05),
        spin.of(GLUON) == 0 ? "it has no gluon" : null);
  }

  /** pi+ is u dbar, K+ is u sbar, and h+ holds both. */
  private @Nullable String doubtOfFragmentation(Moments share) {
    int partner = this == KAON ? STRANGE : DOWN;
    String antiquark = this == KAON ? "sbar" : "dbar";
    return first(
        outside(
            "the largest share of a quark's momentum above z = 0.2",
            IntStream.of(UP, -UP, DOWN, -DOWN).mapToDouble(share::of).max().orElseThrow(),
            1e-3,
            1),
        outside(
            "u / ubar, favoured over unfavoured,",
            share.of(UP) / Math.abs(share.of(-UP)),
            FAVOURED,
            Double.POSITIVE_INFINITY),
        outside(
            antiquark + " over its quark, favoured over unfavoured,",
            share.of(-partner) / Math.abs(share.of(partner)),
            FAVOURED,
            Double.POSITIVE_INFINITY),
        outside(antiquark + " / u, both favoured,", share.of(-partner) / share.of(UP), 0.3, 20),
        this == KAON
            ? outside(
                "sbar / dbar, favoured over unfavoured,",
                share.of(-STRANGE) / Math.abs(share.of(-DOWN)),
                2,
                Double.POSITIVE_INFINITY)
            : null,
        this == PION
            ? outside(
                "sbar / s, both unfavoured,",
                (share.of(-STRANGE) + 0.02) / (share.of(STRANGE) + 0.02),
                0.7,
                1.4)
            : null);
  }

  private static @Nullable String outside(String what, double value, double least, double most) {
    String range =
        Double.isInfinite(most) ? "at least " + least : "between " + least + " and " + most;
    return value >= least && value <= most
        ? null
        : String.format(Locale.ROOT, "%s is %.3g, where it should be %s", what, value, range);
  }

  private static @Nullable String first(@Nullable String... doubts) {
    return Arrays.stream(doubts).filter(Objects::nonNull).findFirst().orElse(null);
  }

  /** The integrals of x^power f from a least x, within the set's range and near Q2 = 10. */
  private static final class Moments {
    private static final int STEPS = 60;

    private final double[] values = new double[Flavours.COUNT];

    Moments(PartonSet set, double from, int power) {
      Coverage range = set.coverage();
      PartonSet.Slice slice = set.at(Math.max(range.q2Min(), Math.min(10, range.q2Max())));
      double low = StrictMath.log(Math.max(from, range.xMin()));
      double step = (StrictMath.log(range.xMax()) - low) / STEPS;
      for (int i = 0; i < STEPS; i++) {
        double logX = low + (i + 0.5) * step;
        Vectors.addScaled(values, step * StrictMath.exp(power * logX), slice.xf(logX));
      }
    }

    double of(int pdgId) {
      return values[Flavours.index(pdgId)];
    }
  }
}
