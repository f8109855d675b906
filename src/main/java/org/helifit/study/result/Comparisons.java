package org.helifit.study.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.helifit.numerics.Range;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Headline;
import org.helifit.study.card.KeyRoles;
import org.helifit.study.card.Settings;
import org.jspecify.annotations.Nullable;

/** What the studies of a campaign say together. A study's role follows from what it changes. */
public final class Comparisons {

  /** These change the Monte Carlo sample or add to a fit, but not what is fitted. */
  private static final List<String> INCIDENTAL =
      List.of(
          "fit.replicas",
          "fit.seed",
          "fit.sweeps",
          "fit.target-error",
          "closure.",
          "forecast.",
          "collider.",
          "dglap.set",
          "dglap.window",
          "engine.");

  private Comparisons() {}

  /**
   * What leaving out some data does.
   *
   * @param shifts of the moments, in standard deviations of the fit with all data, and of the
   *     positive fraction, in units of the replicas' spread in sign
   * @param score the largest of those shifts in size
   */
  public record Influence(
      String study,
      String leftOut,
      int points,
      @Nullable Double positiveFraction,
      Map<Headline, Double> shifts,
      double score) {}

  /**
   * A headline number under changes of the theory.
   *
   * @param value with its statistical error; for the positive fraction, its Monte Carlo error
   * @param spread half the distance from the lowest to the highest
   * @param low how far the lowest lies below the value
   * @param high how far the highest lies above it
   * @param smallestError the least of the same fits' own errors, and largestError the most
   */
  public record TheorySpread(
      Estimate value,
      double lowest,
      double highest,
      double spread,
      double low,
      double high,
      double smallestError,
      double largestError) {

    static TheorySpread of(Estimate value, List<Estimate> variations) {
      List<Estimate> all = Stream.concat(Stream.of(value), variations.stream()).toList();
      Range means = Range.of(all.stream().mapToDouble(Estimate::mean));
      Range errors = Range.of(all.stream().mapToDouble(Estimate::std));
      return new TheorySpread(
          value,
          means.lower(),
          means.upper(),
          (means.upper() - means.lower()) / 2,
          value.mean() - means.lower(),
          means.upper() - value.mean(),
          errors.lower(),
          errors.upper());
    }

    /** The ranges of the means and of the errors, in words. */
    public String describe() {
      return String.format(
          Locale.ROOT,
          "means %.2f to %.2f, errors %.2f to %.2f",
          lowest,
          highest,
          smallestError,
          largestError);
    }
  }

  /** The keys in which a study's fit differs from another's. */
  public static List<String> changes(StudyResult study, StudyResult from) {
    Set<String> keys =
        new Settings(study.setup().settings())
            .changesFrom(new Settings(from.setup().settings()))
            .values()
            .keySet();
    return keys.stream()
        .filter(key -> INCIDENTAL.stream().noneMatch(key::startsWith))
        .filter(key -> !KeyRoles.ignores(study.setup().model(), key))
        .toList();
  }

  /** The studies that differ from the base fit in some such keys, and in no others. */
  public static List<StudyResult> varying(CampaignResult campaign, Predicate<String> keys) {
    return campaign.base().stream()
        .flatMap(
            base ->
                campaign.studies().stream()
                    .filter(study -> someAndOnly(changes(study, base), keys)))
        .toList();
  }

  private static boolean someAndOnly(List<String> changed, Predicate<String> keys) {
    return !changed.isEmpty() && changed.stream().allMatch(keys);
  }

  /** The studies that change the theory, and nothing else. */
  public static List<StudyResult> theoryVariations(CampaignResult campaign) {
    return varying(campaign, KeyRoles::isTheory);
  }

  /** The headline numbers and the positive fraction. */
  public static Map<Headline, Estimate> headlines(StudyResult study) {
    Map<Headline, Estimate> headlines = new LinkedHashMap<>(study.get(Analyses.HEADLINES));
    double fraction = study.positiveFraction();
    if (study.hasSign()) {
      headlines.put(
          Headline.POSITIVE_FRACTION,
          new Estimate(fraction, Math.sqrt(fraction * (1 - fraction) / study.replicas())));
    }
    return headlines;
  }

  /** By headline number; empty if no study varies the theory. */
  public static Map<Headline, TheorySpread> theory(CampaignResult campaign) {
    List<StudyResult> variations = theoryVariations(campaign);
    Map<Headline, TheorySpread> spreads = new LinkedHashMap<>();
    if (!variations.isEmpty()) {
      headlines(campaign.base().orElseThrow())
          .forEach(
              (name, value) ->
                  spreads.put(
                      name,
                      TheorySpread.of(
                          value,
                          variations.stream()
                              .map(study -> headlines(study).getOrDefault(name, value))
                              .toList())));
    }
    return spreads;
  }

  /** The members of leave-out studies, the most influential first. */
  public static List<Influence> influence(CampaignResult campaign) {
    List<Influence> ranking = new ArrayList<>();
    for (StudyResult member : campaign.studies()) {
      if (!member.setup().leftOut().isEmpty()) {
        campaign
            .study(member.setup().family())
            .ifPresent(whole -> ranking.add(influence(member, whole)));
      }
    }
    ranking.sort(Comparator.comparingDouble(Influence::score).reversed());
    return ranking;
  }

  private static Influence influence(StudyResult member, StudyResult whole) {
    Map<Headline, Double> shifts = new LinkedHashMap<>();
    for (Headline moment :
        Stream.concat(Headline.followed(whole.reachesAllX()).stream(), whole.leading().stream())
            .distinct()
            .filter(whole.get(Analyses.HEADLINES)::containsKey)
            .toList()) {
      Estimate before = whole.headline(moment);
      shifts.put(
          moment,
          before.std() > 0 ? (member.headline(moment).mean() - before.mean()) / before.std() : 0);
    }
    // The pooled spread stays above zero where all replicas of one fit share their sign.
    double pooled = (member.positiveFraction() + whole.positiveFraction()) / 2;
    double spread = Math.sqrt(pooled * (1 - pooled));
    if (whole.leading().contains(Headline.POSITIVE_FRACTION)) {
      shifts.put(
          Headline.POSITIVE_FRACTION,
          spread > 0 ? (member.positiveFraction() - whole.positiveFraction()) / spread : 0);
    }
    return new Influence(
        member.name(),
        member.setup().leftOut(),
        whole.goodness().points() - member.goodness().points(),
        member.hasSign() ? member.positiveFraction() : null,
        shifts,
        shifts.values().stream().mapToDouble(Math::abs).max().orElseThrow());
  }
}
