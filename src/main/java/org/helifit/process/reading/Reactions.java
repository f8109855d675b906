package org.helifit.process.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.helifit.error.Quotes;
import org.helifit.process.Hadron;
import org.helifit.process.Target;
import org.jspecify.annotations.Nullable;

/**
 * What reactions, such as HEPData's MU+ DEUT --> MU+ PI+ X, say of a variable.
 *
 * @param texts the variable's own, or else the keywords of its table
 * @param own whether they are the variable's own
 */
public record Reactions(List<String> texts, boolean own) {
  private static final Pattern LEPTON =
      Pattern.compile("(e|mu|l|lepton|muon|electron|positron)[+-]{0,2}(prime)?|gamma");
  private static final Set<String> UNCHARGED_NAMES = Set.of("charged", "hadron", "hadrons");

  /** Particles for which there is no FF. */
  private static final Pattern OTHER =
      Pattern.compile(
          "(anti)?(k(0|s$|l$|bar|times|892)|rho|omega|phi|eta|lambda|sigma|xi|delta|d[0+s-]|dbar|j/psi|psi|jet|charm).*|p|pbar|n|d|deut|proton");

  private static final Pattern ARROW =
      Pattern.compile("--?>|\u2192|\\\\(to|(long)?rightarrow)(?![a-z])");

  /** The reactions among a variable's own properties, or else the keywords of its table. */
  public static Reactions of(List<String> properties, List<String> keywords) {
    List<String> texts = properties.stream().filter(value -> ARROW.matcher(value).find()).toList();
    return new Reactions(texts.isEmpty() ? keywords : texts, !texts.isEmpty());
  }

  String quoted() {
    return Quotes.of(String.join(Statement.OR, texts));
  }

  /** Whether there are reactions, and all start from two protons. */
  boolean areOfProtons() {
    return !texts.isEmpty() && texts.stream().allMatch(Reactions::startsFromProtons);
  }

  /** Whether some reaction starts from one particle and a lepton. */
  public boolean areOfLeptons() {
    return texts.stream().anyMatch(text -> side(text, 0).size() == 1 && !startsFromProtons(text));
  }

  /** The protons may be written P P, pp or p+p, and be marked as polarized. */
  private static boolean startsFromProtons(String reaction) {
    return String.join("", side(reaction, 0))
        .replaceAll("vec|\\+|pol(arized)?", "")
        .matches("pp|protonproton");
  }

  /** Only what all of the reactions agree on. */
  public Subject subject() {
    List<Subject> subjects = texts.stream().map(Reactions::parse).distinct().toList();
    if (subjects.isEmpty()) {
      return Subject.UNKNOWN;
    }
    Subject first = subjects.get(0);
    return new Subject(
        null,
        subjects.stream().allMatch(s -> s.target() == first.target()) ? first.target() : null,
        subjects.stream().allMatch(s -> s.hadron() == first.hadron()) ? first.hadron() : null,
        subjects.stream().anyMatch(Subject::tagged));
  }

  /** Whether there are reactions and none tags a hadron. */
  public boolean inclusive() {
    return !texts.isEmpty() && !subject().tagged();
  }

  /** Whether some reaction is lepton scattering that could tag this hadron, if one is given. */
  boolean allow(@Nullable Hadron hadron) {
    return texts.isEmpty() || texts.stream().anyMatch(text -> allows(text, hadron));
  }

  /** Whether some reaction makes inclusive jets from two protons, or none is named. */
  boolean allowJets() {
    return texts.isEmpty()
        || texts.stream()
            .anyMatch(
                text ->
                    startsFromProtons(text)
                        && String.join("", detected(text)).matches("(inclusive|1)?jets?(\\+?x)?"));
  }

  private static boolean allows(String reaction, @Nullable Hadron hadron) {
    List<String> detected = detected(reaction);
    // (PI+ + PI-) is a sum, and PI+ PI- a pair.
    boolean pair =
        detected.stream().filter(name -> Subject.hadron(name) != null).count() > 1
            && !reaction.matches(".*(\\(| \\+ ).*");
    if (pair
        || startsFromProtons(reaction)
        || detected.stream().anyMatch(name -> OTHER.matcher(name).matches())) {
      return false;
    }
    return hadron == null
        || detected.stream()
            .allMatch(
                name -> {
                  Hadron named = Subject.hadron(name);
                  Hadron species = named != null ? named : Subject.hadron(name + "sum");
                  return species == null
                      || species.species() == hadron.species()
                          && (named == null
                              || named == hadron
                              || hadron.includesPositive() == hadron.includesNegative());
                });
  }

  private static Subject parse(String reaction) {
    List<String> initial = side(reaction, 0);
    // Here H is hydrogen, and not JAM's 3He.
    Target target =
        initial.size() == 1 ? Subject.target(initial.get(0).toUpperCase(Locale.ROOT)) : null;
    List<String> detected = detected(reaction);
    Hadron hadron = null;
    if (detected.size() == 1) {
      String name = detected.get(0);
      hadron = UNCHARGED_NAMES.contains(name) ? Hadron.CHARGED_SUM : Subject.hadron(name);
    }
    return new Subject(null, target, hadron, !detected.isEmpty());
  }

  private static List<String> detected(String reaction) {
    List<String> detected = side(reaction, 1);
    detected.remove("x");
    return detected;
  }

  /** The particles before or after the arrow, without the leptons. */
  private static List<String> side(String reaction, int index) {
    String[] sides = ARROW.split(reaction, 2);
    List<String> particles = new ArrayList<>();
    for (String word :
        sides.length < 2
            ? new String[0]
            : sides[index].toLowerCase(Locale.ROOT).strip().split("\\s+")) {
      String key = Heading.of(word).key();
      if (!key.isEmpty() && !key.equals("+") && !LEPTON.matcher(key).matches()) {
        particles.add(key);
      }
    }
    return particles;
  }
}
