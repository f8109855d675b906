package org.helifit.smallx.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.helifit.Interrupted;
import org.helifit.error.InputException;
import org.helifit.model.Extent;
import org.helifit.model.Parton;
import org.helifit.smallx.Bases;
import org.helifit.smallx.SmallXPlan;
import org.helifit.smallx.equations.Amplitude;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.smallx.equations.Coupling;
import org.helifit.smallx.equations.Kernel;
import org.helifit.smallx.equations.Variables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LatticeTest {
  @Provide
  Arbitrary<Kernel> kernels() {
    return Arbitraries.of(Kernel.ALL);
  }

  private static EvolutionSettings randomSettings(Kernel kernel, Random random) {
    var scheme = new Scheme.Lattice(random.nextDouble(0.15, 0.4));
    var variables =
        new Variables(
            random.nextInt(5) == 0 ? 1 : random.nextDouble(0.01, 1), random.nextDouble(0.8, 1.4));
    var running = Coupling.Running.of(variables.lambda(), random.nextDouble(0.1, 0.4));
    return new EvolutionSettings(
        kernel,
        scheme,
        variables,
        random.nextBoolean() ? running : new Coupling.Fixed(random.nextDouble(0.1, 0.5)));
  }

  @Property(tries = 60, seed = "1")
  void hpdfsEqualThePrintedRecursion(
      @ForAll("kernels") Kernel kernel, @ForAll boolean quadratic, @ForAll long seed) {
    var random = new Random(seed);
    var settings = randomSettings(kernel, random);
    var plan = new SmallXPlan(settings, new Extent(1e-4, 30), quadratic);
    var basis = plan.solve();
    double[] parameters = random.doubles(basis.parameters().size(), -10, 10).toArray();
    var printed = new PrintedRecursion(settings, parameters, plan.jobs().get(0).grid().lastEta());
    for (int trial = 0; trial < 20; trial++) {
      double x = trial == 0 ? 1e-4 : Math.pow(10, -4 * random.nextDouble());
      for (Parton parton : Parton.values()) {
        double q2 = trial == 0 ? 30 : random.nextDouble(parton == Parton.GLUON ? 2 : 0.3, 30);
        double[] row = basis.at(parton, x, q2).coefficients();
        double sum = 0;
        double magnitude = 0;
        for (int i = 0; i < row.length; i++) {
          sum += row[i] * parameters[i];
          magnitude += Math.abs(row[i] * parameters[i]);
        }
        assertThat(sum).isCloseTo(printed.hpdf(parton, x, q2), within(1e-12 * magnitude));
      }
    }
  }

  @Property(tries = 20, seed = "2")
  void everyAmplitudeEqualsThePrintedRecursion(
      @ForAll("kernels") Kernel kernel, @ForAll long seed) {
    var random = new Random(seed);
    var settings = randomSettings(kernel, random);
    var sector = Sector.of(kernel, Source.Channel.SINGLET);
    double[][] coefficients = new double[Coefficient.values().length][];
    int linear = Coefficient.space(kernel).size();
    double[] parameters = new double[2 * linear];
    int[] component = {0, 0, 0, 1, 2, -1, -1, -1, 3, 3, 3};
    for (int c = 0; c < coefficients.length; c++) {
      coefficients[c] = random.doubles(Quartets.SIZE, -10, 10).toArray();
      for (int a = 0; a < linear / 3; a++) {
        parameters[c / 3 * linear + 3 * a + c % 3] =
            component[a] < 0 ? 0 : coefficients[c][component[a]];
      }
    }
    int last = 40;
    var printed = new PrintedRecursion(settings, parameters, last).amplitude;
    var solver =
        new LatticeSolver(
            sector,
            InitialCondition.of(coefficients),
            new Grid(((Scheme.Lattice) settings.scheme()).step(), 1, last + 1),
            settings.variables().y0(),
            settings.coupling()::at,
            1);
    double scale = 10;
    for (int j = 1; j <= last; j++) {
      solver.advance();
      for (int i = j; i >= 0; i--) {
        for (int a = 0; a < printed.length; a++) {
          scale = Math.max(scale, Math.abs(printed[a][i][j]));
          if (component[a] >= 0) {
            assertThat(solver.amplitudes(i)[component[a]])
                .isCloseTo(printed[a][i][j], within(1e-12 * scale));
          }
        }
      }
    }
  }

  /** The values of the paper's authors' own grids. */
  @ParameterizedTest
  @CsvSource({"A, 48.60449945135084", "B, 15.607848605052906", "C, 8.373569113498505"})
  void nonSingletGridValues(Coefficient coefficient, double expected) {
    var solver =
        new LatticeSolver(
            Sector.of(Bases.DEFAULTS.kernel(), Source.Channel.NON_SINGLET),
            InitialCondition.unit(0, coefficient),
            new Grid(0.02, 1, 481),
            Bases.LATTICE.variables().y0(),
            Bases.LATTICE.coupling()::at,
            1);
    for (int j = 0; j < 480; j++) {
      solver.advance();
    }
    assertThat(solver.amplitudes(100)[0]).isCloseTo(expected, withinPercentage(1e-10));
  }

  @ParameterizedTest
  @EnumSource(names = {"A", "E"})
  void threadsWithinASolutionChangeNoBit(Coefficient coefficient) {
    var source = new Source(Source.Channel.SINGLET, Amplitude.GT);
    var task = new EvolutionJob(Bases.lattice(0.01), Bases.EXTENT, source, coefficient);
    assertThat(task.solve(3).quark()).isDeepEqualTo(task.solve(1).quark());
  }

  @Test
  void aStepTooFineForTheHeapIsRefused() {
    for (double step : new double[] {1e-3, 1e-300}) {
      var plan = new SmallXPlan(Bases.lattice(step), Bases.EXTENT);
      assertThatThrownBy(() -> plan.requireMemory(2, 512L << 20))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("evolution.step");
    }
  }

  @Test
  void anAbandonedSolutionStops() {
    var lattice = Bases.lattice(0.1);
    var continuum =
        new EvolutionSettings(
            lattice.kernel(), new Scheme.Continuum(), lattice.variables(), lattice.coupling());
    for (var settings : List.of(lattice, continuum)) {
      new SmallXPlan(settings, Bases.EXTENT)
          .jobs()
          .forEach(job -> Interrupted.assertStops(job::compute));
    }
  }
}
