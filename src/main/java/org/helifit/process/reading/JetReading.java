package org.helifit.process.reading;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.helifit.error.Quotes;
import org.helifit.process.Jet;
import org.helifit.process.Observable;
import org.helifit.process.Probe;
import org.helifit.process.Target;
import org.jspecify.annotations.Nullable;

/** Reads the A_LL of inclusive jets in proton-proton collisions. */
public final class JetReading implements Reading {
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

  private static final Field PT_MIN = Field.auxiliary("pt-min", "pt-?(min|low?)");
  private static final Field PT_MAX = Field.auxiliary("pt-max", "pt-?(max|high|hi)");
  private static final Field SQRT_S = StatedEnergy.SQRT_S;
  private static final Field ETA =
      Field.auxiliary(
          "eta",
          "eta|etarap|etajet|jeteta|\\|eta(jet)?\\||abseta|absetarap",
          "(jet)?(pseudorapidity|eta)(range|bin|p3)?");
  private static final Field ETA_MIN =
      Field.auxiliary("eta-min", "eta-?min|etalow?|eta-abs-min|etaabsmin|absetamin|\\|eta\\|min");
  private static final Field ETA_MAX =
      Field.auxiliary(
          "eta-max", "eta-?max|etahigh|etahi|eta-abs-max|etaabsmax|absetamax|\\|eta\\|max");
  private static final Field BEAMS = Field.auxiliary("beams", "particles-in");

  private static final List<SourceKey> KEYS =
      List.of(
          SourceKey.positive(SQRT_S),
          new SourceKey(ETA, ETA_MIN, ETA_MAX, (low, high) -> low < high, "a range [low, high]"));

  private static final Pattern DOUBLE_SPIN =
      Pattern.compile(
          "((inclusive|-|jets?|longitudinal|double-?spin|asym(metry)?)*+a|asym)ll(jets?)?");

  /** Stands for a pT that cannot be read, since the cut on jets has no upper end. */
  private static final double LARGE_PT = 1e4;

  private static final double LARGEST_ETA = 10;

  private static final Subject A_LL = new Subject(Observable.A_LL, Target.PROTON, null, false);

  public static final JetReading INSTANCE = new JetReading();

  private JetReading() {}

  @Override
  public List<Field> fields() {
    return List.of(PT, PT_MIN, PT_MAX, SQRT_S, ETA, ETA_MIN, ETA_MAX, BEAMS);
  }

  @Override
  public List<SourceKey> keys() {
    return KEYS;
  }

  @Override
  public boolean takes(@Nullable Observable observable) {
    return observable == Observable.A_LL;
  }

  @Override
  public boolean isSuggestedBy(Predicate<Field> present) {
    return present.test(PT) || present.test(PT_MIN);
  }

  /** In tables of lepton scattering, A_LL is another name for Apar. */
  @Override
  public Subject named(String name) {
    return DOUBLE_SPIN.matcher(Heading.of(name).key()).matches() ? A_LL : Subject.UNKNOWN;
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
    for (Statement statement : said.all()) {
      if (statement.isOf(BEAMS) && !Heading.of(statement.value()).key().matches("(p[+-]?p)?")) {
        return Quotes.of(statement.value()) + " collisions, which are not pp";
      }
    }
    if (said.mention(LeptonReading.X, LeptonReading.Q2)) {
      return "A_LL with x or Q2, which no jet has; for leptons the observable is Apar";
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
    if (!row.subject().agreesWith(A_LL)) {
      throw row.refusal("jets have ALL on protons, not " + row.subject().describe());
    }
    KEYS.forEach(key -> key.check(row));
    Jet jet =
        new Jet(
            energy(row),
            pT(row),
            number(row, ETA_MIN, "eta = [LOW, HIGH]"),
            number(row, ETA_MAX, "eta = [LOW, HIGH]"));
    if (!(jet.minEta() < jet.maxEta())) {
      throw row.refusal(
          "eta is " + jet.minEta() + " to " + jet.maxEta() + ", but must be a range, in order");
    }
    double farthest = Math.max(Math.abs(jet.minEta()), Math.abs(jet.maxEta()));
    if (Math.abs(row.inCell(ETA)) > farthest) {
      throw row.refusal(
          "the file has eta = %s, outside the range %s to %s"
              .formatted(row.inCell(ETA), jet.minEta(), jet.maxEta()));
    }
    if (!(jet.isPossible() && farthest < LARGEST_ETA)) {
      throw row.refusal(
          "no jet has pT = %s and eta from %s to %s at sqrt(s) = %s; give energies in GeV"
              .formatted(jet.pT(), jet.minEta(), jet.maxEta(), jet.energy()));
    }
    return jet;
  }

  private static double energy(PointRow row) {
    double energy = row.hasColumn(SQRT_S) ? row.required(SQRT_S) : row.key(SQRT_S);
    energy = Double.isNaN(energy) ? StatedEnergy.agreed(row.statements().energies()) : energy;
    StatedEnergy.check(row, energy);
    return Double.isNaN(energy) ? number(row, SQRT_S, "sqrt-s = NUMBER") : energy;
  }

  /** The middle of a bin will not do: the spectrum falls steeply, and JAM's ends may be errors. */
  private static double pT(PointRow row) {
    if (row.hasColumn(PT)) {
      return row.parsed(PT);
    }
    for (Statement statement : row.statements().all()) {
      if (statement.isOf(PT) && !Heading.of(statement.name()).hasNaturalUnit()) {
        throw row.refusal(Heading.badUnit(statement.name()));
      }
    }
    throw row.refusal(
        "a jet needs its mean pT, for which the ends of a bin do not stand; add it in a column pT, in GeV, or "
            + row.remedy("columns.pt = \"NAME\""));
  }

  private static double number(PointRow row, Field field, String key) {
    if (Double.isNaN(row.key(field)) && !row.hasColumn(field)) {
      throw row.refusal(
          "a jet needs %s; add it in a column, in GeV if it is an energy, or %s"
              .formatted(field.cardKey().replace('-', '_'), row.remedy(key)));
    }
    return row.required(field);
  }

  @Override
  public List<Probe> possiblePlaces(PointRow row) {
    double pT = row.inCell(PT);
    return List.of(new Jet(4 * LARGE_PT, Double.isNaN(pT) ? LARGE_PT : pT, 0, 1));
  }

  /** Both protons are alike, so ranges of eta are compared by their absolute values. */
  @Override
  public boolean areApart(Probe first, Probe second) {
    Jet one = (Jet) first;
    Jet other = (Jet) second;
    return Math.abs(one.energy() / other.energy() - 1) > SourceKey.SAME
        || liesBeyond(one, other)
        || liesBeyond(other, one);
  }

  private static boolean liesBeyond(Jet outer, Jet inner) {
    return Math.max(outer.minEta(), -outer.maxEta()) >= Math.max(inner.maxEta(), -inner.minEta());
  }
}
