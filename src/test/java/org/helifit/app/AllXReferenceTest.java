package org.helifit.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.helifit.FitResult;
import org.helifit.Helifit;
import org.helifit.Outside;
import org.helifit.Reference;
import org.helifit.Value;
import org.helifit.process.LeptonProbe;
import org.helifit.smallx.Bases;
import org.helifit.statistics.Estimate;
import org.helifit.store.Json;
import org.helifit.study.result.AllX;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.Goodness;
import org.helifit.study.result.StudyResult;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The DGLAP and joint fits with the settings of version 0.1, against an independent implementation.
 */
class AllXReferenceTest {
  private static final Pattern VALUE = Pattern.compile("(x )?(.+)\\((.+)\\)");
  private static final Pattern MOMENT = Pattern.compile("(.+)\\[(.+),(.+)]");

  @TempDir Path directory;

  private static String settings(String name, String sets) {
    return "model = "
        + name.split(",")[0]
        + ", "
        + Runs.released(name.split(",")[0])
        + ", data.sets = ["
        + sets
        + (name.contains("jets") ? ", builtin-jets]" : "]")
        + (name.contains("no positivity") ? ", dglap.positivity = false" : "")
        + (name.contains("tolerance")
            ? ", overlap.tolerance = " + name.replaceFirst(".* ", "")
            : "");
  }

  private Value found(StudyResult fit, String key) {
    FitResult stored = Helifit.open(directory).study(fit.name());
    var moment = MOMENT.matcher(key);
    if (moment.matches()) {
      return (moment.group(3).equals("1")
              ? stored.truncatedMoments(Double.parseDouble(moment.group(2)))
              : stored.moments())
          .get(moment.group(1));
    }
    var value = VALUE.matcher(key);
    assertThat(value.matches()).as(key).isTrue();
    double x = Double.parseDouble(value.group(3));
    double factor = value.group(1) == null ? 1 : x;
    AllX allX = fit.get(Analyses.ALL_X);
    int point =
        IntStream.range(0, allX.x().length).filter(i -> allX.x()[i] == x).findFirst().orElseThrow();
    Estimate estimate = allX.curves().get(Bases.quantity(value.group(2))).at(point);
    return new Value(factor * estimate.mean(), factor * estimate.std());
  }

  @Test
  @Tag("long")
  void theFitsWithMstwAndMassiveCharmMeetTheReference() throws IOException {
    everyFitMeetsTheReference("mstw");
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(strings = {"jam", "world"})
  void everyFitMeetsTheReference(String inputs) throws IOException {
    JsonNode reference = Json.MAPPER.readTree(Reference.path("all-x.json").toFile()).get(inputs);
    String sets = inputs.equals("jam") ? "\"" + Outside.path("jam-data") + "\"" : "builtin-world";
    var card = new StringBuilder("fit.replicas = 1\nstudies {\n");
    reference
        .fieldNames()
        .forEachRemaining(
            name ->
                card.append(
                    "\"" + name + "\" { fit.replicas = 2000, " + settings(name, sets) + " }\n"));
    String[] collinear =
        inputs.equals("mstw")
            ? Runs.jam(
                "collinear.pdf=" + Outside.path("lhapdf/myMSTW2008nlo90cl"),
                "collinear.charm=massive")
            : Runs.jam();
    var campaign = Runs.run(directory, card + "}", collinear);
    assertThat(campaign.failures()).isEmpty();
    double evidence =
        campaign.study("joint, jets").orElseThrow().get(Analyses.OVERLAP).lnEvidence();
    var softly = new SoftAssertions();
    reference
        .properties()
        .forEach(
            entry ->
                compare(
                    softly,
                    campaign.study(entry.getKey()).orElseThrow(),
                    entry.getValue(),
                    evidence));
    softly.assertAll();
  }

  private void compare(SoftAssertions softly, StudyResult fit, JsonNode expected, double evidence) {
    Goodness jets = Goodness.Group.labelled("jets").of(fit.sets());
    Goodness others =
        Goodness.of(
            fit.sets().stream()
                .filter(set -> set.points().get(0).probe() instanceof LeptonProbe)
                .toList());
    expected
        .properties()
        .forEach(
            entry -> {
              String where = fit.name() + ": " + entry.getKey();
              double number = entry.getValue().asDouble();
              switch (entry.getKey()) {
                case "points" ->
                    softly.assertThat(others.points()).as(where).isEqualTo((int) number);
                case "jetPoints" ->
                    softly.assertThat(jets.points()).as(where).isEqualTo((int) number);
                case "fullChi2PerPoint" ->
                    softly
                        .assertThat(others.fullChi2PerPoint())
                        .as(where)
                        .isCloseTo(number, within(0.01));
                case "jetChi2" ->
                    softly
                        .assertThat(jets.fullChi2PerPoint())
                        .as(where)
                        .isCloseTo(number / jets.points(), within(0.01));
                case "overlapChi2" ->
                    softly
                        .assertThat(fit.get(Analyses.OVERLAP).chi2())
                        .as(where)
                        .isCloseTo(number, within(1.0));
                case "lnEvidence" ->
                    softly
                        .assertThat(fit.get(Analyses.OVERLAP).lnEvidence() - evidence)
                        .as(where)
                        .isCloseTo(number, within(1.0));
                case "positive" ->
                    softly
                        .assertThat(fit.positiveFraction())
                        .as(where)
                        .isCloseTo(number, within(0.15 * Math.sqrt(number * (1 - number))));
                default -> {
                  Value value = found(fit, entry.getKey());
                  double deviation = entry.getValue().get(1).asDouble();
                  softly
                      .assertThat(value.mean())
                      .as(where)
                      .isCloseTo(entry.getValue().get(0).asDouble(), within(0.15 * deviation));
                  softly
                      .assertThat(value.std())
                      .as(where)
                      .isCloseTo(deviation, withinPercentage(7));
                }
              }
            });
  }
}
