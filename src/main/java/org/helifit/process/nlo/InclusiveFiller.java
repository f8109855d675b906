package org.helifit.process.nlo;

import java.util.List;
import java.util.stream.IntStream;
import org.helifit.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Fills the table of single jets of one radius, or of single partons. A jet with the transverse
 * momentum p and the rapidity y adds p^2 times its weight at y1, y2 = -ln p -+ y. One table serves
 * every energy, pT and eta.
 */
final class InclusiveFiller implements PartonEvent.Sink {
  /**
   * The Born lies on exp(-y1) + exp(-y2) = 1, and steep PDFs stress its middle and the edges at y =
   * 0. At larger y the weights are smooth and matter only if the PDFs are flat, so the steps grow.
   */
  static final LatticeAxis AXIS = LatticeAxis.of(4, -1, 240, y -> y < 24 ? 1 : Math.min(8, y / 12));

  static final TableGrid JETS = grid(1);
  static final TableGrid PARTONS = grid(PartonTag.COUNT);

  private final @Nullable AntiKt algorithm;
  private final TableGrid grid;
  private final FilledTable filled;
  private final double[] along1 = new double[AXIS.order];
  private final double[] along2 = new double[AXIS.order];

  private InclusiveFiller(@Nullable AntiKt algorithm, TableGrid grid) {
    this.algorithm = algorithm;
    this.grid = grid;
    filled = new FilledTable(AXIS.size(), AXIS.size(), grid.tags);
  }

  static InclusiveFiller ofJets(double radius) {
    return new InclusiveFiller(new AntiKt(radius), JETS);
  }

  static InclusiveFiller ofPartons() {
    return new InclusiveFiller(null, PARTONS);
  }

  @Override
  public void add(PartonEvent event) {
    if (algorithm == null) {
      addFragmenting(event);
      return;
    }
    double[][] weights = event.untagged();
    for (Momentum jet : algorithm.jets(event.partons)) {
      spread(jet, weights, 0);
    }
  }

  @Override
  public void addFragmenting(PartonEvent event) {
    if (algorithm != null) {
      return;
    }
    for (int parton = 0; parton < event.partons.length; parton++) {
      spread(event.partons[parton], event.tagged, parton * TaggedWeights.PER_PARTON);
    }
  }

  @Override
  public List<double[]> rows() {
    return grid.pack(filled);
  }

  /** The weights are those of the last kinds, and begin at a start within each kind's array. */
  private void spread(Momentum jet, double[][] weights, int start) {
    double pT2 = jet.pT2();
    double ratio = jet.plus() / jet.minus();
    double y1 = StrictMath.log(pT2 * ratio) * (-0.5 / LatticeAxis.STEP);
    double y2 = StrictMath.log(pT2 / ratio) * (-0.5 / LatticeAxis.STEP);
    if (!(y1 < AXIS.last() && y2 < AXIS.last())) {
      return;
    }
    var rows = new LatticeAxis.Shares(AXIS.weights(y1, along1), along1);
    var columns = new LatticeAxis.Shares(AXIS.weights(y2, along2), along2);
    for (int i = 0; i < along1.length; i++) {
      along1[i] *= pT2;
    }
    filled.add(weights, start, rows, columns);
  }

  /** No jet has exp(-y1) + exp(-y2) above 1, and a node gets weight from two intervals away. */
  private static TableGrid grid(int tags) {
    int size = AXIS.size();
    double[] least =
        Vectors.of(
            size, i -> i + 2 < size ? StrictMath.exp(-AXIS.node(i + 2) * LatticeAxis.STEP) : 0);
    return new TableGrid(
        tags,
        IntStream.range(0, size * size)
            .filter(cell -> least[cell / size] + least[cell % size] <= 1)
            .toArray(),
        cell -> AXIS.node(cell / size),
        cell -> AXIS.node(cell % size),
        cell -> cell % size * size + cell / size);
  }
}
