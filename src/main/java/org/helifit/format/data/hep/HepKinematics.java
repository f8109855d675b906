package org.helifit.format.data.hep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helifit.format.CsvWriter;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Declined;
import org.helifit.format.hepdata.Entry;
import org.helifit.format.hepdata.HepTable;
import org.helifit.format.hepdata.Variable;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Numbers;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.Heading;
import org.helifit.process.reading.Reading;
import org.helifit.process.reading.Readings;
import org.helifit.process.reading.Subject;
import org.helifit.process.reading.TableVariables;
import org.jspecify.annotations.Nullable;

/**
 * Finds the kinematics that a process asks for beside a HEPData variable. Each may be an
 * independent variable, a dependent one or a qualifier.
 */
final class HepKinematics implements TableVariables {
  /** A range of beam energies up to this fraction of its middle is the spread of one beam. */
  private static final double BEAM_SPREAD = 0.3;

  private static final String UNREAD = "cannot read the qualifier ";

  private final HepTable table;
  private final Variable measured;
  private final DataSource source;
  private final Map<Field, List<String>> cells = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  /** Why the variable cannot be read; the first reason is reported. */
  private final List<Declined> obstacles = new ArrayList<>();

  HepKinematics(HepTable table, Variable measured, Subject subject, DataSource source)
      throws Declined {
    this.table = table;
    this.measured = measured;
    this.source = source;
    for (Field field : Field.all()) {
      if (field.isAuxiliary() || source.fixed.containsKey(field)) {
        findPlain(field);
      }
    }
    Reading reading = Readings.of(subject);
    reading.find(this, subject);
    Field missing =
        reading.missing(field -> cells.containsKey(field) || source.fixed.containsKey(field));
    if (missing != null) {
      decline(
          "no %s for each point; %s%s; %s"
              .formatted(missing.cardKey(), table.contents(), unread(), remedy(missing)));
    }
    if (!obstacles.isEmpty()) {
      throw obstacles.get(0);
    }
  }

  @Override
  public void findRange(Field field) {
    Field low = end(field, "min");

    if (source.columns.containsKey(low)) {
      return;
    }
    for (Variable.Qualifier qualifier : measured.qualifiers()) {
      if (field.equals(Field.named(qualifier.name()))) {
        Span range =
            Span.signed(
                qualifier.value(), Heading.of(qualifier.name()).key().matches("(abs|\\|).*"));
        if (range == null) {
          notes.add(UNREAD + DecodedText.quote(qualifier.name() + ": " + qualifier.value()));
        } else {
          putRange(field, range);
        }
      }
    }
    putBins(field, null);
  }

  private static Field end(Field field, String side) {
    return Objects.requireNonNull(field.end(side));
  }

  private void putRange(Field field, Span range) {
    cells.put(end(field, "min"), repeated(CsvWriter.format(range.low())));
    cells.put(end(field, "max"), repeated(CsvWriter.format(range.high())));
  }

  /** Takes the ends of the bins of an independent variable for the field, if there is one. */
  private boolean putBins(Field field, @Nullable Variable chosen) {
    for (Variable bins : table.independent()) {
      List<Span> spans = bins.entries().stream().map(Span::bin).filter(Objects::nonNull).toList();
      if ((bins == chosen || field.equals(Field.named(bins.name())))
          && spans.size() == bins.entries().size()) {
        cells.put(
            end(field, "min"), spans.stream().map(span -> CsvWriter.format(span.low())).toList());
        cells.put(
            end(field, "max"), spans.stream().map(span -> CsvWriter.format(span.high())).toList());
        return true;
      }
    }
    return false;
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

  @Override
  public void findMean(Field field) {
    if (source.fixed.containsKey(field)) {
      return;
    }
    Variable variable = variable(field);
    Span qualifier = qualifier(field, false);
    String key = field.cardKey();
    if (qualifier != null && !qualifier.isRange()) {
      if (variable != null && !isOnlyBins(variable)) {
        decline("both a column and a qualifier give " + key + "; " + remedy(field));
      }
      cells.put(field, repeated(qualifier.middle()));
    } else if (variable != null) {
      if (isOnlyBins(variable)) {
        notes.add(
            "the middle of each bin stands for " + key + ", since the table gives no other mean");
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
    Span qualifier = qualifier(field, false);
    boolean single =
        qualifier != null
            && (!qualifier.isRange()
                || field.isAuxiliary() && DataSource.isSingleNumber(field) && isOneBeam(qualifier));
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

  @Override
  public void findEnergy(Field field) {
    if (source.fixed.containsKey(field)) {
      return;
    }
    Variable variable = variable(field);
    Span beam = qualifier(field, false);
    if (variable != null) {
      cells.put(field, each(variable, HepKinematics::centre));
    } else if (beam != null && isOneBeam(beam)) {
      cells.put(field, repeated(beam.middle()));
      if (beam.isRange()) {
        notes.add("took " + beam.middle() + " GeV, the middle of its range, as the beam energy");
      }
    }
  }

  /** A bin comes before a range for the whole table, and that before a mean. */
  @Override
  public void findFraction(Field field, boolean needed) {
    if (source.disowns(field)) {
      return;
    }
    Variable variable = variable(field);
    Span qualifier = qualifier(field, true);
    if (putBins(field, variable)) {
      return;
    }
    if (qualifier != null && (variable == null || table.dependent().contains(variable))) {
      putRange(field, qualifier);
    } else if (variable != null) {
      cells.put(field, each(variable, HepKinematics::centre));
    } else if (needed && !source.fixed.containsKey(end(field, "min"))) {
      String key = field.cardKey();
      decline(
          "a hadron but no %s; %s%s; %s"
              .formatted(key, table.contents(), unread(), source.remedy(key + " = [LOW, HIGH]")));
    }
  }

  /** A dependent variable is the mean in a bin, and so comes before the independent one. */
  private @Nullable Variable variable(Field field) {
    String mapped = source.columns.get(field);
    if (DataSource.NO_COLUMN.equals(mapped)) {
      return null;
    }
    int plainest =
        Stream.concat(table.independent().stream(), table.dependent().stream())
            .mapToInt(v -> field.rank(v.name()))
            .filter(rank -> rank >= 0)
            .min()
            .orElse(0);
    Predicate<Variable> preferred = v -> mapped != null || field.rank(v.name()) == plainest;
    List<Variable> found =
        matching(table.dependent(), field, mapped).stream().filter(preferred).toList();
    if (found.size() > 1) {
      Subject own = HepStatements.reactions(table, measured).subject();
      List<Variable> same =
          found.stream()
              .filter(v -> HepStatements.reactions(table, v).subject().equals(own))
              .toList();
      found = same.size() == 1 ? same : found;
    }
    if (found.isEmpty()) {
      found = matching(table.independent(), field, mapped).stream().filter(preferred).toList();
    }
    if (found.size() > 1 || found.isEmpty() && mapped != null) {
      String key = field.cardKey();
      decline(
          (found.isEmpty()
                  ? "the card's column for " + key + " is absent"
                  : key + " is there twice")
              + ("; " + table.contents() + "; " + source.remedy("columns." + key + " = \"NAME\"")));
    }
    if (!found.isEmpty() && !Heading.of(found.get(0).name()).hasNaturalUnit()) {
      obstacles.add(
          new Declined(
              table.file() + ":" + found.get(0).line(), Heading.badUnit(found.get(0).name())));
    }
    return found.isEmpty() ? null : found.get(0);
  }

  private List<Variable> matching(List<Variable> variables, Field field, @Nullable String mapped) {
    return variables.stream()
        .filter(v -> mapped == null ? Field.named(v.name()) == field : table.goesBy(v, mapped))
        .toList();
  }

  /** Null unless all qualifiers for the field, read whole, give one number or range. */
  private @Nullable Span qualifier(Field field, boolean fraction) {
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
    Span span = natural ? Span.agreed(values, fraction) : null;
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

  private static List<String> each(Variable variable, Function<Entry, String> cell) {
    return variable.entries().stream().map(cell).toList();
  }

  private List<String> repeated(String cell) {
    return Collections.nCopies(measured.entries().size(), cell);
  }

  private void decline(String reason) {
    obstacles.add(
        new Declined(
            table.file() + ":" + measured.line(),
            DecodedText.quote(measured.name()) + ": " + reason));
  }
}
