package org.helifit.process.reading;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.helifit.error.Quotes;
import org.helifit.model.Quantity;
import org.helifit.numerics.Range;
import org.helifit.process.Moment;
import org.helifit.process.Observable;
import org.helifit.process.Probe;
import org.helifit.process.Target;

/** Reads moments, which come only in helifit's own format. */
public final class MomentReading implements Reading {
  private static final Field MOMENT = Field.auxiliary("moment", "moment");
  private static final Subject SUBJECT = new Subject(Observable.MOMENT, Target.PROTON, null, false);
  private static final List<String> LABELS =
      Arrays.stream(Quantity.values()).map(Quantity::label).toList();

  public static final MomentReading INSTANCE = new MomentReading();

  private MomentReading() {}

  @Override
  public List<Field> fields() {
    return List.of(MOMENT, LeptonReading.X_MIN, LeptonReading.X_MAX, LeptonReading.Q2);
  }

  @Override
  public Subject named(String name) {
    return name.strip().equalsIgnoreCase(Observable.MOMENT.label()) ? SUBJECT : Subject.UNKNOWN;
  }

  /** In a header, "moment" names the column of the quantities and never that of the values. */
  @Override
  public boolean isSuggestedBy(Predicate<Field> present) {
    return false;
  }

  /** A row that names no observable, but a moment with its range, can be nothing else. */
  @Override
  public boolean claims(Subject subject, Statements said) {
    return subject.observable() == null
        && fields().stream()
            .allMatch(field -> said.all().stream().anyMatch(statement -> statement.isOf(field)));
  }

  @Override
  public Probe read(PointRow row) {
    Subject subject = row.subject();
    if (!subject.agreesWith(SUBJECT) || subject.tagged()) {
      throw row.refusal(
          "a moment is of the proton and has the observable 'moment', but this row is of "
              + subject.describe()
              + "; name its quantity in the column moment alone");
    }
    for (Field field : fields()) {
      if (!row.hasColumn(field) && Double.isNaN(row.key(field))) {
        throw row.refusal(
            "no column for "
                + field.cardKey()
                + "; moments need the columns moment, x_min, x_max and Q2, and a full one has x_min = 0 and x_max = 1");
      }
    }
    Quantity quantity = quantity(row);
    Range range = range(row);
    double q2 = row.required(LeptonReading.Q2);
    if (!(q2 > 0)) {
      throw row.refusal("Q2 must be positive, not " + q2);
    }
    if (range.lower() < Moment.LEAST_X) {
      row.note("a full moment is compared with the integral from x = 1e-7; nothing below is known");
    }
    return new Moment(quantity, range, q2);
  }

  /** Letter case counts, since G and S may well mean something else than g and s. */
  private static Quantity quantity(PointRow row) {
    String label = row.cell(MOMENT).strip().replace('−', '-');
    if (!LABELS.contains(label)) {
      throw row.refusal(
          (label.isEmpty() ? "this row names no moment" : "there is no moment " + Quotes.of(label))
              + "; write one of "
              + String.join(", ", LABELS));
    }
    return Quantity.values()[LABELS.indexOf(label)];
  }

  private static Range range(PointRow row) {
    double from = row.required(LeptonReading.X_MIN);
    double to = row.required(LeptonReading.X_MAX);
    if (!(from >= 0 && from < to && to <= 1)) {
      throw row.refusal(
          "a moment needs 0 <= x_min < x_max <= 1, not x_min = %s and x_max = %s"
              .formatted(from, to));
    }
    if (to <= Moment.LEAST_X) {
      throw row.refusal("x_max = " + to + " must lie above 1e-7, since nothing below is known");
    }
    return new Range(from, to);
  }

  @Override
  public String channel(Probe probe) {
    Moment moment = (Moment) probe;
    return moment.quantity().label() + " up to " + moment.range().upper();
  }

  /** Two calculations of one moment should agree, so only the very same numbers count as a copy. */
  @Override
  public boolean areApart(Probe first, Probe second) {
    return true;
  }
}
