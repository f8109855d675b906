package org.helifit.process.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The centre-of-mass energies that a statement gives.
 *
 * @param values in GeV; none if the statement is about sqrt(s) but cannot be read
 * @param firm whether it is a qualifier or a keyword for sqrt(s), and no mere mention in a text
 */
record StatedEnergy(Statement statement, List<Double> values, boolean firm) {
  static final Field SQRT_S =
      Field.auxiliary(
          "sqrt-s",
          "sqrts|rs",
          "sqrts(nn|pp)|roots|ecms?|cmenergy|cms?-energy|cent(er|re)-?of-?massenergy");

  /** A bare energy in a text is taken for sqrt(s) only above any pT or mass that is measured. */
  private static final double LEAST_BARE = 150;

  private static final String NUMBER = "(\\d{1,6}(?:\\.\\d{0,20})?)";
  private static final Pattern VALUE =
      Pattern.compile(NUMBER + "(?: ?(?:-|to) ?" + NUMBER + ")? ?(?:gev(?:/c2?)?)?");
  private static final Pattern MENTION =
      Pattern.compile(
          "(?:(?<named>sqrt ?\\(? ?s ?(?:nn|pp)?\\)?|\\brs|\\bcmenergies|^ ?(?:collision )?energy) ?(?:\\[gev] ?)?(?:[=:]|of|is)? ?|(?<![\\d.<>-]|[<>] |to ))(?<number>"
              + NUMBER
              + ")(?:[ ,;]{0,3}(?:mathrm |rm |text )?(?<unit>[gt])ev(?!2|/c))?");

  static Optional<StatedEnergy> in(Statement statement) {
    if (statement.isOf(SQRT_S)) {
      boolean natural = Heading.of(statement.name()).hasNaturalUnit();
      return natural && statement.value().isEmpty()
          ? Optional.empty()
          : Optional.of(new StatedEnergy(statement, natural ? values(statement) : List.of(), true));
    }
    List<Double> mentioned = new ArrayList<>();
    String text = Statement.words(statement.name() + " " + statement.value());
    Matcher mention = MENTION.matcher(text);
    while (statement.kind() != Statement.Kind.NAME && mention.find()) {
      String unit = mention.group("unit");
      double energy = Double.parseDouble(mention.group("number")) * ("t".equals(unit) ? 1000 : 1);
      if (mention.group("named") != null || unit != null && energy >= LEAST_BARE) {
        mentioned.add(energy);
        // The energy of each beam is half of sqrt(s).
        if (mention.group("named") == null && text.contains("beam")) {
          mentioned.add(2 * energy);
        }
      }
    }
    return mentioned.isEmpty()
        ? Optional.empty()
        : Optional.of(new StatedEnergy(statement, mentioned, false));
  }

  /** Each alternative is a number, or a range that gives its two ends. */
  private static List<Double> values(Statement statement) {
    List<Double> values = new ArrayList<>();
    for (String alternative : statement.alternatives()) {
      Matcher value = VALUE.matcher(Statement.words(alternative).strip());
      if (!value.matches()) {
        return List.of();
      }
      Stream.of(value.group(1), value.group(2))
          .filter(Objects::nonNull)
          .forEach(number -> values.add(Double.valueOf(number)));
    }
    return values.stream().distinct().toList();
  }

  /** The one energy that these statements firmly give, or NaN. */
  static double agreed(List<StatedEnergy> stated) {
    return stated.stream()
        .filter(energy -> energy.firm && energy.values.size() == 1)
        .mapToDouble(energy -> energy.values.get(0))
        .findFirst()
        .orElse(Double.NaN);
  }

  boolean allows(double energy) {
    return values.stream().anyMatch(value -> Math.abs(energy / value - 1) <= SourceKey.SAME);
  }

  /** Refuses a row whose energy, from wherever it was taken, is not what its table says. */
  static void check(PointRow row, double energy) {
    List<StatedEnergy> stated = row.statements().energies();
    // One remark that agrees is enough, since others may speak of other rows or measurements.
    boolean mentioned =
        stated.stream()
            .anyMatch(
                one ->
                    !one.firm
                        && (one.allows(energy)
                            || row.inAnyRow(SQRT_S).stream().anyMatch(one::allows)));
    for (StatedEnergy one : stated) {
      String wayOut =
          "if the file is wrong there, " + row.remedy("columns.sqrt-s = none, sqrt-s = NUMBER");
      if (one.values.isEmpty()) {
        throw row.refusal(
            "cannot read "
                + one.statement.quoted()
                + " as an energy in GeV; convert it, or "
                + wayOut);
      }
      if (!Double.isNaN(energy) && !one.allows(energy) && (one.firm || !mentioned)) {
        throw row.refusal(
            "the file says %s, but %s sqrt-s = %s; %s"
                .formatted(
                    one.statement.quoted(),
                    Double.isNaN(row.key(SQRT_S)) ? "also" : "the card",
                    energy,
                    wayOut));
      }
    }
  }
}
