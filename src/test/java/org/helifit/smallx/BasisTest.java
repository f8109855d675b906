package org.helifit.smallx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.helifit.Reference;
import org.helifit.error.InputException;
import org.helifit.model.Extent;
import org.helifit.model.Model;
import org.helifit.model.Parton;
import org.helifit.numerics.Vectors;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.smallx.equations.Coupling;
import org.helifit.smallx.equations.Variables;
import org.helifit.smallx.solver.EvolutionSettings;
import org.helifit.smallx.solver.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BasisTest {
  private static double distance(double[] row, double[] expected) {
    double worst = 0;
    for (int i = 0; i < row.length; i++) {
      worst = Math.max(worst, Math.abs(row[i] - expected[i]));
    }
    return worst / Arrays.stream(expected).map(Math::abs).max().orElseThrow();
  }

  private static double distanceFromReference(Model basis, String file) {
    var rows = Reference.rows(Reference.path(file));
    assertThat(basis.parameters().labels()).containsExactly(Arrays.copyOfRange(rows.get(0), 3, 27));
    double worst = 0;
    for (String[] row : rows.subList(1, rows.size())) {
      double[] expected = Arrays.stream(row).skip(3).mapToDouble(Double::parseDouble).toArray();
      double[] actual =
          basis
              .at(Bases.quantity(row[2]), Double.parseDouble(row[0]), Double.parseDouble(row[1]))
              .coefficients();
      worst = Math.max(worst, distance(actual, expected));
    }
    return worst;
  }

  @Test
  void latticeMeetsTheReference() {
    var basis = new SmallXPlan(Bases.LATTICE, Bases.EXTENT).solve();
    assertThat(distanceFromReference(basis, "basis-lattice.csv")).isLessThan(1e-8);
  }

  @Test
  void continuumMeetsTheReferenceWithinItsOwnEstimate() {
    assertThat(distanceFromReference(Bases.CONTINUUM, "basis-continuum.csv"))
        .isLessThan(Bases.CONTINUUM.numericalError());
    assertThat(Bases.CONTINUUM.numericalError()).isLessThan(1e-4);
  }

  /** Two unrelated discretizations; x and Q2 lie on nodes of every lattice. */
  @ParameterizedTest
  @CsvSource({
    "kps-ctt, 0, 1, 0.1205, 0",
    "kps-ctt, 2.4, 1.3, 0.4, 0",
    "kps-ctt, 0.4, 1, 0.1205, 0.3",
    "kps-ctt-nf0, 1.6, 1, 0.1205, 0",
    "kps-ctt-2024, 1.6, 1, 0.1205, 0",
    "kps-ctt-2024, 0.8, 0.8, 0.25, 0"
  })
  void continuumIsTheLimitOfTheLattice(
      String name, double y0, double lambda, double lambdaQcd, double coupling) {
    double nudge = 1e-9;
    double x0 = Math.exp(-Math.max(0, y0 - nudge) / Variables.LOG_UNIT);
    double x = Math.exp(-(4.8 + nudge) / Variables.LOG_UNIT);
    double q2 = lambda * lambda * Math.exp((1.2 - 2 * nudge) / Variables.LOG_UNIT);
    var settings =
        new EvolutionSettings(
            Bases.kernel(name),
            new Scheme.Continuum(),
            new Variables(x0, lambda),
            coupling > 0 ? new Coupling.Fixed(coupling) : Coupling.Running.of(lambda, lambdaQcd));
    var extent = new Extent(x, q2);
    int linear = Coefficient.space(settings.kernel()).size();
    int[] divisions = {3, 4, 5, 6, 7, 8, 10};
    double[][] limit = new double[7][2 * linear];
    for (int m : divisions) {
      double weight = 1;
      for (int other : divisions) {
        weight *= other == m ? 1 : m / (double) (m - other);
      }
      var lattice =
          new SmallXPlan(settings.with(new Scheme.Lattice(0.4 / m)), extent, true).solve();
      for (Parton parton : Parton.values()) {
        Vectors.addScaled(
            limit[parton.ordinal()], weight, lattice.at(parton, x, q2).coefficients());
      }
    }
    var continuum = new SmallXPlan(settings, extent, true).solve();
    assertThat(new SmallXPlan(settings, Bases.EXTENT, true).solve().warning()).isEmpty();
    for (Parton parton : Parton.values()) {
      double[] row = continuum.at(parton, x, q2).coefficients();
      // The quadratic columns are the larger ones, and must not hide an error of the linear ones.
      for (int from : new int[] {0, linear}) {
        assertThat(
                distance(
                    Arrays.copyOfRange(row, from, from + linear),
                    Arrays.copyOfRange(limit[parton.ordinal()], from, from + linear)))
            .isLessThan(1e-5);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void valuesDoNotDependOnTheExtent(boolean lattice) {
    var settings = lattice ? Bases.lattice(0.1) : Bases.DEFAULTS;
    var wide = new SmallXPlan(settings, new Extent(1e-11, 1e3)).solve();
    for (var corner : new Extent[] {new Extent(1, 1), new Extent(0.09, 2), new Extent(1e-6, 70)}) {
      var narrow = new SmallXPlan(settings, corner).solve();
      for (Parton parton : Parton.values()) {
        assertThat(narrow.at(parton, corner.minX(), corner.maxQ2()).coefficients())
            .containsExactly(wide.at(parton, corner.minX(), corner.maxQ2()).coefficients());
      }
    }
  }

  @Test
  void belowTheCutoffQuarksDependOnEnergyAloneAndTheGluonIsRefused() {
    assertThat(
            distance(
                Bases.CONTINUUM.at(Parton.U_PLUS, 1e-3, 0.5).coefficients(),
                Bases.CONTINUUM.at(Parton.U_PLUS, 2e-3, 1).coefficients()))
        .isLessThan(1e-12);
    assertThatThrownBy(() -> Bases.CONTINUUM.at(Parton.GLUON, 1e-3, 0.5).coefficients())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("evolution.lambda");
  }
}
