package org.helifit.process.reading;

import java.util.List;
import java.util.regex.Pattern;
import org.helifit.error.Quotes;
import org.helifit.numerics.Range;
import org.helifit.process.Observable;
import org.helifit.process.Target;
import org.helifit.process.nlo.Jet;
import org.jspecify.annotations.Nullable;

/** What the readings of proton-proton collisions share: their fields, the energy, pT and eta. */
abstract class ProtonReading implements Reading {
  private static final String PLAIN_WORDS = "(inclusive|parton|level|-|jet|transversemomentum)*+";
  private static final String WORDS =
      "(inclusive|parton|particle|detector|level|-|jets?|reco?|reconstructed|corrected|true|mean|p3|atthe|transversemomentum)";
  private static final String ANY_PT =
      "%1$s*(p%1$s*(t|perp)|transversemomentum)%1$s*".formatted(WORDS);

  /** A table may give pT at several levels; the prediction is for the partons'. */
  static final Field PT =
      Field.auxiliary(
          "pt",
          PLAIN_WORDS + "pt(jet|parton|p3|atthepartonlevel)*+",
          ANY_PT,
          ANY_PT + "(bins?|range)?(cent(er|re))?");

  static final Field PT_MIN = Field.auxiliary("pt-min", "pt-?(min|low?)");
  static final Field PT_MAX = Field.auxiliary("pt-max", "pt-?(max|high|hi)");
  static final Field SQRT_S = StatedEnergy.SQRT_S;
  static final Field ETA =
      Field.auxiliary(
          "eta",
          "eta|etarap|etajet|jeteta|\\|eta(jet)?\\||abseta|absetarap",
          "(jet)?(pseudorapidity|eta)(range|bin|p3)?");
  static final Field ETA_MIN =
      Field.auxiliary("eta-min", "eta-?min|etalow?|eta-abs-min|etaabsmin|absetamin|\\|eta\\|min");
  static final Field ETA_MAX =
      Field.auxiliary(
          "eta-max", "eta-?max|etahigh|etahi|eta-abs-max|etaabsmax|absetamax|\\|eta\\|max");
  static final Field BEAMS = Field.auxiliary("beams", "particles-in");

  static final Field RADIUS = Field.auxiliary("radius", "r|radius|jet-?radius|rjet|jetr|rcone");

  static final SourceKey RADIUS_KEY =
      new SourceKey(
          RADIUS, RADIUS, RADIUS, (low, high) -> low > 0 && low < Math.PI, "between 0 and pi");
  static final SourceKey ENERGY_KEY = SourceKey.positive(SQRT_S);
  static final SourceKey ETA_KEY = rangeKey(ETA, ETA_MIN, ETA_MAX);

  static final Subject A_LL = new Subject(Observable.A_LL, Target.PROTON, null, false);

  private static final Pattern DOUBLE_SPIN =
      Pattern.compile(
          "((inclusive|-|jets?|longitudinal|double-?spin|asym(metry)?)*+a|asym)ll(jets?)?");

  private static final Pattern MENTIONED_RADIUS =
      Pattern.compile("\\br ?= ?([01]\\.\\d{1,3})(?!\\d)");

  /** Stands for a pT or mass that cannot be read, since the cuts on those have no upper end. */
  static final double LARGE_SCALE = 1e4;

  private static final double LARGEST_ETA = 10;

  /** What messages call one point, such as "a jet". */
  private final String noun;

  ProtonReading(String noun) {
    this.noun = noun;
  }

  static SourceKey rangeKey(Field name, Field low, Field high) {
    return new SourceKey(name, low, high, (from, to) -> from < to, "a range [low, high]");
  }

  /** In tables of lepton scattering, A_LL is another name for Apar. */
  @Override
  public Subject named(String name) {
    return DOUBLE_SPIN.matcher(Heading.of(name).key()).matches() ? A_LL : Subject.UNKNOWN;
  }

  @Override
  public @Nullable String obstacle(Subject subject, Statements said) {
    for (Statement statement : said.all()) {
      if (statement.isOf(BEAMS) && !Heading.of(statement.value()).key().matches("(p[+-]?p)?")) {
        return Quotes.of(statement.value()) + " collisions, which are not pp";
      }
    }
    if (said.mention(LeptonReading.X, LeptonReading.Q2)) {
      return "an asymmetry with x or Q2, which is not that of "
          + noun
          + "; for leptons the observable is Apar";
    }
    // A row that came here by its observable alone has been held against all foreign processes.
    return takes(subject.observable()) ? null : ForeignProcesses.otherBeams(said);
  }

  /** Refuses a row that measures something else, or that contradicts a key of its source. */
  void check(PointRow row, Subject measured) {
    if (!row.subject().agreesWith(measured)) {
      throw row.refusal(
          "%s has %s, not %s".formatted(noun, measured.describe(), row.subject().describe()));
    }
    keys().forEach(key -> key.check(row));
  }

  double energy(PointRow row) {
    double energy = row.hasColumn(SQRT_S) ? row.required(SQRT_S) : row.key(SQRT_S);
    energy = Double.isNaN(energy) ? StatedEnergy.agreed(row.statements().energies()) : energy;
    StatedEnergy.check(row, energy);
    return Double.isNaN(energy) ? number(row, SQRT_S, "sqrt-s = NUMBER") : energy;
  }

  /**
   * The mean pT or mass. The middle of a bin will not do: the spectrum falls steeply, and the ends
   * in JAM's tables may be errors.
   */
  double mean(PointRow row, Field field, String column) {
    if (row.hasColumn(field)) {
      return row.parsed(field);
    }
    for (Statement statement : row.statements().all()) {
      if (statement.isOf(field) && !Heading.of(statement.name()).hasNaturalUnit()) {
        throw row.refusal(Heading.badUnit(statement.name()));
      }
    }
    throw row.refusal(
        "%1$s needs its mean %2$s, for which the ends of a bin do not stand; add it in a column %2$s, in GeV, or %3$s"
            .formatted(noun, column, row.remedy("columns." + field.cardKey() + " = \"NAME\"")));
  }

  /**
   * The radius of the jets: from a key or a column, or the one that the table mentions, or else
   * STAR's.
   */
  static double radius(PointRow row, double energy) {
    if (gives(row, RADIUS)) {
      double radius = row.required(RADIUS);
      if (!RADIUS_KEY.valid().test(radius, radius)) {
        throw row.refusal(
            "the jet radius R is %s, but must be %s; if that column is something else, %s"
                .formatted(radius, RADIUS_KEY.rule(), row.remedy("columns.radius = none")));
      }
      return radius;
    }
    List<Double> mentioned =
        row.statements().all().stream()
            .flatMap(
                statement ->
                    MENTIONED_RADIUS
                        .matcher(Statement.words(statement.name() + " " + statement.value()))
                        .results())
            .map(match -> Double.valueOf(match.group(1)))
            .filter(radius -> radius > 0)
            .distinct()
            .toList();
    double radius = mentioned.size() == 1 ? mentioned.get(0) : Jet.starsRadius(energy);
    row.note(
        "took the jet radius R = %s %s; a column R or the key radius gives another"
            .formatted(
                radius,
                mentioned.size() == 1
                    ? "that the table mentions"
                    : "that STAR uses, since the table gives none"));
    return radius;
  }

  /** A range that the row or a key must give. */
  Range range(PointRow row, SourceKey key) {
    String advice = key.name() + " = [LOW, HIGH]";
    Range range = new Range(number(row, key.low(), advice), number(row, key.high(), advice));
    if (!(range.lower() < range.upper())) {
      throw row.refusal(
          "%s is %s to %s, but must be a range, in order"
              .formatted(key.name(), range.lower(), range.upper()));
    }
    return range;
  }

  /** A range of eta, which must hold the row's mean if it has one. */
  Range eta(PointRow row, SourceKey key) {
    Range eta = range(row, key);
    double farthest = Math.max(-eta.lower(), eta.upper());
    if (farthest >= LARGEST_ETA) {
      throw row.refusal("%s reaches %s, which no detector does".formatted(key.name(), farthest));
    }
    if (Math.abs(row.inCell(key.field())) > farthest) {
      throw row.refusal(
          "the file has %s = %s, outside the range %s to %s"
              .formatted(key.name(), row.inCell(key.field()), eta.lower(), eta.upper()));
    }
    return eta;
  }

  /** A number that the row or a key must give; the advice is how that key is typed. */
  double number(PointRow row, Field field, String advice) {
    if (Double.isNaN(row.key(field)) && !row.hasColumn(field)) {
      throw row.refusal(
          "%s needs %s; add it in a column, in GeV if it is an energy, or %s"
              .formatted(noun, field.cardKey().replace('-', '_'), row.remedy(advice)));
    }
    return row.required(field);
  }

  /** Whether the card or the row gives a number that a point can do without. */
  static boolean gives(PointRow row, Field field) {
    return !Double.isNaN(row.key(field)) || !row.cell(field).isEmpty();
  }

  static boolean differ(double oneEnergy, double otherEnergy) {
    return Math.abs(oneEnergy / otherEnergy - 1) > SourceKey.SAME;
  }

  /** Both protons are alike, so ranges of eta are compared by their absolute values. */
  static boolean areApart(Range oneEta, Range otherEta) {
    return liesBeyond(oneEta, otherEta) || liesBeyond(otherEta, oneEta);
  }

  private static boolean liesBeyond(Range outer, Range inner) {
    return Math.max(outer.lower(), -outer.upper()) >= Math.max(inner.upper(), -inner.lower());
  }
}
