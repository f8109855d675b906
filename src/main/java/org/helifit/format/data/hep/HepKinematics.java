package org.helifit.format.data.hep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.helifit.format.CsvWriter;
import org.helifit.format.data.names.Field;
import org.helifit.format.data.names.Heading;
import org.helifit.format.data.names.Subject;
import org.helifit.format.data.points.Kinematics;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Declined;
import org.helifit.format.hepdata.Entry;
import org.helifit.format.hepdata.HepTable;
import org.helifit.format.hepdata.Variable;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Numbers;
import org.helifit.process.Observable;
import org.jspecify.annotations.Nullable;

/**
 * Finds x, Q2, z and the beam energy of a HEPData variable, or where its jets are. Each may be an
 * independent variable, a dependent one or a qualifier.
 */
final class HepKinematics {
  /** A range of beam energies up to this fraction of its middle is the spread of one beam. */
  private static final double BEAM_SPREAD = 0.3;

  private static final String UNREAD = "cannot read the qualifier ";

  private final HepTable table;
  private final Variable measured;
  private final DataSource source;
  private final Map<Field, List<String>> cells = new EnumMap<>(Field.class);
  private final List<String> notes = new ArrayList<>();

  HepKinematics(HepTable table, Variable measured, Subject subject, DataSource source)
      throws Declined {
    this.table = table;
    this.measured = measured;
    this.source = source;
    for (Field field : Field.values()) {
      if (field.isAuxiliary() || source.fixed.containsKey(field)) {
        findPlain(field);
      }
    }
    if (subject.observable() == Observable.A_LL) {
      findJet();
    } else {
      findScattering(subject.tagged());
    }
  }

  /** A range of eta comes from a qualifier; what is missing is asked for row by row. */
  private void findJet() throws Declined {
    find(Field.PT);
    for (Variable.Qualifier qualifier : measured.qualifiers()) {
      if (Field.named(qualifier.name()) == Field.ETA
          && !source.columns.containsKey(Field.ETA_MIN)) {
        Span eta =
            Span.signed(
                qualifier.value(), Heading.of(qualifier.name()).key().matches("(abs|\\|).*"));
        if (eta == null) {
          notes.add(UNREAD + DecodedText.quote(qualifier.name() + ": " + qualifier.value()));
        } else {
          cells.put(Field.ETA_MIN, repeated(end(eta, Span::low)));
          cells.put(Field.ETA_MAX, repeated(end(eta, Span::high)));
        }
      }
    }
  }

  private void findScattering(boolean tagged) throws Declined {
    if (!source.fixed.containsKey(Field.BEAM_ENERGY)) {
      findBeamEnergy();
    }
    for (Field field : List.of(Field.X, Field.Q2)) {
      if (!source.fixed.containsKey(field)) {
        find(field);
      }
    }
    for (Field field : List.of(Field.X, Field.Q2)) {
      if (!Kinematics.follows(
          field, other -> cells.containsKey(other) || source.fixed.containsKey(other))) {
        throw declined(
            "no "
                + field.cardKey()
                + " for each point; "
                + table.contents()
                + unread()
                + "; "
                + remedy(field));
      }
    }
    if (!DataSource.NO_COLUMN.equals(source.columns.get(Field.Z))) {
      findZ(tagged && !source.fixed.containsKey(Field.Z_MIN));
    }
  }

  /** The text of each row for the fields that were found. */
  Map<Field, List<String>> cells() {
    return cells;
  }

  List<String> notes() {
    return notes;
  }

  private String remedy(Field field) {
    return "%s, or %s = NUMBER"
        .formatted(source.remedy("columns." + field.cardKey() + " = \"NAME\""), field.cardKey());
  }

  /** For messages: the qualifiers that could not be read. */
  private String unread() {
    return notes.stream()
        .filter(note -> note.startsWith(UNREAD))
        .map(note -> "; " + note)
        .collect(Collectors.joining());
  }

  private void find(Field field) throws Declined {
    Variable variable = variable(field);
    Span qualifier = qualifier(field);
    String key = field.cardKey();
    if (qualifier != null && !qualifier.isRange()) {
      if (variable != null && !isOnlyBins(variable)) {
        throw declined("both a column and a qualifier give " + key + "; " + remedy(field));
      }
      cells.put(field, repeated(qualifier.middle()));
    } else if (variable != null) {
      if (isOnlyBins(variable)) {
        notes.add("the middle of each bin stands for " + key + ", which has no mean in the table");
      }
      cells.put(field, each(variable, HepKinematics::centre));
    }
  }

  /** What is not needed in itself is taken only where the table says it once, and as numbers. */
  private void findPlain(Field field) {
    List<Variable> all = new ArrayList<>(table.independent());
    all.addAll(table.dependent());
    List<Variable> found =
        matching(all, field, source.columns.get(field)).stream()
            .filter(variable -> variable != measured)
            .toList();
    Span qualifier = qualifier(field);
    boolean single =
        qualifier != null
            && (!qualifier.isRange() || field == Field.SQRT_S && isOneBeam(qualifier));
    if (found.size() == 1
        && Heading.of(found.get(0).name()).hasNaturalUnit()
        && !single
        && (field.isAuxiliary() || !isOnlyBins(found.get(0)))) {
      cells.put(field, each(found.get(0), HepKinematics::centre));
    } else if (qualifier != null && single && found.stream().allMatch(HepKinematics::isOnlyBins)) {
      cells.put(field, repeated(qualifier.middle()));
    }
  }

  private static boolean isOneBeam(Span span) {
    return Math.abs(span.high() - span.low()) <= BEAM_SPREAD * (span.high() + span.low()) / 2;
  }

  private void findBeamEnergy() throws Declined {
    Variable variable = variable(Field.BEAM_ENERGY);
    Span beam = qualifier(Field.BEAM_ENERGY);
    if (variable != null) {
      cells.put(Field.BEAM_ENERGY, each(variable, HepKinematics::centre));
    } else if (beam != null && isOneBeam(beam)) {
      cells.put(Field.BEAM_ENERGY, repeated(beam.middle()));
      if (beam.isRange()) {
        notes.add("took " + beam.middle() + " GeV, the middle of its range, as the beam energy");
      }
    }
  }

  /** A bin in z comes before a range for the whole table, and that before a mean. */
  private void findZ(boolean tagged) throws Declined {
    Variable variable = variable(Field.Z);
    Span qualifier = qualifier(Field.Z);
    Variable bins =
        table.independent().stream()
            .filter(other -> other == variable || Field.named(other.name()) == Field.Z)
            .filter(other -> other.entries().stream().allMatch(entry -> Span.bin(entry) != null))
            .findFirst()
            .orElse(null);
    if (bins != null) {
      cells.put(Field.Z_MIN, each(bins, entry -> end(Span.bin(entry), Span::low)));
      cells.put(Field.Z_MAX, each(bins, entry -> end(Span.bin(entry), Span::high)));
    } else if (qualifier != null && (variable == null || table.dependent().contains(variable))) {
      cells.put(Field.Z_MIN, repeated(end(qualifier, Span::low)));
      cells.put(Field.Z_MAX, repeated(end(qualifier, Span::high)));
    } else if (variable != null) {
      cells.put(Field.Z, each(variable, HepKinematics::centre));
    } else if (tagged) {
      throw declined(
          "a hadron but no z; %s%s; %s"
              .formatted(table.contents(), unread(), source.remedy("z = [LOW, HIGH]")));
    }
  }

  /** A dependent variable is the mean in a bin, and so comes before the independent one. */
  private @Nullable Variable variable(Field field) throws Declined {
    String mapped = source.columns.get(field);
    if (DataSource.NO_COLUMN.equals(mapped)) {
      return null;
    }
    List<Variable> found = matching(table.dependent(), field, mapped);
    if (found.size() > 1) {
      Subject own = Reactions.of(table, measured).subject();
      List<Variable> same =
          found.stream().filter(v -> Reactions.of(table, v).subject().equals(own)).toList();
      found = same.size() == 1 ? same : found;
    }
    if (found.isEmpty()) {
      found = matching(table.independent(), field, mapped);
    }
    if (found.size() > 1 || found.isEmpty() && mapped != null) {
      String key = field.cardKey();
      throw declined(
          (found.isEmpty()
                  ? "the card's column for " + key + " is absent"
                  : key + " is there twice")
              + ("; " + table.contents() + "; " + source.remedy("columns." + key + " = \"NAME\"")));
    }
    if (!found.isEmpty()) {
      checkUnit(table, found.get(0));
    }
    return found.isEmpty() ? null : found.get(0);
  }

  private List<Variable> matching(List<Variable> variables, Field field, @Nullable String mapped) {
    return variables.stream()
        .filter(v -> mapped == null ? Field.named(v.name()) == field : table.goesBy(v, mapped))
        .toList();
  }

  static void checkUnit(HepTable table, Variable variable) throws Declined {
    if (!Heading.of(variable.name()).hasNaturalUnit()) {
      throw new Declined(table.file() + ":" + variable.line(), Heading.badUnit(variable.name()));
    }
  }

  /** Null unless all qualifiers for the field, read whole, give one number or range. */
  private @Nullable Span qualifier(Field field) {
    // E(P=1) is the energy of the first particle.
    List<Variable.Qualifier> all =
        measured.qualifiers().stream()
            .filter(
                qualifier ->
                    Field.named(qualifier.name().replaceFirst("(?i)\\(P=1\\)", "")) == field)
            .toList();
    if (all.isEmpty() || source.columns.containsKey(field)) {
      return null;
    }
    List<String> values = all.stream().map(Variable.Qualifier::value).distinct().toList();
    boolean natural =
        all.stream().allMatch(qualifier -> Heading.of(qualifier.name()).hasNaturalUnit());
    Span span = natural ? Span.agreed(values, field == Field.Z) : null;
    if (span == null && !field.isAuxiliary()) {
      notes.add(UNREAD + DecodedText.quote(all.get(0).name() + ": " + String.join("; ", values)));
    }
    return span;
  }

  /** The CSV export fills in the middle of a bin where the table has no mean. */
  private static boolean isOnlyBins(Variable variable) {
    for (Entry entry : variable.entries()) {
      Span bin = Span.bin(entry);
      double value = Numbers.valueOf(entry.value());
      if (bin == null || Math.abs(2 * value - bin.low() - bin.high()) > 1e-9 * Math.abs(value)) {
        return false;
      }
    }
    return true;
  }

  private static String centre(Entry entry) {
    Span bin = Span.bin(entry);
    boolean onlyBin = entry.low().isEmpty() || entry.value().isEmpty();
    if (bin != null && onlyBin) {
      return bin.middle();
    }
    if (Double.isFinite(Numbers.valueOf(entry.value())) || (entry.low() + entry.high()).isEmpty()) {
      return entry.value();
    }
    return entry.low().equals(entry.high()) ? entry.low() : entry.low() + " to " + entry.high();
  }

  private static String end(@Nullable Span span, Function<Span, Double> side) {
    return span == null ? "" : CsvWriter.format(side.apply(span));
  }

  private static List<String> each(Variable variable, Function<Entry, String> cell) {
    return variable.entries().stream().map(cell).toList();
  }

  private List<String> repeated(String cell) {
    return Collections.nCopies(measured.entries().size(), cell);
  }

  private Declined declined(String reason) {
    return new Declined(
        table.file() + ":" + measured.line(), DecodedText.quote(measured.name()) + ": " + reason);
  }
}
