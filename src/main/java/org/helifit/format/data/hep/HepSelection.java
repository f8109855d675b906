package org.helifit.format.data.hep;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.helifit.error.InputException;
import org.helifit.format.data.names.Field;
import org.helifit.format.data.names.Subject;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Declined;
import org.helifit.format.data.source.Findings;
import org.helifit.format.hepdata.HepTable;
import org.helifit.format.hepdata.Variable;
import org.helifit.format.table.DecodedText;

/**
 * Chooses the variables of a source's HEPData tables. A publication often gives one measurement in
 * several forms, of which the fit must see only one.
 */
final class HepSelection {
  private final DataSource source;
  private final Findings findings;
  private final List<HepSeries> offered = new ArrayList<>();

  HepSelection(DataSource source, Findings findings) {
    this.source = source;
    this.findings = findings;
  }

  /** The table's variables that can be fitted and agree with the card. */
  List<HepSeries> offer(HepTable table, String id) throws Declined {
    String mapped = source.columns.get(Field.VALUE);
    List<Variable> candidates =
        table.dependent().stream()
            .filter(v -> mapped == null ? isKnown(v) : table.goesBy(v, mapped))
            .toList();
    // A variable that the card singles out is whatever the card says.
    boolean singledOut = mapped != null && candidates.size() == 1;
    List<HepSeries> series = new ArrayList<>();
    for (Variable variable : table.dependent()) {
      Subject stated = stated(table, variable);
      String label = DecodedText.quote(variable.name());
      if (!candidates.contains(variable)) {
        if (!candidates.isEmpty() && mapped == null && Field.named(variable.name()) == null) {
          findings.note(table.file(), "skipped " + label + ", which is no known observable");
        }
      } else if (singledOut || agreesWithCard(table, variable, stated)) {
        try {
          Subject subject = source.subject.or(stated);
          series.add(new HepSeries(table, variable, subject, id + suffix(table, variable), source));
        } catch (Declined e) {
          if (table.about().submission().isEmpty()) {
            throw new InputException(String.valueOf(e.getMessage()), e);
          }
          findings.declined.add(e);
        }
      } else {
        findings.declined.add(
            new Declined(
                table.file() + ":" + variable.line(),
                (label + " is " + stated.describe())
                    + (", but the card asks for " + source.subject.describe())));
      }
    }
    if (candidates.isEmpty()) {
      throw new Declined(table.file(), reasonForNone(table));
    }
    offered.addAll(series);
    return series;
  }

  /**
   * Whether a series is to be read, once all are offered.
   *
   * @throws InputException if it overlaps another of the same observable
   */
  boolean keeps(HepSeries series) {
    List<HepSeries> rivals =
        offered.stream()
            .filter(other -> other != series && compete(series, other) && series.overlaps(other))
            .toList();
    for (HepSeries other : rivals) {
      if (other.subject.rank() < series.subject.rank()) {
        findings.note(
            series.place(),
            ("skipped " + series.describe() + " in favour of " + other.subject.describe())
                + " of the same points; the card's observable chooses");
        return false;
      }
    }
    for (HepSeries other : rivals) {
      if (other.subject.rank() == series.subject.rank()) {
        throw new InputException(conflict(series, other));
      }
    }
    return true;
  }

  private String conflict(HepSeries first, HepSeries second) {
    String both =
        " both give " + first.subject.describe() + " over the same x, and may be the same";
    if (first.table == second.table) {
      int number = first.table.number(first.variable);
      return (first.place() + ": " + first.describe() + " and " + second.describe() + both)
          + (" events; " + source.remedy("columns.value = " + number));
    }
    String name = first.table.about().name();
    return (source
            + ": "
            + DecodedText.quote(name)
            + " and "
            + DecodedText.quote(second.table.about().name()))
        + (both + " events; " + source.remedy("table = [\"" + name + "\"]"))
        + ", listing all tables to fit";
  }

  /** Tables that the card lists by name are taken to be independent. */
  private boolean compete(HepSeries first, HepSeries second) {
    String submission = first.table.about().submission();
    return first.table == second.table
        || source.tables.isEmpty()
            && !submission.isEmpty()
            && submission.equals(second.table.about().submission());
  }

  private boolean agreesWithCard(HepTable table, Variable variable, Subject stated) {
    boolean inclusive = !stated.tagged() && Reactions.of(table, variable).inclusive();
    return stated.agreesWith(source.subject) && !(inclusive && source.subject.tagged());
  }

  private static boolean isKnown(Variable variable) {
    return Subject.named(variable.name()).observable() != null;
  }

  /** The name comes first: A1n may have been measured on 3He. */
  private static Subject stated(HepTable table, Variable variable) {
    return Subject.named(variable.name()).or(Reactions.of(table, variable).subject());
  }

  /** What tells a variable's id from the others of its table, whichever of them are read. */
  private static String suffix(HepTable table, Variable variable) {
    Subject own = stated(table, variable);
    List<Subject> all =
        table.dependent().stream()
            .filter(HepSelection::isKnown)
            .map(v -> stated(table, v))
            .toList();
    String suffix = "";
    if (own.target() != null && all.stream().anyMatch(other -> other.target() != own.target())) {
      suffix += "-" + own.target().label();
    }
    if (own.hadron() != null && all.stream().anyMatch(other -> other.hadron() != own.hadron())) {
      suffix += "-" + own.hadron().label().replace("-", "minus").replace("+", "plus");
    }
    if (all.stream().filter(own::equals).count() > 1) {
      suffix += "-" + table.number(variable);
    }
    return suffix.toLowerCase(Locale.ROOT);
  }

  private String reasonForNone(HepTable table) {
    List<Variable> axes = table.independent();
    if (axes.size() == 2 && axes.get(0).name().equals(axes.get(1).name())) {
      return "a matrix, not measurements; name it as correlations in the entry of its data";
    }
    String mapped = source.columns.get(Field.VALUE);
    if (mapped != null) {
      return "no dependent variable " + DecodedText.quote(mapped) + "; " + table.contents();
    }
    return ("no variable is named like " + String.join(", ", Subject.OBSERVABLES))
        + ("; " + table.contents() + "; if one is such, ")
        + source.remedy("columns.value = \"NAME\", observable = A1");
  }
}
