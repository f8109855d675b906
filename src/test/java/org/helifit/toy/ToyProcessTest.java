package org.helifit.toy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.helifit.Card;
import org.helifit.Helifit;
import org.helifit.app.Runs;
import org.helifit.format.data.DataReader;
import org.helifit.format.data.DataWriter;
import org.helifit.format.data.source.DataSource;
import org.helifit.measurement.DataSet;
import org.helifit.numerics.Vectors;
import org.helifit.store.Json;
import org.helifit.store.StoredRun;
import org.helifit.study.Studies;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.StudyResult;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A process and a nuisance that only the tests define go through all of helifit. */
class ToyProcessTest {
  private static final int REPLICAS = 4000;
  private static final double X = 0.05;

  /** Only G2.c is free, so that the posterior has two dimensions with the offset. */
  private static final String CARD =
      """
      data.sets = ["%s"]
      fit { replicas = %d, prior { default = [0, 0], G2.c = { mean = 0, sigma = 1 } } }
      """;

  @TempDir static Path folder;
  private static StudyResult fit;

  @BeforeAll
  static void run() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("toy.csv"),
            """
            process,dataset,fraction,power,value,stat
            toy,plain,0.05,1,0.25,0.12
            toy,squared,0.05,2,0.16,0.04
            toy,squared,0.5,2,9,1
            """);
    Runs.run(folder.resolve("run"), CARD.formatted(table, REPLICAS));
    fit = StoredRun.at(folder.resolve("run")).result();
  }

  /** The mean and standard deviation of x Delta g and of the offset's pull, by quadrature. */
  private static double[] exact(double priorWidth, DoubleUnaryOperator square) {
    double[] sums = new double[5];
    for (double g = -1.5; g < 1.5; g += 0.002) {
      for (double pull = -6; pull < 6; pull += 0.05) {
        double offset = ToyProcess.OFFSET * pull;
        double chi2 =
            Math.pow((g + offset - 0.25) / 0.12, 2)
                + Math.pow((square.applyAsDouble(g) + offset - 0.16) / 0.04, 2)
                + Math.pow(g / priorWidth, 2)
                + pull * pull;
        Vectors.addScaled(sums, Math.exp(-chi2 / 2), new double[] {1, g, g * g, pull, pull * pull});
      }
    }
    double[] m = Vectors.scaled(1 / sums[0], sums);
    return new double[] {m[1], Math.sqrt(m[2] - m[1] * m[1]), m[3], Math.sqrt(m[4] - m[3] * m[3])};
  }

  @Test
  void theReplicasFollowTheExactPosteriorAndNotItsTangent() {
    var basis = Helifit.basis(Card.defaults(), 0.01, 10);
    double width = X * Math.abs(basis.row("g", X, 10)[basis.parameters().indexOf("G2.c")]);
    double[] exact = exact(width, g -> g * g);
    var gluon = Helifit.open(folder.resolve("run")).base().predict("g", X, 10);
    var offset = fit.get(Analyses.THEORY_ERRORS).pulls().get(0);
    double noise = 4 / Math.sqrt(REPLICAS);

    assertThat(X * gluon.mean()).isCloseTo(exact[0], within(noise * exact[1]));
    assertThat(X * gluon.std()).isCloseTo(exact[1], within(noise * exact[1]));
    assertThat(offset.mean()).isCloseTo(exact[2], within(noise * exact[3]));
    assertThat(offset.std()).isCloseTo(exact[3], within(noise * exact[3]));
    // A small-x fit would take Gibbs steps, in the square's tangent at the best fit.
    assertThat(fit.get(Analyses.DIAGNOSTICS).acceptance()).isNotNull();
    double best = 0.33;
    assertThat(exact(width, g -> best * (2 * g - best))[0])
        .isNotCloseTo(exact[0], within(2 * noise * exact[1]));
  }

  @Test
  void theOutputsShowTheProcessAndItsNuisance() throws IOException {
    var summary = Json.MAPPER.readTree(folder.resolve("run/summary.json").toFile());
    assertThat(summary.at("/groups/toy/points").asInt()).isEqualTo(2);
    assertThat(summary.at("/theoryErrors/0/name").asText()).isEqualTo("offset");
    assertThat(summary.at("/errorBudget/g/theory.offset").asDouble()).isBetween(0.1, 0.9);
    assertThat(Files.readAllLines(folder.resolve("run/replicas.csv")).get(0))
        .endsWith(",theory.offset");
    assertThat(folder.resolve("run/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("The toy gluon", "The toy measures the gluon itself.");
    assertThat(fit.sets().get(1).firstProbe()).isEqualTo(new ToyProcess.Point(X, 2));
  }

  @Test
  void itsPointsAreWrittenBesideOthersAndReadBack() throws IOException {
    Function<List<String>, List<DataSet>> read =
        paths ->
            DataReader.read(
                    paths.stream()
                        .map(path -> DataSource.from(ConfigValueFactory.fromAnyRef(path)))
                        .toList(),
                    probe -> true)
                .sets();
    List<DataSet> sets =
        read.apply(List.of("builtin", "builtin-jets", folder.resolve("toy.csv").toString()));
    StringBuilder text = new StringBuilder();
    DataWriter.write(sets, text);
    Path back = Files.writeString(folder.resolve("back.csv"), text);
    assertThat(DataSet.probes(read.apply(List.of(back.toString()))))
        .isEqualTo(DataSet.probes(sets))
        .contains(new ToyProcess.Point(0.5, 2));

    Files.writeString(back, "process,fraction,power,value,stat\ntoy,0.05,3,1,1\n");
    assertThatThrownBy(() -> read.apply(List.of(back.toString())))
        .hasMessageContaining("back.csv:2: the power must be 1 or 2");
  }

  @Test
  void theNuisanceLeavesTheLinearPointOutOfTheQuadraticTerm() {
    var study =
        Studies.prepared(Runs.campaign(CARD.formatted(folder.resolve("toy.csv"), 1)).base());
    assertThat(study.fits().get(0).posterior().likelihood().others())
        .singleElement()
        .satisfies(term -> assertThat(term.predictions()).hasSize(1));
  }
}
