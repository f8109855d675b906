package org.helifit.format.data.points;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.helifit.error.InputException;
import org.helifit.format.data.names.Field;
import org.helifit.format.data.names.Subject;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Numbers;
import org.helifit.format.table.Row;
import org.helifit.process.DisProbe;
import org.helifit.process.Hadron;
import org.helifit.process.Observable;
import org.helifit.process.Probe;
import org.helifit.process.Tagging;
import org.helifit.process.Target;
import org.jspecify.annotations.Nullable;

/** Reads and checks where each row of a table measures. */
final class ProbeReader {
  /** A key within this fraction of the file's number makes it more precise, and is no conflict. */
  private static final double SAME = 0.05;

  /** Stands for an x that cannot be read, since no cut has a lower end. */
  private static final double SMALL_X = 1e-9;

  private final Cells cells;
  private final Columns columns;
  private final DataSource source;
  private final SubjectReader subjects;
  private final Consumer<String> notes;

  ProbeReader(
      Cells cells,
      Columns columns,
      DataSource source,
      SubjectReader subjects,
      Consumer<String> notes) {
    this.cells = cells;
    this.columns = columns;
    this.source = source;
    this.subjects = subjects;
    this.notes = notes;
  }

  Probe read(Row row) {
    double low = given(row, Field.Z_MIN);
    double high = given(row, Field.Z_MAX);
    if (Double.isNaN(low) && Double.isNaN(high)) {
      low = given(row, Field.Z);
      high = low;
    }
    Subject subject = subjects.read(row, !Double.isNaN(low) || !Double.isNaN(high));
    Observable observable = Objects.requireNonNull(subject.observable());
    checkKeys(row);
    if (observable == Observable.A_LL) {
      return new JetReader(cells, columns, source).read(row);
    }
    if (!Cells.isMissing(columns.cell(row, Field.PT))) {
      notes.accept("ignored pT, over which the prediction is integrated");
    }
    Kinematics kinematics =
        new Kinematics(field -> given(row, field), how -> notes.accept("took " + how));
    double x = required(row, Field.X, kinematics.x());
    double q2 = required(row, Field.Q2, kinematics.q2());
    Double fixed = source.fixed.get(Field.BEAM_ENERGY);
    double energy =
        fixed != null
            ? fixed
            : observable == Observable.A_PARALLEL ? kinematics.energy() : kinematics.statedEnergy();
    if (!(x > 0 && x < 1)) {
      throw outOfRange(row, Field.X, x, "between 0 and 1");
    }
    if (!(q2 > 0 && Double.isFinite(q2))) {
      throw outOfRange(row, Field.Q2, q2, "positive");
    }
    if (energy <= 0 || Double.isInfinite(energy)) {
      throw outOfRange(row, Field.BEAM_ENERGY, energy, "positive, or empty if it is unknown");
    }
    DisProbe inclusive =
        new DisProbe(observable, Objects.requireNonNull(subject.target()), x, q2, energy);
    Tagging tagging = tagging(row, subject, low, high);
    return tagging == null ? inclusive : inclusive.tagged(tagging);
  }

  /** The place of a faulty row, if the cuts drop it whatever its unreadable cells should hold. */
  @Nullable Probe placeIfCut(Row row, Predicate<Probe> passes) {
    if (subjects.isJet(row)) {
      return new JetReader(cells, columns, source).placeIfCut(row, passes);
    }
    Kinematics kinematics = new Kinematics(field -> readable(row, field), how -> {});
    double x = Double.isNaN(kinematics.x()) ? SMALL_X : kinematics.x();
    DoubleStream scales =
        Double.isNaN(kinematics.q2())
            ? DoubleStream.iterate(1e-3, q2 -> q2 < 1e6, q2 -> 1.05 * q2)
            : DoubleStream.of(kinematics.q2());
    List<Probe> places =
        scales
            .<Probe>mapToObj(q2 -> new DisProbe(Observable.A1, Target.PROTON, x, q2, Double.NaN))
            .toList();
    return places.stream().anyMatch(passes) ? null : places.get(0);
  }

  private double readable(Row row, Field field) {
    try {
      return given(row, field);
    } catch (InputException e) {
      return Double.NaN;
    }
  }

  /** The card's number, or else the cell's, or NaN. */
  private double given(Row row, Field field) {
    Double fixed = source.fixed.get(field);
    if (fixed != null) {
      return fixed;
    }
    return field.isAuxiliary() || Cells.isMissing(columns.cell(row, field))
        ? inCell(row, field)
        : cells.number(row, columns.index(field));
  }

  private double inCell(Row row, Field field) {
    return Numbers.valueOf(columns.cell(row, field));
  }

  private double required(Row row, Field field, double value) {
    if (Double.isNaN(value) && columns.index(field) < 0) {
      throw cells.refusal(
          row,
          "a number that %s follows from is missing; fill it in, or give %s a column"
              .formatted(field.cardKey(), field.cardKey()));
    }
    return Double.isNaN(value) ? cells.number(row, columns.index(field)) : value;
  }

  /** A key may give a mean within the file's range of z, or a range around its mean. */
  private void checkKeys(Row row) {
    source.fixed.forEach(
        (field, number) -> {
          double stated =
              field == Field.BEAM_ENERGY
                  ? new Kinematics(other -> inCell(row, other), how -> {}).statedEnergy()
                  : inCell(row, field);
          boolean z = field == Field.Z_MIN || field == Field.Z_MAX;
          boolean conflict = Math.abs(number / stated - 1) > SAME;
          if (z
              && (Double.isNaN(stated)
                  || number.equals(
                      source.fixed.get(field == Field.Z_MIN ? Field.Z_MAX : Field.Z_MIN)))) {
            boolean isMean = Double.isNaN(stated);
            stated = isMean ? inCell(row, Field.Z) : stated;
            conflict =
                (field == Field.Z_MIN) == isMean
                    ? number > stated * (1 + SAME)
                    : number < stated * (1 - SAME);
          }
          String key = field.cardKey().replaceFirst("-m(in|ax)$", "");
          if (conflict) {
            String column = (z && columns.index(field) < 0 ? Field.Z : field).cardKey();
            throw cells.refusal(
                row,
                "the file has "
                    + column
                    + " = "
                    + stated
                    + ", but the card "
                    + number
                    + "; remove "
                    + key
                    + " from its entry in data.sets, or add columns."
                    + column
                    + " = none if the file is wrong");
          }
          if (!Double.isNaN(stated)) {
            notes.accept("the card's " + key + " replaces the table's");
          }
        });
  }

  private @Nullable Tagging tagging(Row row, Subject subject, double low, double high) {
    Hadron hadron = subject.hadron();
    if (hadron == null) {
      return null;
    }
    if (subject.observable() == Observable.G1_GAMMA_Z) {
      throw cells.refusal(row, "g1gZ is inclusive; remove the hadron");
    }
    if (Double.isNaN(low + high)) {
      throw cells.refusal(
          row,
          "a point with a hadron needs z, or both z_min and z_max; add them, or "
              + source.remedy("z = [LOW, HIGH]"));
    }
    if (!DataSource.isZRange(low, high)) {
      throw cells.refusal(
          row, "z is " + low + " to " + high + ", but must be in order, above 0 and up to 1");
    }
    return new Tagging(hadron, low, high);
  }

  private InputException outOfRange(Row row, Field field, double value, String range) {
    String cell = columns.cell(row, field);
    return cells.refusal(
        row,
        field.cardKey()
            + (Cells.isMissing(cell) ? " comes out as " + value : " is " + DecodedText.quote(cell))
            + ", but must be "
            + range);
  }
}
