package org.helifit.format.data.hep;

import com.typesafe.config.ConfigUtil;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.helifit.error.InputException;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Declined;
import org.helifit.format.data.source.Findings;
import org.helifit.format.hepdata.HepTable;
import org.helifit.format.hepdata.Variable;
import org.helifit.format.table.DecodedText;
import org.helifit.process.Observable;
import org.helifit.process.Target;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.ForeignProcesses;
import org.helifit.process.reading.Hints;
import org.helifit.process.reading.Reactions;
import org.helifit.process.reading.Reading;
import org.helifit.process.reading.Readings;
import org.helifit.process.reading.Subject;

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
            .filter(
                v ->
                    mapped == null
                        ? isKnown(table, v) || Hints.spellsParallel(v.name())
                        : table.goesBy(v, mapped))
            .toList();

    boolean singledOut = mapped != null && candidates.size() == 1;
    List<Variable> wanted =
        candidates.stream().filter(v -> agreesWithCard(table, v, singledOut)).toList();
    List<Variable> siblings =
        table.dependent().stream()
            .filter(
                v ->
                    isKnown(table, v)
                        || wanted.size() > 1
                            && wanted.contains(v)
                            && !Hints.spellsParallel(v.name()))
            .toList();
    List<HepSeries> series = new ArrayList<>();
    for (Variable variable : table.dependent()) {
      Subject stated = subject(table, variable);
      String label = DecodedText.quote(variable.name());
      if (!candidates.contains(variable)) {
        if (!candidates.isEmpty() && mapped == null && Field.named(variable.name()) == null) {
          findings.note(table.file(), "skipped " + label + ", which is no known observable");
        }
      } else if (wanted.contains(variable)) {
        series(table, variable, id + suffix(table, variable, siblings)).ifPresent(series::add);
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

  /** A lone table that lacks something stops its source; one of a submission is passed over. */
  private Optional<HepSeries> series(HepTable table, Variable variable, String id) {
    try {
      checkTarget(table, variable);
      return Optional.of(
          new HepSeries(table, variable, source.subject.or(subject(table, variable)), id, source));
    } catch (Declined e) {
      if (table.about().submission().isEmpty() && isPredictable(table, variable)) {
        throw new InputException(String.valueOf(e.getMessage()), e);
      }
      findings.declined.add(e);
      return Optional.empty();
    }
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
      if (other.rank() < series.rank()) {
        findings.note(
            series.place(),
            ("skipped " + series.describe() + " in favour of " + other.subject.describe())
                + " of the same points; the card's observable chooses");
        return false;
      }
    }
    for (HepSeries other : rivals) {
      if (other.rank() == series.rank()) {
        throw new InputException(conflict(series, other));
      }
    }
    return true;
  }

  private String conflict(HepSeries first, HepSeries second) {
    String both =
        " both give "
            + first.subject.describe()
            + " over the same "
            + Readings.of(first.subject).axis().cardKey()
            + ", and may be the same";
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

  /** A variable that the card singles out may be the neutron's, extracted from a nucleus. */
  private boolean agreesWithCard(HepTable table, Variable variable, boolean singledOut) {
    Subject stated = subject(table, variable);
    Reactions reactions = HepStatements.reactions(table, variable);
    if (singledOut
        && source.subject.target() == Target.NEUTRON
        && Subject.named(variable.name()).target() == null
        && stated.target() != Target.PROTON) {
      stated = new Subject(null, Target.NEUTRON, null, false).or(stated);
    }
    boolean inclusive =
        !stated.tagged() && reactions.inclusive() && (reactions.own() || !singledOut);
    return stated.agreesWith(source.subject) && !(inclusive && source.subject.tagged());
  }

  /** On a deuteron, G1N may be of the neutron or of the mean nucleon. */
  private void checkTarget(HepTable table, Variable variable) throws Declined {
    if (Subject.named(variable.name()).target() == Target.NEUTRON
        && Subject.hasCapitalN(variable.name())
        && source.subject.target() == null
        && HepStatements.reactions(table, variable).subject().target() == Target.DEUTERON) {
      throw new Declined(
          table.file() + ":" + variable.line(),
          DecodedText.quote(variable.name())
              + " may be of the mean nucleon, which cannot be fitted; if it is the neutron's, "
              + source.remedy("target = n"));
    }
  }

  private boolean isKnown(HepTable table, Variable variable) {
    return named(table, variable).observable() != null;
  }

  /** Whether nothing that the table says of a variable rules out its process. */
  private boolean isPredictable(HepTable table, Variable variable) {
    Subject subject =
        new Subject(source.subject.or(named(table, variable)).observable(), null, null, false);
    return HepStatements.obstacle(subject, HepStatements.of(table, variable, source)) == null;
  }

  /** What a variable's name means in its table. The A_LL of a lepton's reaction is left open. */
  private Subject named(HepTable table, Variable variable) {
    List<String> names =
        Stream.concat(table.independent().stream(), table.dependent().stream())
            .map(Variable::name)
            .toList();
    return HepStatements.reactions(table, variable).areOfLeptons()
        ? Subject.named(variable.name())
        : source.naming(names).of(variable.name());
  }

  /**
   * Qualifiers add a target and a hadron, unless the name or the card gives a process that fixes
   * them.
   */
  private Subject subject(HepTable table, Variable variable) {
    Subject named = named(table, variable);
    Reading usual = Readings.of(Subject.UNKNOWN);
    return Readings.of(source.subject) == usual && Readings.of(named) == usual
        ? stated(table, variable)
        : named;
  }

  /** The name comes first: A1n may have been measured on 3He. */
  static Subject stated(HepTable table, Variable variable) {
    Subject subject =
        Hints.spellsParallel(variable.name())
            ? Hints.of(variable.name())
            : Subject.named(variable.name());
    Reactions reactions = HepStatements.reactions(table, variable);
    subject = reactions.own() ? subject.or(reactions.subject()) : subject;
    for (Variable.Qualifier qualifier : variable.qualifiers()) {
      Field field = Field.named(qualifier.name());
      subject =
          subject.or(
              Subject.labelled(
                  field == Field.TARGET ? Subject.target(qualifier.value()) : null,
                  field == Field.HADRON ? qualifier.value() : ""));
    }
    return subject.or(reactions.subject());
  }

  /** What tells a variable's id from the others of its table, whichever of them are read. */
  private static String suffix(HepTable table, Variable variable, List<Variable> siblings) {
    boolean parallel = Hints.spellsParallel(variable.name());
    Subject own = stated(table, variable);
    List<Subject> all =
        (parallel
                ? table.dependent().stream().filter(v -> Hints.spellsParallel(v.name()))
                : siblings.stream())
            .map(v -> stated(table, v))
            .toList();
    return own.suffix(
            all.stream().anyMatch(other -> other.target() != own.target()),
            all.stream().anyMatch(other -> other.hadron() != own.hadron()))
        + (all.stream().filter(own::equals).count() > 1 ? "-" + table.number(variable) : "");
  }

  private String reasonForNone(HepTable table) {
    List<Variable> axes = table.independent();
    if (axes.size() == 2 && axes.get(0).name().equals(axes.get(1).name())) {
      return "a matrix, not measurements; name it as correlations in the entry of its data";
    }
    for (Variable variable : table.dependent()) {
      String foreign =
          ForeignProcesses.obstacle(
              Subject.UNKNOWN, HepStatements.of(table, variable, source), doubt -> {});
      if (foreign != null) {
        return DecodedText.quote(variable.name()) + " is of " + foreign;
      }
    }
    String mapped = source.columns.get(Field.VALUE);
    if (mapped != null) {
      return "no dependent variable " + DecodedText.quote(mapped) + "; " + table.contents();
    }
    String cause =
        "no variable is named like %s; %s"
            .formatted(String.join(", ", Subject.OBSERVABLES), table.contents());
    List<Variable> measured = table.dependent().stream().filter(Variable::hasErrors).toList();
    List<String> open =
        measured.stream()
            .filter(v -> Hints.obstacle(v.name()) == null && isPredictable(table, v))
            .map(Variable::name)
            .toList();
    if (open.isEmpty()) {
      return measured.stream()
          .map(v -> Hints.obstacle(v.name()))
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(cause);
    }
    for (String name : open) {
      Observable observable = Hints.of(name).observable();
      if (observable != null) {
        return cause
            + "; if it is "
            + observable.label()
            + ", "
            + source.remedy(
                "columns.value = "
                    + ConfigUtil.quoteString(name)
                    + ", observable = "
                    + observable.label());
      }
    }
    return "%s; if one is such, %s, or whichever it is"
        .formatted(cause, source.remedy("columns.value = \"NAME\", observable = A1"));
  }
}
