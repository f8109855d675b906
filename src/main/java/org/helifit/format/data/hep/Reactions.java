package org.helifit.format.data.hep;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.helifit.format.data.names.Heading;
import org.helifit.format.data.names.Subject;
import org.helifit.format.hepdata.HepTable;
import org.helifit.format.hepdata.Variable;
import org.helifit.process.Hadron;
import org.helifit.process.Target;

/**
 * What HEPData's reactions, such as MU+ DEUT --> MU+ PI+ X, say of a variable.
 *
 * @param subject only what all of the reactions agree on
 * @param inclusive whether there are reactions and none tags a hadron
 */
record Reactions(Subject subject, boolean inclusive) {
  private static final Pattern LEPTON =
      Pattern.compile("(e|mu|l|lepton|muon|electron|positron)[+-]{0,2}|gamma");
  private static final Set<String> UNCHARGED_NAMES = Set.of("charged", "hadron", "hadrons");

  /** From the variable's qualifiers, or else from the table's keywords. */
  static Reactions of(HepTable table, Variable variable) {
    List<String> texts =
        variable.qualifiers().stream()
            .map(Variable.Qualifier::value)
            .filter(value -> value.contains("->"))
            .toList();
    List<Subject> subjects =
        (texts.isEmpty() ? table.about().reactions() : texts)
            .stream().map(Reactions::parse).distinct().toList();
    if (subjects.isEmpty()) {
      return new Reactions(Subject.UNKNOWN, false);
    }
    Subject first = subjects.get(0);
    boolean tagged = subjects.stream().anyMatch(Subject::tagged);
    return new Reactions(
        new Subject(
            null,
            subjects.stream().allMatch(s -> s.target() == first.target()) ? first.target() : null,
            subjects.stream().allMatch(s -> s.hadron() == first.hadron()) ? first.hadron() : null,
            tagged),
        !tagged);
  }

  private static Subject parse(String reaction) {
    String[] sides = reaction.split("--?>", 2);
    if (sides.length < 2) {
      return Subject.UNKNOWN;
    }
    List<String> initial = withoutLeptons(sides[0]);
    // Here H would be hydrogen, and not JAM's 3He.
    boolean known = initial.size() == 1 && !initial.get(0).equals("h");
    Target target = known ? Subject.target(initial.get(0)) : null;
    List<String> detected = withoutLeptons(sides[1]);
    detected.remove("x");
    Hadron hadron = null;
    if (detected.size() == 1) {
      String name = detected.get(0);
      hadron = UNCHARGED_NAMES.contains(name) ? Hadron.CHARGED_SUM : Subject.hadron(name);
    }
    return new Subject(null, target, hadron, !detected.isEmpty());
  }

  private static List<String> withoutLeptons(String side) {
    List<String> particles = new ArrayList<>();
    for (String word : side.toLowerCase(Locale.ROOT).strip().split("\\s+")) {
      String key = Heading.of(word).key();
      if (!key.isEmpty() && !key.equals("+") && !LEPTON.matcher(key).matches()) {
        particles.add(key);
      }
    }
    return particles;
  }
}
