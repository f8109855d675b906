package org.helifit.process.reading;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.helifit.process.DisProbe;
import org.helifit.process.Hadron;
import org.helifit.process.LeptonProbe;
import org.helifit.process.Observable;
import org.helifit.process.Probe;
import org.helifit.process.SidisProbe;
import org.helifit.process.Tagging;
import org.helifit.process.Target;
import org.jspecify.annotations.Nullable;

/** Reads the points of DIS and SIDIS, which differ only in whether a hadron is tagged. */
public final class LeptonReading implements Reading {
  static final Field X = Field.number("x", "x|xb|xbj|xbjorken|bjorken-?x");
  static final Field Q2 = Field.number("q2", "q2|qsq|qsquared");
  static final Field Z = Field.number("z", "z|zh");
  static final Field Z_MIN = Field.number("z-min", "z-?min|zlow?|zdo");
  static final Field Z_MAX = Field.number("z-max", "z-?max|zhigh|zhi|zup");
  static final Field BEAM_ENERGY = Field.number("beam-energy", "beam-?energy|elab|e|ebeam|plab");
  static final Field X_MIN = Field.auxiliary("x-min", "x-?min|xlow?|xdo");
  static final Field X_MAX = Field.auxiliary("x-max", "x-?max|xhigh|xhi|xup");
  static final Field Q2_MIN = Field.auxiliary("q2-min", "q2-?min|q2low?|q2do");
  static final Field Q2_MAX = Field.auxiliary("q2-max", "q2-?max|q2high|q2hi|q2up");
  static final Field Q = Field.auxiliary("q", "q");
  static final Field W = Field.auxiliary("w", "w");
  static final Field W2 = Field.auxiliary("w2", "w2|wsq");
  static final Field NU = Field.auxiliary("nu", "nu");
  static final Field Y = Field.auxiliary("y", "y");
  static final Field SQRT_S = StatedEnergy.SQRT_S;
  static final Field LEPTON_ENERGY = Field.auxiliary("lepton-energy", "el|ee");
  static final Field HADRON_ENERGY =
      Field.auxiliary("hadron-energy", "ep2|plabp2|eh|ep|eproton|ehadron|eion");

  static final List<Field> FIELDS =
      List.of(
          X,
          Q2,
          Z,
          Z_MIN,
          Z_MAX,
          BEAM_ENERGY,
          X_MIN,
          X_MAX,
          Q2_MIN,
          Q2_MAX,
          Q,
          W,
          W2,
          NU,
          Y,
          SQRT_S,
          LEPTON_ENERGY,
          HADRON_ENERGY);

  static final SourceKey ENERGY_KEY = SourceKey.positive(BEAM_ENERGY);
  static final SourceKey Z_KEY =
      new SourceKey(
          Z,
          Z_MIN,
          Z_MAX,
          LeptonReading::isZRange,
          "a mean or a range [low, high], above 0 and up to 1");
  static final List<SourceKey> PLAIN_KEYS =
      List.of(
          new SourceKey(X, X, X, (low, high) -> low > 0 && low < 1, "between 0 and 1"),
          SourceKey.positive(Q2),
          SourceKey.positive(SQRT_S));

  /** Stands for an x that cannot be read, since no cut has a lower end. */
  private static final double SMALL_X = 1e-9;

  /** Beam energies that differ by more than this fraction are those of different runs. */
  private static final double OTHER_BEAM = 0.15;

  /** The one reading that DIS and SIDIS share. */
  public static final LeptonReading INSTANCE = new LeptonReading();

  private LeptonReading() {}

  static boolean isZRange(double low, double high) {
    return 0 < low && low <= high && high <= 1 && low < 1;
  }

  @Override
  public List<Field> fields() {
    return FIELDS;
  }

  @Override
  public List<SourceKey> keys() {
    return Stream.concat(PLAIN_KEYS.stream(), Stream.of(Z_KEY, ENERGY_KEY)).toList();
  }

  @Override
  public boolean takes(@Nullable Observable observable) {
    return observable == null || !observable.isOfProtons();
  }

  /** NNPDF's ALL of DIS may be any of the asymmetries, so the card must say which. */
  @Override
  public @Nullable Subject inCommondata(String processType, String observable) {
    Observable known =
        observable.equals("G1F1RATIO")
            ? Observable.G1_OVER_F1
            : Subject.named(observable).observable();
    return processType.startsWith("DIS") && (known != null || observable.equals("ALL"))
        ? new Subject(known, null, null, false)
        : null;
  }

  @Override
  public void find(TableVariables table, Subject subject) {
    table.findEnergy(BEAM_ENERGY);
    table.findMean(X);
    table.findMean(Q2);
    table.findFraction(Z, subject.tagged());
  }

  @Override
  public @Nullable Field missing(Predicate<Field> present) {
    return Stream.of(X, Q2)
        .filter(field -> !LeptonKinematics.follows(field, present))
        .findFirst()
        .orElse(null);
  }

  @Override
  public Subject.@Nullable Gap gap(Subject subject, Subject hints, Statements said) {
    if (subject.observable() == null) {
      return new Subject.Gap(
          Field.OBSERVABLE,
          hints.observable() == null ? "A1" : hints.observable().label(),
          Subject.OBSERVABLES);
    }
    if (subject.target() == null) {
      return new Subject.Gap(
          Field.TARGET, hints.target() == null ? "p" : hints.target().label(), Subject.TARGETS);
    }
    Hadron named = hints.hadron() != null ? hints.hadron() : namedParticle(said);
    if (subject.hadron() != null
        || !(subject.tagged() || hints.tagged() || named != null || saysSemiInclusive(said))) {
      return null;
    }
    List<String> hadrons =
        Arrays.stream(Hadron.values()).filter(said.reactions()::allow).map(Hadron::label).toList();
    return new Subject.Gap(
        Field.HADRON,
        "\"" + (named != null ? named.label() : hadrons.stream().findFirst().orElse("pi+")) + "\"",
        hadrons);
  }

  private static @Nullable Hadron namedParticle(Statements said) {
    return said.particles().stream()
        .map(statement -> Subject.hadron(statement.value()))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static boolean saysSemiInclusive(Statements said) {
    return said.reactions().own() && said.reactions().subject().tagged()
        || said.all().stream()
            .anyMatch(
                statement ->
                    statement.isOf(Field.PROCESS) && statement.value().equalsIgnoreCase("SIDIS"));
  }

  @Override
  public @Nullable String obstacle(Subject subject, Statements said) {
    if (subject.observable() == Observable.MOMENT) {
      return "'moment', which needs process = moments";
    }
    Reactions reactions = said.reactions();
    if (!reactions.allow(null)) {
      return reactions.quoted() + ", for which there is no prediction";
    }
    // A name such as A1^pi+ comes first, since a table's reactions may be those of all its
    // variables.
    boolean named =
        said.all().stream().anyMatch(statement -> Subject.named(statement.name()).tagged());
    return named || reactions.allow(subject.hadron())
        ? null
        : reactions.quoted() + ", not of the card's hadron";
  }

  @Override
  public Probe read(PointRow row) {
    return LeptonRows.read(row);
  }

  @Override
  public List<Probe> possiblePlaces(PointRow row) {
    LeptonKinematics kinematics =
        new LeptonKinematics(
            field -> Double.isNaN(row.key(field)) ? row.inCell(field) : row.key(field), how -> {});
    double x = Double.isNaN(kinematics.x()) ? SMALL_X : kinematics.x();
    DoubleStream scales =
        Double.isNaN(kinematics.q2())
            ? DoubleStream.iterate(1e-3, q2 -> q2 < 1e6, q2 -> 1.05 * q2)
            : DoubleStream.of(kinematics.q2());
    return scales
        .<Probe>mapToObj(q2 -> new DisProbe(Observable.A1, Target.PROTON, x, q2, Double.NaN))
        .toList();
  }

  /** All observables but g1gZ are multiples of g1. */
  @Override
  public String channel(Probe probe) {
    return probe instanceof SidisProbe tagged
        ? tagged.tagging().hadron().label()
        : probe.observable() == Observable.G1_GAMMA_Z ? "g1gZ" : "inclusive";
  }

  @Override
  public boolean areApart(Probe first, Probe second) {
    double beams = ((LeptonProbe) first).beamEnergy() / ((LeptonProbe) second).beamEnergy();
    return Math.abs(beams - 1) > OTHER_BEAM
        || first instanceof SidisProbe one
            && second instanceof SidisProbe other
            && (liesAbove(one.tagging(), other.tagging())
                || liesAbove(other.tagging(), one.tagging()));
  }

  private static boolean liesAbove(Tagging upper, Tagging lower) {
    return upper.isRange() && lower.isRange()
        ? upper.minZ() >= lower.maxZ()
        : upper.minZ() > lower.maxZ() * (1 + SourceKey.SAME);
  }

  @Override
  public List<String> warnings(Map<String, List<Probe>> sets) {
    return LeptonWarnings.of(sets);
  }
}
