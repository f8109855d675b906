package org.helifit.process.reading;

import java.util.List;
import java.util.function.Predicate;
import org.helifit.numerics.Range;
import org.helifit.process.Observable;
import org.helifit.process.Probe;
import org.helifit.process.nlo.Jet;
import org.jspecify.annotations.Nullable;

/**
 * Reads the A_LL of inclusive jets in proton-proton collisions. A row of such collisions that says
 * nothing of its process comes here.
 */
public final class JetReading extends ProtonReading {
  public static final JetReading INSTANCE = new JetReading();

  private JetReading() {
    super("a jet");
  }

  @Override
  public List<Field> fields() {
    return List.of(PT, PT_MIN, PT_MAX, SQRT_S, ETA, ETA_MIN, ETA_MAX, RADIUS, BEAMS);
  }

  @Override
  public List<SourceKey> keys() {
    return List.of(ENERGY_KEY, ETA_KEY, RADIUS_KEY);
  }

  @Override
  public boolean takes(@Nullable Observable observable) {
    return observable != null && observable.isOfProtons();
  }

  @Override
  public boolean isSuggestedBy(Predicate<Field> present) {
    return present.test(PT) || present.test(PT_MIN);
  }

  @Override
  public @Nullable Subject inCommondata(String processType, String observable) {
    return processType.equals("JET_POL") && observable.endsWith("ALL") ? A_LL : null;
  }

  @Override
  public void find(TableVariables table, Subject subject) {
    table.findMean(PT);
    table.findRange(ETA);
  }

  @Override
  public @Nullable String obstacle(Subject subject, Statements said) {
    if (!said.reactions().allowJets()) {
      return said.reactions().quoted() + ", for which there is no prediction";
    }

    if (subject.observable() == Observable.A_L) {
      return "a single-spin asymmetry, which is predicted only for W bosons; those need a column boson";
    }
    String other = super.obstacle(subject, said);
    if (other != null) {
      return other;
    }
    boolean particle =
        said.particles().stream()
            .anyMatch(
                statement ->
                    !Statement.words(statement.value()).matches(".*\\bjet.*|none|inclusive"));
    return particle || said.mention(LeptonReading.Z)
        ? "the A_LL of a hadron, for which there is no prediction"
        : null;
  }

  @Override
  public Probe read(PointRow row) {
    check(row, A_LL);
    double energy = energy(row);
    double pT = mean(row, PT, "pT");
    Range eta = eta(row, ETA_KEY);
    Jet jet = new Jet(energy, radius(row, energy), pT, eta);
    if (!jet.canOccur()) {
      throw row.refusal(
          "no jet has pT = %s and eta from %s to %s at sqrt(s) = %s; give energies in GeV"
              .formatted(pT, eta.lower(), eta.upper(), energy));
    }
    return jet;
  }

  @Override
  public List<Probe> possiblePlaces(PointRow row) {
    double pT = row.inCell(PT);
    return List.of(new Jet(4 * LARGE_SCALE, Double.isNaN(pT) ? LARGE_SCALE : pT, 0, 1));
  }

  @Override
  public boolean areApart(Probe first, Probe second) {
    Jet one = (Jet) first;
    Jet other = (Jet) second;
    return differ(one.energy(), other.energy()) || areApart(one.eta(), other.eta());
  }
}
