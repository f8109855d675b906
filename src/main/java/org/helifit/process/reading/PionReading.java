package org.helifit.process.reading;

import java.util.List;
import java.util.stream.Stream;
import org.helifit.numerics.Range;
import org.helifit.process.Hadron;
import org.helifit.process.Observable;
import org.helifit.process.Probe;
import org.helifit.process.nlo.NeutralPion;
import org.jspecify.annotations.Nullable;

/** Reads the A_LL of inclusive pi0 in proton-proton collisions. */
public final class PionReading extends ProtonReading {
  /** The readers know a pi0 as the sum of pi+ and pi-, whose asymmetry it has. */
  private static final Subject OF_PIONS = A_LL.or(new Subject(null, null, Hadron.PION_SUM, true));

  public static final PionReading INSTANCE = new PionReading();

  private PionReading() {
    super("a pi0");
  }

  @Override
  public List<Field> fields() {
    return List.of(PT, PT_MIN, PT_MAX, SQRT_S, ETA, ETA_MIN, ETA_MAX);
  }

  @Override
  public List<SourceKey> keys() {
    return List.of(ENERGY_KEY, ETA_KEY);
  }

  /** A table names the pi0 as its hadron, and commondata in the name of the set. */
  @Override
  public boolean claims(Subject subject, Statements said) {
    Stream<Statement> naming =
        Stream.concat(
            said.particles().stream(),
            said.all().stream().filter(statement -> statement.name().equals("setname")));
    return subject.observable() == Observable.A_LL
        && naming.anyMatch(statement -> Statement.words(statement.value()).matches("(.* )?pi ?0"));
  }

  @Override
  public @Nullable Subject inCommondata(String processType, String observable) {
    return processType.startsWith("SHP") && observable.matches("(.*-)?ALL(-.*)?") ? A_LL : null;
  }

  @Override
  public Probe read(PointRow row) {
    check(row, OF_PIONS);
    NeutralPion pion = new NeutralPion(energy(row), mean(row, PT, "pT"), eta(row, ETA_KEY));
    if (!pion.canOccur()) {
      throw row.refusal(
          "no pi0 has pT = %s and eta from %s to %s at sqrt(s) = %s; give energies in GeV"
              .formatted(pion.pT(), pion.eta().lower(), pion.eta().upper(), pion.energy()));
    }
    return pion;
  }

  @Override
  public List<Probe> possiblePlaces(PointRow row) {
    double pT = row.inCell(PT);
    return List.of(
        new NeutralPion(4 * LARGE_SCALE, Double.isNaN(pT) ? LARGE_SCALE : pT, new Range(0, 1)));
  }

  @Override
  public boolean areApart(Probe first, Probe second) {
    NeutralPion one = (NeutralPion) first;
    NeutralPion other = (NeutralPion) second;
    return differ(one.energy(), other.energy()) || areApart(one.eta(), other.eta());
  }
}
