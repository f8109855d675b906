package org.helifit.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.helifit.Outside;
import org.helifit.Reference;
import org.helifit.model.Extent;
import org.helifit.numerics.Vectors;
import org.helifit.smallx.Bases;
import org.helifit.statistics.Estimate;
import org.helifit.store.Json;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.Goodness;
import org.helifit.study.result.SetFit;
import org.helifit.study.result.StudyResult;
import org.helifit.study.result.TheoryErrors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The DGLAP and joint fits at today's defaults, against an independent implementation. */
class CalibratedReferenceTest {
  private static final Pattern MOMENT = Pattern.compile("(.+)\\[(.+),1]");

  @TempDir Path directory;

  private static String settings(String name) {
    return "model = "
        + name.split(",")[0]
        + (name.contains("LO jets")
            ? ", data.sets = [builtin-world, builtin-jets], jets.order = lo"
            : ", data.sets = [builtin-world, builtin-rhic]")
        + (name.contains("handover 0.1") ? ", overlap.handover = 0.1" : "")
        + (name.contains("no theory errors")
            ? ", theory-errors = none, overlap.tolerance = 1, fit.quadratic-terms = 0"
            : "");
  }

  @Test
  void theJointFitMeetsTheReference() throws IOException {
    theFitMeetsTheReference("joint, LO jets");
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "dglap, rhic",
        "joint, rhic",
        "dglap, LO jets",
        "joint, LO jets, handover 0.1",
        "joint, LO jets, no theory errors, tolerance 1, no quadratic terms"
      })
  void theFitMeetsTheReference(String name) throws IOException {
    JsonNode expected = Json.MAPPER.readTree(Reference.path("calibrated.json").toFile()).get(name);
    String[] sets =
        Arrays.stream(
                Runs.jam(
                    "collinear.pdf=" + Outside.path("lhapdf/myMSTW2008nlo90cl"),
                    "collinear.charm=massive"))
            .skip(1)
            .toArray(String[]::new);
    StudyResult fit =
        Runs.run(directory, "fit.replicas = 4000, " + settings(name), sets).base().orElseThrow();
    assertThat(fit.warnings()).isEmpty();
    var softly = new SoftAssertions();
    expected.properties().forEach(entry -> compare(softly, fit, entry.getKey(), entry.getValue()));
    softly.assertAll();
  }

  private void compare(SoftAssertions softly, StudyResult fit, String key, JsonNode expected) {
    boolean rhic = key.startsWith("rhic");
    switch (key) {
      case "points", "rhicPoints" ->
          softly
              .assertThat(
                  Goodness.of(
                          fit.sets().stream()
                              .filter(set -> set.process().needsAllX() == rhic)
                              .toList())
                      .points())
              .as(key)
              .isEqualTo(expected.asInt());
      case "fullChi2", "rhicChi2" ->
          softly.assertThat(chi2(fit, rhic)).as(key).isCloseTo(expected.asDouble(), within(4.0));
      case "quarkTolerance" -> {
        var quarks = fit.get(Analyses.NODES).hyperParameters().get(0);
        double[] logs = Arrays.stream(quarks.values()).map(Math::log).toArray();
        // The logarithm of the tolerance has a standard deviation of about 0.37.
        softly
            .assertThat(Vectors.dot(quarks.weights(), logs))
            .as(key)
            .isCloseTo(Math.log(expected.asDouble()), within(0.15 * 0.37));
      }
      default -> {
        Estimate found = value(fit, key);
        double deviation = expected.get(1).asDouble();
        softly
            .assertThat(found.mean())
            .as(key)
            .isCloseTo(expected.get(0).asDouble(), within(0.15 * deviation));
        softly.assertThat(found.std()).as(key).isCloseTo(deviation, withinPercentage(7));
      }
    }
  }

  /** The reference leaves the penalty of the theory errors out. */
  private static double chi2(StudyResult fit, boolean rhic) {
    TheoryErrors errors = fit.find(Analyses.THEORY_ERRORS);
    double sum = 0;
    int first = 0;
    for (SetFit set : fit.sets()) {
      int end = first + set.points().size();
      double penalty = errors == null ? 0 : Arrays.stream(errors.penalties(), first, end).sum();
      sum += set.process().needsAllX() == rhic ? set.fullChi2() - penalty : 0;
      first = end;
    }
    return sum;
  }

  private Estimate value(StudyResult fit, String key) {
    var moment = MOMENT.matcher(key);
    if (moment.matches()) {
      return fit.get(Analyses.ALL_X)
          .moment(Bases.quantity(moment.group(1)), Double.parseDouble(moment.group(2)));
    }
    assertThat(key).isEqualTo("x(ubar-dbar)(0.1)");
    var theory = Theory.of(StoredFit.at(directory).card(), new Extent(0.01, 10));
    // A fit that hands over at x = 0.1 has the reference's value on its DGLAP side.
    double x = 0.1 * (1 + 1e-9);
    return fit.bands()
        .all()
        .estimate(theory.at("ubar", x, 10).plus(-1, theory.at("dbar", x, 10)).times(x));
  }
}
