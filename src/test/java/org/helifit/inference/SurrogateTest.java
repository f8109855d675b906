package org.helifit.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.helifit.measurement.Errors;
import org.helifit.measurement.FitData;
import org.helifit.model.Prediction;
import org.helifit.model.QuadraticForm;
import org.helifit.model.Replica;
import org.helifit.numerics.Vectors;
import org.helifit.study.FittedReplicas;
import org.junit.jupiter.api.Test;

class SurrogateTest {
  private static final int SIZE = 60;

  /** Points that measure squares of so many directions, which every parameter takes part in. */
  private static Fit fit(long seed, int directions, int points, double curvature, boolean shifted) {
    var random = new Random(seed);
    var rows =
        Stream.generate(() -> random.doubles(SIZE, -0.3, 0.3).toArray())
            .limit(directions)
            .toArray(double[][]::new);
    var predictions = new ArrayList<Prediction>();
    for (int point = 0; point < points; point++) {
      var mixed =
          Stream.generate(() -> random.doubles(directions, -curvature, curvature).toArray())
              .limit(directions)
              .toArray(double[][]::new);
      var form =
          QuadraticForm.of(Vectors.product(Vectors.transposed(rows), Vectors.product(mixed, rows)));
      predictions.add(shifted ? form.shifted(SIZE, new double[] {random.nextDouble()}) : form);
    }
    var priors = new ArrayList<>(Collections.nCopies(SIZE + 1, Prior.gaussian(0.5, 1)));
    priors.set(3, Prior.flat(1, 1));
    var data =
        new FitData(
            "squares",
            predictions,
            random.doubles(points).toArray(),
            Collections.nCopies(points, new Errors(1, 0, 0.1, Map.of())));
    var settings =
        new FitSettings(
            Toys.block(priors),
            null,
            List.of(),
            Method.POSTERIOR,
            FitSettings.Sampler.HAMILTONIAN,
            null);
    return Fit.prepare(List.of(data), settings, RandomStreams.of(seed, "", "").stream(0));
  }

  private static HamiltonianChain chain(Fit fit) {
    return (HamiltonianChain) fit.chain();
  }

  @Property(tries = 3, seed = "1")
  void formsThatCurveInThreeDirectionsAreReproduced(@ForAll long seed) {
    Fit fit = fit(seed, 3, 20, 0.005, true);
    var chain = chain(fit);
    var surrogate = chain.shortcut().surrogate();
    var proposal = chain.sweep().proposal();
    var weight = new Weight.Approximate(proposal, surrogate);
    assertThat(surrogate.along().offsets()).hasSize(3);
    assertThat(surrogate.residuals().offsets()).hasSize(6);
    for (var state : chain.starts()) {
      assertThat(state.logWeight()).isNotCloseTo(0, within(1e-7));
      assertThat(weight.log(state.point())).isCloseTo(state.logWeight(), within(1e-10));
      assertThat(weight.force(state.point()))
          .containsExactly(proposal.force(fit.posterior(), state.point()), within(1e-10));
    }
  }

  @Test
  void formsThatCurveEverywhereGetNone() {
    var chain = chain(fit(1, SIZE, 20, 0.0005, true));

    assertThat(chain.shortcut()).isNull();
  }

  @Test
  void aFitWithoutNodesOrNuisancesKeepsItsPlainSweeps() {
    assertThat(chain(fit(1, 3, 20, 0.005, false)).shortcut()).isNull();
  }

  /** The fit's chain on a surrogate with half the curvature. */
  private static HamiltonianChain halved(Fit fit) {
    var chain = chain(fit);
    var off = Toys.scaled(chain.shortcut().surrogate(), 0.5);
    return chain.corrected(new Weight.Approximate(chain.sweep().proposal(), off), fit.posterior());
  }

  @Test
  void aSurrogateThatIsOffGetsMoreRounds() {
    Fit fit = fit(1, 3, 20, 0.005, true);
    var chain = chain(fit);
    var corrected = halved(fit);
    assertThat(chain.rounds()).isEqualTo(1);
    assertThat(corrected.rounds()).isGreaterThan(1);
    assertThat(corrected.sweeps()).isEqualTo(corrected.rounds() * chain.sweeps());
  }

  /** The surrogate is off, so that some rounds are refused. */
  @Test
  void replicasThatAreMadeTogetherKeepEveryBit() {
    Fit fit = fit(1, 3, 20, 0.005, true);
    var replicas =
        new FittedReplicas(
            List.of(new Fit(fit.posterior(), null, null, halved(fit))),
            SIZE,
            RandomStreams.of(1, "", ""));
    assertThat(replicas.makeTogether(7, 200).orElseThrow().stream().map(Replica::parameters))
        .containsExactlyElementsOf(
            IntStream.range(7, 207).mapToObj(i -> replicas.make(i).parameters()).toList());
  }
}
