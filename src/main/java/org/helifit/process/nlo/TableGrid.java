package org.helifit.process.nlo;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The nodes of a table. An event has no scale, so it takes the x1 and x2 that put it exactly at a
 * point's pT or M. A node at (y1, y2), in lattice steps, stands for x1, x2 = (pT / sqrt(S)) exp(y1
 * + eta), (pT / sqrt(S)) exp(y2 - eta). A dijet has M for pT, and eta = 0.
 *
 * <p>The nodes are those cells of a {@link FilledTable} that can matter. A table is stored as two
 * vectors [kind][tag][block][node], with the blocks of {@link PartonProducts}.
 */
final class TableGrid {
  /** The number of tags: three for hadrons, and one for jets. */
  final int tags;

  final int[] y1;
  final int[] y2;
  private final int[] cells;

  /** For each node, the one with y1 and y2 swapped. */
  private final int[] mirrors;

  /** The cells are in rising order, and include the mirror image of each. */
  TableGrid(
      int tags, int[] cells, IntUnaryOperator y1, IntUnaryOperator y2, IntUnaryOperator mirror) {
    this.tags = tags;
    this.cells = cells;
    this.y1 = new int[cells.length];
    this.y2 = new int[cells.length];
    mirrors = new int[cells.length];
    for (int node = 0; node < cells.length; node++) {
      this.y1[node] = y1.applyAsInt(cells[node]);
      this.y2[node] = y2.applyAsInt(cells[node]);
      mirrors[node] = Arrays.binarySearch(cells, mirror.applyAsInt(cells[node]));
    }
  }

  int nodes() {
    return cells.length;
  }

  /** The length of a stored vector, once unpacked. */
  int length() {
    return PartonEvent.KINDS * tags * PartonProducts.BLOCKS * nodes();
  }

  int index(int kind, int tag, int block, int node) {
    return ((kind * tags + tag) * PartonProducts.BLOCKS + block) * nodes() + node;
  }

  /** The unpolarized and the polarized row of a filled table, as {@link SparseRows}. */
  List<double[]> pack(FilledTable filled) {
    double[] unpolarized = new double[length()];
    double[] polarized = new double[length()];
    double[] weights = new double[tags * TaggedWeights.PER_TAG];
    for (int kind = 0; kind < PartonEvent.KINDS; kind++) {
      for (int node = 0; node < nodes(); node++) {
        filled.copy(kind, cells[node], weights);
        for (int tag = 0; tag < tags; tag++) {
          int start = tag * TaggedWeights.PER_TAG;
          for (int block = 0; block < PartonProducts.BLOCKS; block++) {
            int place = place(kind, tag, block, node);
            unpolarized[place] += PartonProducts.ofChannels(block, weights, start);
            polarized[place] += PartonProducts.ofChannels(block, weights, start + 1);
          }
        }
      }
    }
    return List.of(SparseRows.pack(unpolarized), SparseRows.pack(polarized));
  }

  /**
   * Both beams are alike, and a point is always read together with its mirror image. So a weight
   * may move to the mirrored node if its two partons swap too. That halves the symmetric blocks,
   * and turns beam 2's flavour into beam 1's.
   */
  private int place(int kind, int tag, int block, int node) {
    boolean twoFlavours = block >= PartonProducts.OTHER_PLUS;
    if (twoFlavours && tag == PartonTag.OTHER.ordinal()) {
      return index(kind, PartonTag.OWN.ordinal(), block, mirrors[node]);
    }
    boolean symmetric =
        block != PartonProducts.QUARK_GLUON && !(twoFlavours && tag == PartonTag.OWN.ordinal());
    return index(kind, tag, block, symmetric ? Math.max(node, mirrors[node]) : node);
  }
}
