package org.helifit.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

class UpperTriangleTest {
  @Property(tries = 60, seed = "1")
  void anySizeAgreesWithCommonsMath(
      @ForAll @IntRange(min = 1, max = 14) int size, @ForAll long seed) {
    var random = new Random(seed);
    var root =
        MatrixUtils.createRealMatrix(
            Stream.generate(() -> random.doubles(size, -1, 1).toArray())
                .limit(3L * size)
                .toArray(double[][]::new));
    var matrix = root.transpose().multiply(root);
    var expected = new CholeskyDecomposition(matrix).getLT();
    var triangle = UpperTriangle.cholesky(matrix.getData());
    double[] x = random.doubles(size, -1, 1).toArray();
    assertThat(triangle.times(x)).containsExactly(expected.operate(x), within(1e-10));
    assertThat(triangle.solve(expected.operate(x))).containsExactly(x, within(1e-10));
    assertThat(triangle.solveTransposed(expected.preMultiply(x))).containsExactly(x, within(1e-10));
  }
}
