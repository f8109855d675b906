package org.helifit.process.nlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.helifit.numerics.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixElementsTest {
  /** From an independent implementation, which was checked against INCNLO. */
  @ParameterizedTest
  @CsvSource({
    "GG, 26.36914, 13.93698, -449.494, -290.1032, 35306.22, 16305.68",
    "QG, 10.67045, 4.597884, -11.42171, -23.64221, 11999.91, 4275.183",
    "QQ, 3.467876, 0.9664903, 69.46091, 5.763288, 3943.806, 1023.341",
    "QQB, 6.586606, -0.7413051, 78.80753, 56.639, 6202.581, 514.1171",
    "QQ_PRIME, 4.173343, 1.671958, 86.88256, 23.18493, 4320.635, 1400.171",
    "QQB_PRIME, 4.173343, 1.671958, 100.0388, 35.40778, 5025.231, 1691.467"
  })
  void treeSoftVirtualAndReal(ArgumentsAccessor row) {
    PartonChannel channel = row.get(0, PartonChannel.class);
    TwoToTwo born = new TwoToTwo();
    born.evaluate(-0.3, -0.7);
    List<TaggedWeights> found = List.of(born.tree, born.softVirtual, real());
    for (int i = 0; i < found.size(); i++) {
      SpinSums sums = found.get(i).total(channel);
      assertThat(sums.unpolarized()).isCloseTo(row.getDouble(1 + 2 * i), withinPercentage(1e-4));
      assertThat(sums.polarized()).isCloseTo(row.getDouble(2 + 2 * i), withinPercentage(1e-4));
    }
  }

  /**
   * Near a beam, R must become the splitting function times a Born, for every tag. That ties the
   * flavours of the real emission to those of the remnants, which are written independently.
   */
  @ParameterizedTest
  @CsvSource({"1, 0.3, 0.4", "2, 0.3, 0.4", "1, -0.8, 0.9", "2, 0.6, 0.05"})
  void realEmissionFactorizesAlongABeam(int beam, double c, double xi) {
    RealEmission emission = new RealEmission();
    emission.orient(c, Math.sqrt(1 - c * c), 1);
    TaggedWeights limit = new TaggedWeights(2);
    emission.addT(limit, 1, beam, xi, 1e-15);

    double away = beam == 1 ? 1 - c : 1 + c;
    double energy = (1 - xi) / (2 - xi * away);
    double near = -energy * away;
    TwoToTwo born = new TwoToTwo();
    born.evaluate(beam == 1 ? near : -1 - near, beam == 1 ? -1 - near : near);
    TaggedWeights own = new TaggedWeights(2);
    CollinearKernels.k(xi).addIncoming(own, beam, born.tree);
    TaggedWeights otherBeam = new TaggedWeights(2);
    CollinearKernels.k(xi).addIncoming(otherBeam, 3 - beam, born.tree);

    // The pole dm / m is d ln(muF^2), so 2 pi T must be pi / 2 times the remnant, whose J is 4 E3^2
    // / z^2.
    double[] found = Vectors.scaled(Math.pow((1 - xi) / energy, 2), limit.values);
    var tolerance = within(1e-6 * found[0]);
    assertThat(found).containsExactly(own.values, tolerance);
    assertThat(Vectors.difference(found, otherBeam.values))
        .matches(differences -> Arrays.stream(differences).anyMatch(d -> d > 0.01 * found[0]));
  }

  private static TaggedWeights real() {
    double[][] p = {{0, 0, 1}, {0, 0, -1}, {0.3, 0, 0.2}, {-0.1, 0.2, 0.05}, {-0.2, -0.2, -0.25}};
    double[] energy = Vectors.of(5, i -> Math.sqrt(Vectors.dot(p[i], p[i])));
    double total = energy[2] + energy[3] + energy[4];
    double[] scale = Vectors.of(5, i -> i < 2 ? 0.5 : 1 / total);
    TwoToThree real = new TwoToThree();
    for (int i = 0; i < 5; i++) {
      for (int j = 0; j < i; j++) {
        real.set(
            i + 1,
            j + 1,
            2 * scale[i] * scale[j] * (energy[i] * energy[j] - Vectors.dot(p[i], p[j])));
      }
    }
    real.evaluate();
    return real.real;
  }
}
