package org.helifit.process.reading;

import static org.helifit.process.reading.LeptonReading.BEAM_ENERGY;
import static org.helifit.process.reading.LeptonReading.ENERGY_KEY;
import static org.helifit.process.reading.LeptonReading.PLAIN_KEYS;
import static org.helifit.process.reading.LeptonReading.Q2;
import static org.helifit.process.reading.LeptonReading.SQRT_S;
import static org.helifit.process.reading.LeptonReading.X;
import static org.helifit.process.reading.LeptonReading.Z;
import static org.helifit.process.reading.LeptonReading.Z_KEY;
import static org.helifit.process.reading.LeptonReading.Z_MAX;
import static org.helifit.process.reading.LeptonReading.Z_MIN;
import static org.helifit.process.reading.LeptonReading.isZRange;

import java.util.Objects;
import org.helifit.error.InputException;
import org.helifit.error.Quotes;
import org.helifit.process.DisProbe;
import org.helifit.process.Hadron;
import org.helifit.process.Observable;
import org.helifit.process.Probe;
import org.helifit.process.Tagging;
import org.helifit.process.Target;

/** Reads and checks where one row of DIS or SIDIS is measured, for {@link LeptonReading}. */
final class LeptonRows {
  private LeptonRows() {}

  static Probe read(PointRow row) {
    double low = row.given(Z_MIN);
    double high = row.given(Z_MAX);
    if (Double.isNaN(low) && Double.isNaN(high)) {
      low = row.given(Z);
      high = low;
    }
    Subject subject =
        row.subject().or(new Subject(null, null, null, !Double.isNaN(low) || !Double.isNaN(high)));
    Subject.Gap gap = LeptonReading.INSTANCE.gap(subject, row.hints(), row.statements());
    if (gap != null) {
      throw row.refusal(gap);
    }
    checkKeys(row);
    DisProbe inclusive =
        inclusive(
            row,
            Objects.requireNonNull(subject.observable()),
            Objects.requireNonNull(subject.target()));
    Hadron hadron = subject.hadron();
    return hadron == null
        ? inclusive
        : inclusive.tagged(tagging(row, inclusive.observable(), new Tagging(hadron, low, high)));
  }

  private static DisProbe inclusive(PointRow row, Observable observable, Target target) {
    if (!row.cell(ProtonReading.PT).isEmpty()) {
      row.note("ignored pT, over which the prediction is integrated");
    }
    LeptonKinematics kinematics = new LeptonKinematics(row::given, how -> row.note("took " + how));
    double x = required(row, X, kinematics.x());
    double q2 = required(row, Q2, kinematics.q2());
    double energy = row.key(BEAM_ENERGY);
    if (Double.isNaN(energy)) {
      energy =
          observable == Observable.A_PARALLEL
              ? neededEnergy(row, kinematics)
              : kinematics.statedEnergy();
    }
    if (!(x > 0 && x < 1)) {
      throw outOfRange(row, X, x, "between 0 and 1");
    }
    if (!(q2 > 0 && Double.isFinite(q2))) {
      throw outOfRange(row, Q2, q2, "positive");
    }
    if (energy <= 0 || Double.isInfinite(energy)) {
      throw outOfRange(row, BEAM_ENERGY, energy, "positive, or empty if it is unknown");
    }
    return new DisProbe(observable, target, x, q2, energy);
  }

  /** Where no number of the row gives the beam energy, a keyword of the table may. */
  private static double neededEnergy(PointRow row, LeptonKinematics kinematics) {
    double energy = kinematics.energy();
    double sqrtS = StatedEnergy.agreed(row.statements().energies());
    return Double.isNaN(energy)
        ? new LeptonKinematics(
                field -> field.equals(SQRT_S) ? sqrtS : Double.NaN, how -> row.note("took " + how))
            .energy()
        : energy;
  }

  private static double required(PointRow row, Field field, double value) {
    if (Double.isNaN(value) && !row.hasColumn(field)) {
      throw row.refusal(
          "a number that %s follows from is missing; fill it in, or give %s a column"
              .formatted(field.cardKey(), field.cardKey()));
    }
    return Double.isNaN(value) ? row.parsed(field) : value;
  }

  private static void checkKeys(PointRow row) {
    PLAIN_KEYS.forEach(key -> key.check(row));
    if (!Double.isNaN(row.key(BEAM_ENERGY))) {
      double stated = new LeptonKinematics(row::inCell, how -> {}).statedEnergy();
      ENERGY_KEY.check(row, BEAM_ENERGY, stated);
      double sqrtS =
          row.hasColumn(SQRT_S)
              ? row.inCell(SQRT_S)
              : StatedEnergy.agreed(row.statements().energies());
      if (Double.isNaN(stated) && LeptonKinematics.contradict(sqrtS, row.key(BEAM_ENERGY))) {
        ENERGY_KEY.check(row, BEAM_ENERGY, SQRT_S, sqrtS, true);
      }
    }
    if (!Double.isNaN(row.key(Z_MIN))) {
      checkZ(row, Z_MIN);
      checkZ(row, Z_MAX);
    }
  }

  /** The key may give a mean within the file's range of z, or a range around its mean. */
  private static void checkZ(PointRow row, Field end) {
    boolean fileHasMean = Double.isNaN(row.inCell(end));
    if (!fileHasMean && row.key(Z_MIN) != row.key(Z_MAX)) {
      Z_KEY.check(row, end, row.inCell(end));
      return;
    }
    Field column = fileHasMean ? Z : end;
    double stated = row.inCell(column);
    boolean conflict =
        end.equals(Z_MIN) == fileHasMean
            ? row.key(end) > stated * (1 + SourceKey.SAME)
            : row.key(end) < stated * (1 - SourceKey.SAME);
    Z_KEY.check(row, end, column, stated, conflict);
  }

  private static Tagging tagging(PointRow row, Observable observable, Tagging tagging) {
    if (observable == Observable.G1_GAMMA_Z) {
      throw row.refusal("g1gZ is inclusive; remove the hadron");
    }
    if (tagging.hadron() == Hadron.PION_SUM && isOfNeutralPion(row.statements())) {
      if (!observable.isAsymmetry()) {
        throw row.refusal(
            "a g1 of pi0 is half that of pisum; double it and its errors, and write pisum");
      }
      row.note("took pi0 as pisum, whose asymmetry is the same");
    }
    if (Double.isNaN(tagging.minZ() + tagging.maxZ())) {
      throw row.refusal(
          "a point with a hadron needs z, or both z_min and z_max; add them, or "
              + row.remedy("z = [LOW, HIGH]"));
    }
    if (!isZRange(tagging.minZ(), tagging.maxZ())) {
      throw row.refusal(
          "z is "
              + tagging.minZ()
              + " to "
              + tagging.maxZ()
              + ", but must be in order, above 0 and up to 1");
    }
    return tagging;
  }

  private static boolean isOfNeutralPion(Statements said) {
    return said.all().stream()
        .filter(Statement::isProperty)
        .anyMatch(
            statement ->
                Subject.isOfNeutralPion(statement.name())
                    || statement.alternatives().stream().allMatch(Subject::isOfNeutralPion));
  }

  private static InputException outOfRange(PointRow row, Field field, double value, String range) {
    String cell = row.cell(field);
    return row.refusal(
        field.cardKey()
            + (cell.isEmpty() ? " comes out as " + value : " is " + Quotes.of(cell))
            + ", but must be "
            + range);
  }
}
