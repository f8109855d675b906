package org.helifit.process.reading;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.helifit.error.Quotes;
import org.helifit.process.Hadron;
import org.helifit.process.Observable;
import org.helifit.process.Target;
import org.jspecify.annotations.Nullable;

/**
 * What a name plainly says, even where it is not matched whole. That is never enough to read a
 * column, but it shapes the advice, and the card may not contradict it.
 */
public final class Hints {
  private static final Pattern OTHER_QUANTITY =
      Pattern.compile(
          "(asym(metry)?)?(x2?(times|cdot)?g[12].*|g1[pnd]?(times|cdot)?x|[ag]2|f[12l]|a(pe|per|t|ut|lt|ul|lu))"
              + "(p|n|d|he3|3he)?(/f1.*)?|.*(perp|transv).*");
  private static final Pattern UNFIT =
      Pattern.compile("^(asym)?[ag]2|times|cdot|x10|10-\\d|k0|rho|lambda|^[ag]1ns|\\+-(pi|k|h)-");
  private static final Pattern PARALLEL =
      Pattern.compile("asym(metry)?par(allel)?(born)?|apar(allel)?born");
  private static final Pattern LONGITUDINAL =
      Pattern.compile("parallel|longitud|^(asym|a)(par|\\|\\||ll(born|[pnd])?$)");

  private Hints() {}

  /** Whether the name is that of a measurement which cannot be fitted, such as g2 or x*g1. */
  public static boolean isOtherQuantity(String name) {
    return Subject.isOfMeanNucleon(name)
        || OTHER_QUANTITY.matcher(Heading.of(name).key()).matches();
  }

  /** Whether the name spells A_par out, as ASYM(NAME=PARALLEL,C=BORN) does. */
  public static boolean spellsParallel(String name) {
    return PARALLEL.matcher(Heading.of(name).key()).matches();
  }

  /** Why no key can make values of this name fit for use, or null. */
  public static @Nullable String obstacle(String name) {
    if (Subject.isOfMeanNucleon(name.replaceFirst("\\(x.*", ""))) {
      return Quotes.of(name)
          + " is of the mean nucleon, not the neutron; multiply it and its errors by the"
          + " deuteron's polarization (data.nuclei.deuteron, 0.925), and write d for N in its name";
    }
    return isOtherQuantity(name) || UNFIT.matcher(Heading.of(name).key()).find()
        ? "%s is none of %s; if it is a multiple of one, convert it and its errors, and rename it"
            .formatted(Quotes.of(name), String.join(", ", Subject.OBSERVABLES))
        : null;
  }

  public static Subject of(String name) {
    Subject whole = Subject.named(name);
    return whole.observable() != null
        ? whole
        : new Subject(observable(Heading.of(name).key()), null, null, false).or(mentioned(name));
  }

  /** The target and the hadron, where a text mentions just one. */
  public static Subject mentioned(String text) {
    Set<Target> targets = new HashSet<>();
    Set<Hadron> hadrons = new HashSet<>();
    for (String word : (text + " " + text.replace('_', ' ')).split("[\\s(),=:;.]+")) {
      Subject named = Subject.named(word);
      targets.add(
          word.length() > 2 && named.target() == null ? Subject.target(word) : named.target());
      hadrons.add(named.hadron() == null ? Subject.hadron(word) : named.hadron());
    }
    Hadron hadron = only(hadrons);
    return new Subject(null, only(targets), hadron, hadron != null);
  }

  private static <T> @Nullable T only(Set<T> found) {
    List<T> present = found.stream().filter(Objects::nonNull).toList();
    return present.size() == 1 ? present.get(0) : null;
  }

  private static @Nullable Observable observable(String key) {
    if (key.startsWith("g1")) {
      return key.contains("f1") ? Observable.G1_OVER_F1 : key.contains("z") ? null : Observable.G1;
    }
    if (key.startsWith("a1") || key.startsWith("asyma1")) {
      return Observable.A1;
    }
    // Divided by the depolarization factor it would be A1.
    return LONGITUDINAL.matcher(key).find() && !key.contains("/d") ? Observable.A_PARALLEL : null;
  }
}
