package org.helifit.process.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a table says of some of its points in words, whatever its layout. */
public final class Statements {
  /** A longer label of a row is a sentence, which may mention anything. */
  public static final int LONGEST_LABEL = 24;

  private static final Pattern PARTICLE =
      Pattern.compile("(particle|hadron|had|meson|boson|finalstate)s?(-?out)?|final-state");

  private final List<Statement> all;
  private final Set<Field> disowned;
  private final Reactions reactions;
  private final List<Statement> particles;
  private @Nullable List<StatedEnergy> energies;

  /**
   * @param keywords the reactions of a whole table, which count unless a statement gives one
   * @param disowned the fields of which the card says that the file is wrong
   */
  public Statements(List<Statement> all, List<String> keywords, Set<Field> disowned) {
    this(all, keywords, disowned, Reactions.of(values(all), keywords));
  }

  private Statements(
      List<Statement> all, List<String> keywords, Set<Field> disowned, Reactions ofTable) {
    this.disowned = disowned;
    List<Statement> kept = new ArrayList<>(all);
    if (!ofTable.own() && !keywords.isEmpty()) {
      kept.add(Statement.property("reaction", String.join(Statement.OR, keywords)));
    }
    kept.removeIf(statement -> disowned.stream().anyMatch(statement::isOf));
    this.all = List.copyOf(kept);
    particles =
        kept.stream()
            .filter(
                statement ->
                    !statement.value().isEmpty()
                        && PARTICLE.matcher(Heading.of(statement.name()).key()).matches())
            .toList();
    reactions = ofTable.texts().isEmpty() ? Reactions.of(values(kept), List.of()) : ofTable;
  }

  private static List<String> values(List<Statement> statements) {
    return statements.stream().filter(Statement::isProperty).map(Statement::value).toList();
  }

  /** These statements and further ones. */
  public Statements and(List<Statement> more) {
    return new Statements(
        Stream.concat(all.stream(), more.stream()).toList(), List.of(), disowned, reactions);
  }

  public List<Statement> all() {
    return all;
  }

  public Reactions reactions() {
    return reactions;
  }

  /** Whether a column of this name says what is produced, so that its cells are properties. */
  public static boolean namesProcess(String name) {
    String key = Heading.of(name).key();
    return PARTICLE.matcher(key).matches()
        || key.matches("process|reaction|re|current|channel|particles-in");
  }

  /** The properties that name the particle which is observed. */
  List<Statement> particles() {
    return particles;
  }

  boolean mention(Field... fields) {
    return all.stream().anyMatch(statement -> Stream.of(fields).anyMatch(statement::isOf));
  }

  /** The centre-of-mass energies that they give. */
  List<StatedEnergy> energies() {
    if (energies == null) {
      energies =
          disowned.contains(StatedEnergy.SQRT_S)
              ? List.of()
              : all.stream().flatMap(statement -> StatedEnergy.in(statement).stream()).toList();
    }
    return energies;
  }
}
