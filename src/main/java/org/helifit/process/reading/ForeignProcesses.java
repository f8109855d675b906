package org.helifit.process.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes tables of processes that helifit cannot predict, or cannot read from that layout, so
 * that they are declined by name and never taken for one that has the same columns.
 */
public final class ForeignProcesses {
  /**
   * One such process.
   *
   * @param words finds it in a text
   * @param keys matches the {@link Heading} keys of columns or labels that only it has
   * @param label that of the process which predicts it, if it comes in a layout that says enough;
   *     else empty
   */
  private record Foreign(String name, Pattern words, Pattern keys, String label) {
    Foreign(String name, String words, String keys) {
      this(name, Pattern.compile(words), Pattern.compile(keys), "");
    }

    Foreign readAs(String process) {
      return new Foreign(name, words, keys, process);
    }

    String declinedBy(Statement statement) {
      return "%s (by %s)".formatted(name, statement.quoted())
          + (label.isEmpty()
              ? ", for which there is no prediction"
              : "; to fit %s, give NNPDF's commondata, or a plain table with a column process that says %1$s and the columns of docs/rhic.md"
                  .formatted(label));
    }

    boolean isIn(String text, boolean property) {
      return !text.isEmpty()
          && (words.matcher(Statement.words(text)).find()
              || property && keys.matcher(Heading.of(text).key()).matches());
    }
  }

  private static final Foreign OTHER_BEAMS =
      new Foreign("collisions other than pp", "\\bp ?[+-]? ?(au|pb|pbar)\\b|anti-?proton", "");

  private static final List<Foreign> OF_PROTONS =
      List.of(
          new Foreign("pi0 production in pp collisions", "pi ?0|pi[ -]?zero|neutral[ -]pion", "")
              .readAs("pi0"),
          new Foreign(
                  "dijets in pp collisions",
                  "di-?jet|\\b(2|two)[ -]?jet(?![ -]?(patch|trigger))|jet ?\\+? ?jet|\\bm ?\\(?(jj|inv)\\b|invariant[ -]mass",
                  "m|mass|mjj|minv")
              .readAs("dijets"),
          new Foreign(
                  "W or Z production in pp collisions",
                  "\\bw ?([+-](?!\\d)|\u00b1|pm\\b|plus|minus)|\\b[wz][ -](boson|production)|\\bz0|\\bdy (w|z|[cn]c)\\b|drell",
                  "w|(a|asym)l(w.*)?")
              .readAs("W"),
          new Foreign(
              "hadron production in pp collisions",
              "\\b(pi|k|h) ?([+-](?![a-z\\d])|\u00b1|pm\\b)|\\b(pion|kaon|meson)|\\bhadrons?\\b(?![ -](level|collid|beam))|\\bshp\\b|j/ ?psi",
              ""),
          new Foreign("photon production in pp collisions", "\\bphotons?\\b|> ?gamma", ""),
          OTHER_BEAMS);

  private static final List<Foreign> OF_LEPTONS =
      List.of(
          new Foreign(
              "charged-current scattering",
              "charged[ -]current|\\bdis cc\\b|\\bcc dis\\b|-> ?(nu|neutrino)|^ ?nu\\w* .*->",
              "cc"));

  private static final Pattern OWN_OF_PROTONS =
      Pattern.compile("(?<!di-|\\b2[ -]|two[ -])\\bjets?\\b");
  private static final Pattern PLAINLY_OWN =
      Pattern.compile("inclusive[ -]jet|^jets$|jet a ll|> ?jet \\+? ?x|jet pol");
  private static final Pattern OWN_OF_LEPTONS = Pattern.compile("neutral[ -]current|\\bnc\\b");

  private static final Pattern SEMI_INCLUSIVE = Pattern.compile("sidis|semi[ -]?inclusive");
  private static final Pattern INCLUSIVE = Pattern.compile("(?<!semi[ -])\\binclusive|\\bdis\\b");

  private static final Pattern SPIN_ASYMMETRY =
      Pattern.compile("(?<![a-z])(a ?ll?|asym ?\\(?ll?)(?![a-z])|^all");

  private ForeignProcesses() {}

  /** Whether a name is that of A_LL or A_L, of whatever is produced. */
  public static boolean isSpinAsymmetry(String name) {
    return SPIN_ASYMMETRY.matcher(Statement.words(name)).find();
  }

  /**
   * Why points of which this is said are declined, or null.
   *
   * @param doubts is told of a mention of another process that does not settle the matter
   */
  public static @Nullable String obstacle(
      Subject subject, Statements said, Consumer<String> doubts) {
    boolean leptons = isOfLeptons(subject, said);
    if (!leptons && !isOfProtons(subject, said)) {
      return null;
    }
    if (leptons && !subject.tagged()) {
      doubtInclusive(said, doubts);
    }
    List<Foreign> candidates = leptons ? OF_LEPTONS : OF_PROTONS;
    List<Statement> firmestFirst =
        said.all().stream().sorted(Comparator.comparing(Statement::kind)).toList();
    for (Statement statement : firmestFirst) {
      Foreign found = find(candidates, statement);
      if (found == null) {
        continue;
      }
      boolean ownToo = mentions(said, leptons ? OWN_OF_LEPTONS : OWN_OF_PROTONS);
      if (statement.isProperty() || statement.kind() == Statement.Kind.PROSE && !ownToo) {
        return found.declinedBy(statement);
      }
      if (!mentions(said, leptons ? OWN_OF_LEPTONS : PLAINLY_OWN)) {
        doubts.accept(
            "%s speaks of %s, but the points are read as %s"
                .formatted(
                    statement.quoted(),
                    found.name(),
                    leptons ? "neutral-current scattering" : "inclusive jets"));
      }
    }
    return null;
  }

  /** Why points are declined if their table speaks of other beams than two protons, or null. */
  static @Nullable String otherBeams(Statements said) {
    return said.all().stream()
        .filter(
            statement ->
                statement.kind() != Statement.Kind.NAME
                    && find(List.of(OTHER_BEAMS), statement) != null)
        .findFirst()
        .map(OTHER_BEAMS::declinedBy)
        .orElse(null);
  }

  private static void doubtInclusive(Statements said, Consumer<String> doubts) {
    if (mentions(said, SEMI_INCLUSIVE)
        && !mentions(said, INCLUSIVE)
        && !said.mention(LeptonReading.Z, LeptonReading.Z_MIN)) {
      doubts.accept(
          "speaks of SIDIS, but gives no hadron and no z, so its points are read as inclusive");
    }
  }

  private static boolean isOfLeptons(Subject subject, Statements said) {
    return !subject.isOfProtons()
        && !said.reactions().areOfProtons()
        && (said.mention(LeptonReading.X, LeptonReading.Q2, LeptonReading.X_MIN, LeptonReading.Z)
            || said.reactions().areOfLeptons()
            || subject.observable() != null && !said.mention(ProtonReading.PT));
  }

  private static boolean isOfProtons(Subject subject, Statements said) {
    return subject.isOfProtons()
        || said.reactions().areOfProtons()
        || said.all().stream()
            .filter(Statement::isProperty)
            .anyMatch(
                statement ->
                    isSpinAsymmetry(statement.name())
                        || statement.isOf(Field.OBSERVABLE) && isSpinAsymmetry(statement.value()));
  }

  /** The process of the first alternative if all of them are foreign, or else that of the name. */
  private static @Nullable Foreign find(List<Foreign> candidates, Statement statement) {
    Function<String, Optional<Foreign>> in =
        text ->
            candidates.stream()
                .filter(foreign -> foreign.isIn(text, statement.isProperty()))
                .findFirst();
    List<Optional<Foreign>> alternatives = statement.alternatives().stream().map(in).toList();
    return (alternatives.stream().allMatch(Optional::isPresent)
            ? alternatives.get(0)
            : in.apply(statement.name()))
        .orElse(null);
  }

  private static boolean mentions(Statements said, Pattern own) {
    return said.all().stream()
        .filter(statement -> statement.kind() != Statement.Kind.NAME)
        .flatMap(statement -> Stream.of(statement.name(), statement.value()))
        .anyMatch(text -> own.matcher(Statement.words(text)).find());
  }
}
