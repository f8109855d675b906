package org.helifit.smallx.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.helifit.error.InputException;
import org.helifit.model.Extent;
import org.helifit.model.Parton;
import org.helifit.smallx.Bases;
import org.helifit.smallx.SmallXPlan;
import org.helifit.smallx.equations.Amplitude;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.smallx.equations.Coupling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the quadratic terms add to a plan, what they leave alone, and their continuum's accuracy.
 */
class QuadraticTest {
  private static final Extent EXTENT = new Extent(1e-5, 20);

  @Test
  void theLinearJobsAreSharedAndTheCostlyOnesComeFirst() {
    var linear = new SmallXPlan(Bases.DEFAULTS, EXTENT).jobs();
    var all = new SmallXPlan(Bases.DEFAULTS, EXTENT, true).jobs();
    assertThat(all.stream().map(EvolutionJob::key))
        .hasSize(2 * linear.size())
        .doesNotHaveDuplicates()
        .containsAll(linear.stream().map(EvolutionJob::key).toList());
    assertThat(all.stream().map(job -> job.source().channel()))
        .startsWith(Source.Channel.SINGLET)
        .isSorted();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theLinearColumnsComeFirstAndKeepTheirBits(boolean lattice) {
    var settings = lattice ? Bases.lattice(0.1) : Bases.DEFAULTS;
    var linear = new SmallXPlan(settings, EXTENT).solve();
    var quadratic = new SmallXPlan(settings, EXTENT, true).solve();
    assertThat(quadratic.parameters().labels())
        .hasSize(48)
        .startsWith(linear.parameters().labels().toArray(String[]::new))
        .containsSequence("NSs.c", "Qu.d", "Qu.e", "Qu.f", "Qd.d");
    assertThat(quadratic.parameters().groups(Coefficient.BLOCK))
        .isEqualTo(linear.parameters().groups(Coefficient.BLOCK));
    for (Parton parton : Parton.values()) {
      for (double x : new double[] {0.3, 0.01, 1e-5}) {
        assertThat(quadratic.at(parton, x, 7).coefficients())
            .startsWith(linear.at(parton, x, 7).coefficients());
      }
    }
  }

  @Test
  void theirResultsCountTowardsTheHeap() {
    var linear = new SmallXPlan(Bases.lattice(0.002), EXTENT);
    var quadratic = new SmallXPlan(linear.settings(), EXTENT, true);
    double results = quadratic.jobs().stream().mapToDouble(EvolutionJob::resultBytes).sum();
    long heap = (long) (1.5 * results);
    assertThatCode(() -> linear.requireMemory(1, heap)).doesNotThrowAnyException();
    assertThatThrownBy(() -> quadratic.requireMemory(1, heap)).isInstanceOf(InputException.class);
  }

  /** The singlet from Gt has the largest errors. They are measured against half its step. */
  @ParameterizedTest
  @CsvSource({"kps-ctt, 0.1205", "kps-ctt-nf0, 0.1205", "kps-ctt-2024, 0.16"})
  void theErrorEstimateCoversTheDistanceFromAFinerSolution(String kernel, double lambdaQcd) {
    var settings =
        new EvolutionSettings(
            Bases.kernel(kernel),
            new Scheme.Continuum(),
            Bases.DEFAULTS.variables(),
            Coupling.Running.of(1, lambdaQcd));
    var source = new Source(Source.Channel.SINGLET, Amplitude.GT);
    for (Coefficient coefficient : Coefficient.QUADRATIC) {
      var job = new EvolutionJob(settings, EXTENT, source, coefficient);
      BasisFunction found = job.function(job.compute());
      BasisFunction finer = atStep(job, job.grid().refined(2));
      assertThat(found.solution().error()).isLessThan(1e-4);
      assertThat(distance(found, finer)).isLessThan(found.solution().error());

      Grid coarse = new Grid(3 * job.grid().step(), 12, 20);
      assertThat(distance(atStep(job, coarse), finer))
          .as("at three times the step")
          .isGreaterThan(1e-4);
    }
  }

  private static BasisFunction atStep(EvolutionJob job, Grid grid) {
    var sector = Sector.of(job.settings().kernel(), job.source().channel());
    var initial = InitialCondition.unit(Sector.slot(job.source().amplitude()), job.coefficient());
    var solution = Extrapolation.solve(job.settings(), sector, initial, grid);
    return new ContinuumFunction(solution, grid.step(), job.settings().variables().y0(), initial);
  }

  /** The largest difference between nodes, relative to the value or, where that is small, to 1. */
  private static double distance(BasisFunction found, BasisFunction expected) {
    double worst = 0;
    for (double s10 = 0.03; s10 < 2; s10 += 0.27) {
      for (double rapidity = 1.6; rapidity < 7.9; rapidity += 0.043) {
        worst =
            Math.max(worst, distance(found.quark(s10, rapidity), expected.quark(s10, rapidity)));
        worst =
            Math.max(worst, distance(found.gluon(s10, rapidity), expected.gluon(s10, rapidity)));
      }
    }
    return worst;
  }

  private static double distance(double found, double expected) {
    return Math.abs(found - expected) / Math.max(1, Math.abs(expected));
  }
}
