package org.helifit.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.helifit.collinear.BuiltinSets;
import org.helifit.collinear.Coverage;
import org.helifit.collinear.PartonSet;
import org.helifit.numerics.Vectors;
import org.helifit.process.Member;
import org.junit.jupiter.api.Test;

class OrbitalConstantsTest {
  private static final double[] X = {1, 0.1, 1e-5, 1e-7};

  /** The built-in PDF times a factor, which claims to cover only this much. */
  private static Member scaled(double factor, Coverage coverage) {
    PartonSet set =
        new PartonSet() {
          @Override
          public String name() {
            return "scaled";
          }

          @Override
          public Coverage coverage() {
            return coverage;
          }

          @Override
          public boolean extrapolates() {
            return false;
          }

          @Override
          public double alphaS(double q2) {
            return BuiltinSets.proton().alphaS(q2);
          }

          @Override
          public int flavours(double q2) {
            return BuiltinSets.proton().flavours(q2);
          }

          @Override
          public double charmMass() {
            return BuiltinSets.proton().charmMass();
          }

          @Override
          public Slice at(double q2) {
            Slice slice = BuiltinSets.proton().at(q2);
            return logX -> {
              assertThat(coverage.contains(Math.exp(logX), q2)).isTrue();
              return Vectors.scaled(factor, slice.xf(logX));
            };
          }
        };
    return new Member(factor + " " + coverage, List.of(), coverage, () -> set);
  }

  @Test
  void severalMembersGiveTheirMean() {
    Coverage wide = new Coverage(1e-9, 1, 100);
    var one = new OrbitalConstants(List.of(scaled(1, wide)), X, 10);
    var two = new OrbitalConstants(List.of(scaled(1, wide), scaled(2, wide)), X, 10);
    assertThat(Arrays.stream(one.compute()[3]).sum()).isCloseTo(0.5, within(2e-4));
    assertThat(two.compute()[3])
        .containsExactly(Vectors.scaled(1.5, one.compute()[3]), within(1e-12));
    assertThat(two.key()).isNotEqualTo(one.key());
  }

  @Test
  void thereIsNoRowBeyondThePdf() {
    Function<Coverage, Integer> rows =
        coverage -> new OrbitalConstants(List.of(scaled(1, coverage)), X, 10).compute().length;
    assertThat(rows.apply(new Coverage(1e-7, 1, 100))).isEqualTo(4);
    assertThat(rows.apply(new Coverage(1e-6, 1, 100))).isEqualTo(3);
    assertThat(rows.apply(new Coverage(1e-7, 1, 5))).isEqualTo(1);
    assertThat(rows.apply(new Coverage(1e-7, 0.95, 1, 100))).isEqualTo(1);
  }
}
