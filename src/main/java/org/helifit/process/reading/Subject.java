package org.helifit.process.reading;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.helifit.process.Hadron;
import org.helifit.process.Observable;
import org.helifit.process.Target;
import org.jspecify.annotations.Nullable;

/**
 * What was measured, as far as a name such as A_1^{p,pi+} or G1(Q=N)/F1(Q=N) tells.
 *
 * @param tagged whether some hadron was tagged, even if it is not known which
 */
public record Subject(
    @Nullable Observable observable,
    @Nullable Target target,
    @Nullable Hadron hadron,
    boolean tagged) {

  public static final Subject UNKNOWN = new Subject(null, null, null, false);

  /** Those that the name of a column or the card can ask for. A moment is known by its process. */
  public static final List<String> OBSERVABLES =
      Arrays.stream(Observable.values())
          .filter(one -> one != Observable.MOMENT)
          .map(Observable::label)
          .toList();

  public static final List<String> TARGETS =
      Arrays.stream(Target.values()).map(Target::label).toList();
  public static final List<String> HADRONS =
      Arrays.stream(Hadron.values()).map(Hadron::label).toList();

  /** The asymmetries first, since g1 depends on the experiment's choice of F1. */
  private static final List<Observable> PREFERENCE =
      List.of(
          Observable.A1,
          Observable.G1_OVER_F1,
          Observable.A_PARALLEL,
          Observable.G1,
          Observable.G1_GAMMA_Z,
          Observable.A_LL,
          Observable.A_L);

  private static final String TARGET = "(p|n|d|he3|3he|proton|neutron|deut|deuteron)";
  private static final Pattern HADRON =
      Pattern.compile(
          "(pi|pion|k|kaon|h|hadron|charged)(?:(\\+|plus)|(-|minus)|sum|(?<=pi)0|\\+-|pm|\\+\\+?\\1-)");
  private static final Pattern CAPITAL_N = Pattern.compile("(?<!=)N(?![A-Za-z])(?<![A-Za-z]{2}N)");
  private static final Pattern NAME =
      Pattern.compile(
          "(?:asym)?(a1|apa|apar|apara|aparallel|a\\|\\||g1gz|g1gammaz|g1)"
              + (TARGET + "?(h|(?:pi|k|h)(?:[+-]|plus|minus|sum)|pi0)?" + TARGET + "?")
              + ("(/f1" + TARGET + "?)?"));

  /**
   * A part of the subject that a table leaves open.
   *
   * @param example a likely value of the card's key, as it would be typed
   */
  public record Gap(Field field, String example, List<String> choices) {}

  /** The target and the hadron that two labels name, as far as they are known. */
  public static Subject labelled(@Nullable Target target, String hadron) {
    Hadron tagged = hadron(hadron);
    return new Subject(null, target, tagged, tagged != null);
  }

  /** Whether a label in a column of hadrons says that none is tagged. */
  public static boolean isNoHadron(String label) {
    return label.matches("(?i)none|inclusive|jets?");
  }

  /** {@link #UNKNOWN} unless the name is that of an observable of lepton scattering. */
  public static Subject named(String name) {
    Matcher parts = NAME.matcher(Heading.of(name).key());
    if (!parts.matches() || isOfMeanNucleon(name)) {
      return UNKNOWN;
    }
    Observable observable =
        switch (parts.group(1)) {
          case "a1" -> Observable.A1;
          case "g1" -> Observable.G1;
          case "g1gz", "g1gammaz" -> Observable.G1_GAMMA_Z;
          default -> Observable.A_PARALLEL;
        };
    if (parts.group(5) != null) {
      if (observable != Observable.G1) {
        return UNKNOWN;
      }
      observable = Observable.G1_OVER_F1;
    }
    String target = parts.group(2) != null ? parts.group(2) : parts.group(4);
    String hadron = parts.group(3);
    return new Subject(
        observable,
        target == null ? null : target(target),
        hadron == null ? null : hadron(hadron),
        hadron != null);
  }

  /** Whether the target is written N, which in capitals throughout may still be the neutron. */
  public static boolean hasCapitalN(String name) {
    return CAPITAL_N.matcher(name).find();
  }

  /** Whether the name tells letter case apart, as g1^N does, and has N for its target. */
  static boolean isOfMeanNucleon(String name) {
    return hasCapitalN(name)
        && (name.contains("^") || name.contains("g"))
        && NAME.matcher(Heading.of(name).key()).matches();
  }

  /** An asymmetry of pi0 is that of pi+ and pi- together, since its FF is their mean. */
  static boolean isOfNeutralPion(String name) {
    return Heading.of(name).key().contains("pi0");
  }

  /** A lone h is 3He, as in JAM's tables, and H is hydrogen. */
  public static @Nullable Target target(String name) {
    return switch (Heading.of(name).key()) {
      case "p", "proton", "hydrogen" -> Target.PROTON;
      case "n", "neutron" -> Target.NEUTRON;
      case "d", "deut", "deuteron", "deuterium" -> Target.DEUTERON;
      case "h" -> name.contains("H") ? Target.PROTON : Target.HELIUM3;
      case "he3", "3he", "he-3", "helium3", "helium-3" -> Target.HELIUM3;
      default -> null;
    };
  }

  public static @Nullable Hadron hadron(String name) {
    Matcher parts = HADRON.matcher(Heading.of(name).key());
    if (!parts.matches()) {
      return null;
    }
    String species = parts.group(1).startsWith("p") ? "pi" : "h";
    species = parts.group(1).startsWith("k") ? "K" : species;
    String charge = parts.group(2) != null ? "+" : "sum";
    charge = parts.group(3) != null ? "-" : charge;
    return Hadron.values()[HADRONS.indexOf(species + charge)];
  }

  /** Whether the observable is known, and is one of proton-proton collisions. */
  boolean isOfProtons() {
    return observable != null && observable.isOfProtons();
  }

  /** This, with its gaps filled from another. */
  public Subject or(Subject other) {
    return new Subject(
        observable != null ? observable : other.observable,
        target != null ? target : other.target,
        hadron != null ? hadron : other.hadron,
        tagged || other.tagged);
  }

  /** Whether the two differ in nothing that both state. */
  public boolean agreesWith(Subject other) {
    return agree(observable, other.observable)
        && agree(target, other.target)
        && agree(hadron, other.hadron);
  }

  private static boolean agree(@Nullable Enum<?> one, @Nullable Enum<?> other) {
    return one == null || other == null || one == other;
  }

  /** Of several forms of one measurement, that with the lowest rank is fitted. */
  public int rank() {
    return observable == null ? PREFERENCE.size() : PREFERENCE.indexOf(observable);
  }

  /** For messages: "A1 p pi+". */
  public String describe() {
    return ((observable == null ? "" : observable.label())
            + (target == null ? "" : " " + target.label())
            + (hadron == null ? "" : " " + hadron.label()))
        .strip();
  }

  /** Whether this is the other's g1 divided by F1. */
  public boolean isRatioOf(Subject other) {
    return (observable == Observable.A1 || observable == Observable.G1_OVER_F1)
        && other.observable == Observable.G1
        && target == other.target
        && hadron == other.hadron;
  }

  /** For ids: "-d-piplus". */
  public String suffix(boolean withTarget, boolean withHadron) {
    return ((withTarget && target != null ? "-" + target.label() : "")
            + (withHadron && hadron != null
                ? "-" + hadron.label().replace("-", "minus").replace("+", "plus")
                : ""))
        .toLowerCase(Locale.ROOT);
  }
}
