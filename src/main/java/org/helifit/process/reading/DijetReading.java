package org.helifit.process.reading;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helifit.numerics.Range;
import org.helifit.process.Observable;
import org.helifit.process.Probe;
import org.helifit.process.nlo.Dijet;
import org.helifit.process.nlo.DijetCuts;
import org.jspecify.annotations.Nullable;

/** Reads the A_LL of dijets in proton-proton collisions, and their cuts. */
public final class DijetReading extends ProtonReading {
  private static final Field MASS = Field.auxiliary("mass", "m|mjj|minv|mass|dijet-?mass");

  /** The jets are also known as 3 and 4, after the two partons that come in. */
  private static final SourceKey FIRST_ETA = etaKey("eta1", "eta[13]");

  private static final SourceKey SECOND_ETA = etaKey("eta2", "eta[24]");

  /** Commondata give only these absolute values, which several topologies may share. */
  private static final SourceKey FIRST_ABSOLUTE = etaKey("abs-eta1", "abseta1");

  private static final SourceKey SECOND_ABSOLUTE = etaKey("abs-eta2", "abseta2");

  private static final SourceKey LEADING_PT = cutKey("pt-lead-min", "ptlead(ing)?min", LARGE_SCALE);
  private static final SourceKey SECOND_PT = cutKey("pt-second-min", "ptsecondmin", LARGE_SCALE);
  private static final SourceKey DELTA_ETA = cutKey("delta-eta-max", "deltaetamax", LARGE_SCALE);
  private static final SourceKey DELTA_PHI = cutKey("delta-phi-min", "deltaphimin", 180);

  private static final List<SourceKey> KEYS =
      List.of(
          ENERGY_KEY,
          RADIUS_KEY,
          FIRST_ETA,
          SECOND_ETA,
          LEADING_PT,
          SECOND_PT,
          DELTA_ETA,
          DELTA_PHI);

  private static final Pattern SIGNS = Pattern.compile("\\b(same|opposite)[ -]sign");

  public static final DijetReading INSTANCE = new DijetReading();

  private DijetReading() {
    super("a dijet");
  }

  private static SourceKey etaKey(String name, String names) {
    return rangeKey(
        Field.auxiliary(name, names),
        Field.auxiliary(name + "-min", names + "-?min"),
        Field.auxiliary(name + "-max", names + "-?max"));
  }

  private static SourceKey cutKey(String name, String names, double most) {
    Field field = Field.auxiliary(name, names);
    return new SourceKey(
        field,
        field,
        field,
        (low, high) -> low >= 0 && low < most,
        "at least 0, and below " + Math.round(most));
  }

  @Override
  public List<Field> fields() {
    Stream<Field> others =
        Stream.concat(KEYS.stream(), Stream.of(FIRST_ABSOLUTE, SECOND_ABSOLUTE))
            .flatMap(key -> Stream.of(key.field(), key.low(), key.high()));
    return Stream.concat(Stream.of(MASS), others).distinct().toList();
  }

  @Override
  public List<SourceKey> keys() {
    return KEYS;
  }

  @Override
  public boolean claims(Subject subject, Statements said) {
    return subject.observable() == Observable.A_LL
        && said.mention(MASS)
        && said.mention(FIRST_ETA.low(), FIRST_ABSOLUTE.field());
  }

  @Override
  public @Nullable Subject inCommondata(String processType, String observable) {
    return processType.equals("DIJET_POL") && observable.endsWith("ALL") ? A_LL : null;
  }

  @Override
  public Probe read(PointRow row) {
    check(row, A_LL);
    double energy = energy(row);
    List<Range> etas = etas(row);
    if (!gives(row, DELTA_ETA.field()) && !row.hasColumn(DELTA_ETA.field())) {
      row.note("took no cut on the jets' distance in eta; the key delta-eta-max gives one");
    }
    DijetCuts cuts =
        new DijetCuts(
            radius(row, energy),
            etas.get(0),
            etas.get(1),
            cut(row, LEADING_PT),
            cut(row, SECOND_PT),
            gives(row, DELTA_ETA.field()) ? cut(row, DELTA_ETA) : DijetCuts.ANY_DELTA_ETA,
            gives(row, DELTA_PHI.field()) ? cut(row, DELTA_PHI) : 0);
    if (cuts.minDeltaPhi() > 0 && cuts.minDeltaPhi() <= Math.PI) {
      throw row.refusal("delta-phi-min is " + cuts.minDeltaPhi() + "; give it in degrees");
    }
    Dijet dijet = new Dijet(energy, mean(row, MASS, "M"), cuts);
    if (!dijet.canOccur()) {
      throw row.refusal(
          "no dijet has M = %s in these ranges of eta at sqrt(s) = %s; give energies in GeV"
              .formatted(dijet.mass(), energy));
    }
    return dijet;
  }

  private double cut(PointRow row, SourceKey key) {
    double cut = number(row, key.field(), key.name() + " = NUMBER");
    if (!key.valid().test(cut, cut)) {
      throw row.refusal("%s is %s, but must be %s".formatted(key.name(), cut, key.rule()));
    }
    return cut;
  }

  /** The signed ranges of the two jets, which must agree with all that the table says of them. */
  private List<Range> etas(PointRow row) {
    Range first = inCells(row, FIRST_ABSOLUTE);
    Range second = inCells(row, SECOND_ABSOLUTE);
    boolean absolute = first.lower() < first.upper() && second.lower() < second.upper();
    int sign = statedSign(row.statements());
    if (absolute && !gives(row, FIRST_ETA.low()) && !gives(row, SECOND_ETA.low())) {
      if (sign == 0) {
        throw row.refusal(
            "the table gives only |eta| of the two jets, which does not tell their topology; "
                + row.remedy("table = NAME, eta1 = [LOW, HIGH], eta2 = [LOW, HIGH]")
                + ", with one entry for each topology");
      }
      return List.of(sign > 0 ? first : new Range(-first.upper(), -first.lower() + 0.0), second);
    }
    List<Range> etas = List.of(eta(row, FIRST_ETA), eta(row, SECOND_ETA));
    List<Range> sizes = etas.stream().map(DijetReading::absolute).toList();
    if (absolute
        && !sizes.equals(List.of(first, second))
        && !sizes.equals(List.of(second, first))) {
      throw row.refusal(
          "the table has |eta| from %s to %s and from %s to %s, which eta1 and eta2 do not give; the key table chooses the topology that they belong to"
              .formatted(first.lower(), first.upper(), second.lower(), second.upper()));
    }
    if (absolute && sign * middle(etas.get(0)) * middle(etas.get(1)) < 0) {
      throw row.refusal(
          "the table says that the jets' eta have %s, but eta1 and eta2 do not"
              .formatted(sign > 0 ? "the same sign" : "opposite signs"));
    }
    return etas;
  }

  /**
   * 1 if the table speaks only of jets with the same sign of eta, -1 if only of opposite signs, and
   * else 0.
   */
  private static int statedSign(Statements said) {
    return said.all().stream()
        .flatMap(statement -> SIGNS.matcher(Statement.words(statement.value())).results())
        .mapToInt(match -> match.group(1).equals("same") ? 1 : -1)
        .distinct()
        .sum();
  }

  private static Range inCells(PointRow row, SourceKey key) {
    return new Range(row.inCell(key.low()), row.inCell(key.high()));
  }

  private static Range absolute(Range eta) {
    return new Range(
        Math.max(0, Math.max(eta.lower(), -eta.upper())), Math.max(-eta.lower(), eta.upper()));
  }

  private static double middle(Range range) {
    return (range.lower() + range.upper()) / 2;
  }

  @Override
  public List<Probe> possiblePlaces(PointRow row) {
    double mass = row.inCell(MASS);
    Range eta = new Range(0, 1);
    return List.of(
        new Dijet(
            4 * LARGE_SCALE,
            Double.isNaN(mass) ? LARGE_SCALE : mass,
            new DijetCuts(1, eta, eta, 0, 0, DijetCuts.ANY_DELTA_ETA, 0)));
  }

  /** Either jet may be in either range, and a topology includes its mirror image. */
  @Override
  public boolean areApart(Probe first, Probe second) {
    Dijet one = (Dijet) first;
    Dijet other = (Dijet) second;
    Range a = one.cuts().firstEta();
    Range b = one.cuts().secondEta();
    Range c = other.cuts().firstEta();
    Range d = other.cuts().secondEta();
    return differ(one.energy(), other.energy())
        || IntStream.of(1, -1)
            .noneMatch(
                sign ->
                    meet(a, c, sign) && meet(b, d, sign) || meet(a, d, sign) && meet(b, c, sign));
  }

  /** Whether a range overlaps another, or with the sign -1 that one's mirror image. */
  private static boolean meet(Range one, Range other, int sign) {
    double widths = one.upper() - one.lower() + other.upper() - other.lower();
    return Math.abs(middle(one) - sign * middle(other)) < widths / 2 - 1e-9;
  }
}
