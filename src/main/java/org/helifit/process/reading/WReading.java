package org.helifit.process.reading;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.helifit.numerics.Range;
import org.helifit.process.Observable;
import org.helifit.process.Probe;
import org.helifit.process.Target;
import org.helifit.process.weak.WLepton;
import org.jspecify.annotations.Nullable;

/** Reads the A_L of the leptons from W bosons. */
public final class WReading extends ProtonReading {
  private static final Field BOSON = Field.auxiliary("boson", "boson");
  private static final Field LEPTON_PT = Field.auxiliary("lepton-pt");
  private static final SourceKey PT_KEY = rangeKey(LEPTON_PT, PT_MIN, PT_MAX);

  private static final Subject A_L = new Subject(Observable.A_L, Target.PROTON, null, false);
  private static final Pattern SINGLE_SPIN = Pattern.compile("a(sym)?l");

  /** How a cell names the boson, or the name of an observable of commondata begins. */
  private static final Pattern CHARGE = Pattern.compile("w(?:(?<plus>\\+|plus|p)|-|minus|m)(al)?");

  public static final WReading INSTANCE = new WReading();

  private WReading() {
    super("a W boson's lepton");
  }

  @Override
  public List<Field> fields() {
    return List.of(ETA, ETA_MIN, ETA_MAX, SQRT_S, PT_MIN, PT_MAX, BOSON);
  }

  @Override
  public List<SourceKey> keys() {
    return List.of(ENERGY_KEY, ETA_KEY, PT_KEY);
  }

  @Override
  public boolean isSuggestedBy(Predicate<Field> present) {
    return present.test(BOSON);
  }

  @Override
  public Subject named(String name) {
    return SINGLE_SPIN.matcher(Heading.of(name).key()).matches() ? A_L : Subject.UNKNOWN;
  }

  @Override
  public boolean claims(Subject subject, Statements said) {
    return subject.observable() == Observable.A_L && charge(said).isPresent();
  }

  @Override
  public @Nullable Subject inCommondata(String processType, String observable) {
    return processType.startsWith("DY_W") && observable.matches("W[PM]-AL") ? A_L : null;
  }

  @Override
  public Probe read(PointRow row) {
    check(row, A_L);
    boolean positive =
        charge(row.statements())
            .orElseThrow(
                () -> row.refusal("a W boson needs its charge; write W+ or W- in a column boson"));
    WLepton lepton = new WLepton(energy(row), positive, eta(row), range(row, PT_KEY));
    if (!lepton.canOccur()) {
      throw row.refusal(
          "no lepton has pT from %s to %s at %s; give energies in GeV"
              .formatted(lepton.pT().lower(), lepton.pT().upper(), lepton.describe()));
    }
    return lepton;
  }

  /** The asymmetry changes slowly with eta, so one value may stand for a bin. */
  private Range eta(PointRow row) {
    if (gives(row, ETA) && !gives(row, ETA_MIN) && !gives(row, ETA_MAX)) {
      row.note("the table has no bins of eta, so each W asymmetry is predicted at its mean eta");
      return Range.at(row.parsed(ETA));
    }
    return row.inCell(ETA_MIN) == row.inCell(ETA_MAX)
        ? Range.at(row.inCell(ETA_MIN))
        : eta(row, ETA_KEY);
  }

  /** Whether the boson is a W+; empty unless it is said to be a W of one charge. */
  private static Optional<Boolean> charge(Statements said) {
    return said.all().stream()
        .filter(statement -> statement.isOf(BOSON) || statement.isOf(Field.OBSERVABLE))
        .map(statement -> CHARGE.matcher(Heading.of(statement.value()).key()))
        .filter(Matcher::matches)
        .findFirst()
        .map(name -> name.group("plus") != null);
  }

  @Override
  public String channel(Probe probe) {
    return ((WLepton) probe).boson();
  }

  /** Only one proton is polarized, so the sign of eta counts. */
  @Override
  public boolean areApart(Probe first, Probe second) {
    WLepton one = (WLepton) first;
    WLepton other = (WLepton) second;
    return differ(one.energy(), other.energy()) || one.middleEta() * other.middleEta() < 0;
  }
}
