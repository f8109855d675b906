package org.helifit.collinear;

import java.util.List;
import java.util.function.DoubleFunction;
import org.helifit.numerics.Vectors;

/**
 * Many inputs at Q0, tabulated for {@link HelicityEvolution}: one for each parameter of a model.
 */
public final class HelicityInputs {
  /**
   * Shapes that feed one parton in the same way.
   *
   * @param parton the gluon or a light quark, by its PDG id
   * @param plus how much of a shape goes into that parton's q + qbar, or into the gluon
   * @param minus how much of a shape goes into its q - qbar
   * @param shapes gives x Delta f of every shape at an x
   */
  public record Family(int parton, double plus, double minus, DoubleFunction<double[]> shapes) {}

  final List<Family> families;
  final NestedGrid grid;

  /** The values of the shapes, as [family][node][shape]. */
  private final double[][][] tables;

  /** Where each family's shapes start among all shapes; the last entry is their number. */
  private final int[] starts;

  public HelicityInputs(List<Family> families) {
    this(families, HelicityEvolution.KERNELS.grid());
  }

  HelicityInputs(List<Family> families, NestedGrid grid) {
    this.families = families;
    this.grid = grid;
    tables = new double[families.size()][][];
    starts = new int[families.size() + 1];
    for (int i = 0; i < tables.length; i++) {
      int count = families.get(i).shapes().apply(0.5).length;
      tables[i] = Vectors.transposed(grid.tabulate(families.get(i).shapes(), count));
      starts[i + 1] = starts[i] + count;
    }
  }

  int size() {
    return starts[tables.length];
  }

  /** The weighted sum over the grid of each shape of a family. */
  double[] read(int family, double[] functional) {
    return Vectors.combination(functional, tables[family]);
  }

  /** Adds a family's values at their place among all shapes. */
  void add(double[] all, int family, double factor, double[] values) {
    for (int i = 0; i < values.length; i++) {
      all[starts[family] + i] += factor * values[i];
    }
  }
}
