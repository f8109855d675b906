package org.helifit.format.hepdata;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.helifit.error.InputException;
import org.helifit.format.table.DecodedText;

/**
 * A HEPData table. All of its variables have an entry for every row.
 *
 * @param file its name in messages
 */
public record HepTable(
    String file, About about, List<Variable> independent, List<Variable> dependent) {

  /**
   * What a submission says of a table; any of it may be empty.
   *
   * @param submission the same for all tables of one submission
   * @param energies the keyword cmenergies
   */
  public record About(
      String name,
      String doi,
      String submission,
      String description,
      List<String> reactions,
      List<String> energies) {
    /** A table's DOI is that of its submission, then /t and a number. */
    static About of(
        String name, String doi, String description, Function<String, List<String>> keywords) {
      return new About(
          name,
          doi,
          doi.replaceFirst("/t\\d+$", ""),
          description,
          keywords.apply("reactions"),
          keywords.apply("cmenergies"));
    }
  }

  public HepTable {
    List<Variable> all = new ArrayList<>(dependent);
    all.addAll(independent);
    for (Variable variable : all) {
      Variable first = all.get(0);
      if (variable.entries().size() != first.entries().size()) {
        throw InputException.at(
            file,
            variable.line(),
            (DecodedText.quote(variable.name())
                    + " has "
                    + variable.entries().size()
                    + " values, but ")
                + (DecodedText.quote(first.name()) + " has " + first.entries().size())
                + "; download the table again");
      }
    }
  }

  /** Whether a variable is meant: by its name, or its number among the dependent ones. */
  public boolean goesBy(Variable variable, String name) {
    String bare = variable.name().replaceFirst(" \\[[^\\[]*]$", "");
    return name.equalsIgnoreCase(variable.name())
        || name.equalsIgnoreCase(bare)
        || name.equals(Integer.toString(number(variable)));
  }

  /** From 1 among the dependent variables; -1 for an independent one. */
  public int number(Variable variable) {
    for (int i = 0; i < dependent.size(); i++) {
      if (dependent.get(i) == variable) {
        return i + 1;
      }
    }
    return -1;
  }

  /** For messages: the variables of a table. */
  public String contents() {
    return DecodedText.listing(
        Stream.concat(independent.stream(), dependent.stream()).map(Variable::name).toList());
  }
}
