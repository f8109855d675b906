package org.helifit.process.nlo;

import static org.helifit.process.nlo.PartonProducts.BLOCKS;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.helifit.numerics.Vectors;

/**
 * A point's cross section as a bilinear form in the PDFs at a few nodes. The integrals over eta and
 * z are done on the table, and the result is brought down to these nodes, before any input is
 * touched. That keeps the products with the many inputs small.
 */
final class PdfKernel {
  private final PdfNodes nodes;

  /** Whether each product has its own weights. Without fragmentation a block's flavours share. */
  private final boolean byFlavour;

  private final int width;

  /** As [node of x1][node of x2][product or block], with the last two indices joined. */
  private final double[][] weights;

  PdfKernel(
      TableGrid grid, double[] table, TableReading reading, TableFactors factors, PdfNodes nodes) {
    this.nodes = nodes;
    byFlavour = grid.tags > 1;
    width = byFlavour ? PartonProducts.COUNT : BLOCKS;
    int size = reading.highest() - reading.lowest() + 1;
    double[][][] lattice = new double[size][size][];
    for (int node = 0; node < grid.nodes(); node++) {
      if (reading.reads(grid.y1[node], grid.y2[node])) {
        addNode(lattice, grid, table, node, reading, factors);
      }
    }
    weights = coarsened(lattice, reading);
  }

  /** The form in the coefficients of inputs that are given as [parton][input] at each x. */
  double[][] matrix(DoubleFunction<double[][]> inputs) {
    double[][][] factors = new double[nodes.size()][][];
    Arrays.setAll(
        factors, node -> PartonProducts.factors(inputs.apply(StrictMath.exp(nodes.logX(node)))));
    int count = factors[0][0].length;
    double[][] matrix = new double[count][count];
    for (int node = 0; node < factors.length; node++) {
      double[][] partners = partners(node, factors);
      for (int factor = 0; factor < partners.length; factor++) {
        for (int input = 0; input < count; input++) {
          double value = factors[node][factor][input];
          if (value != 0) {
            Vectors.addScaled(matrix[input], value, partners[factor]);
          }
        }
      }
    }
    return matrix;
  }

  /**
   * For each factor of beam 1 at one node, all of beam 2 that multiplies it, as [factor][input].
   */
  private double[][] partners(int node, double[][][] factors) {
    double[][] partners = new double[1 + 2 * Colour.NF][factors[0][0].length];
    for (int product = 0; product < PartonProducts.COUNT; product++) {
      int column = byFlavour ? product : PartonProducts.block(product);
      double[] partner = partners[PartonProducts.first(product)];
      int second = PartonProducts.second(product);
      for (int other = 0; other < factors.length; other++) {
        double weight = weights[node][other * width + column];
        if (weight != 0) {
          Vectors.addScaled(partner, weight, factors[other][second]);
        }
      }
    }
    return partners;
  }

  /** Adds a node of the table at each of its shifts along the lattice. */
  private void addNode(
      double[][][] lattice,
      TableGrid grid,
      double[] table,
      int node,
      TableReading reading,
      TableFactors factors) {
    // The node's weights as [tag][block]: those without the factor L, and those with it.
    double[] plain = new double[grid.tags * BLOCKS];
    double[] logged = new double[plain.length];
    for (int kind = 0; kind < PartonEvent.KINDS; kind++) {
      for (int i = 0; i < plain.length; i++) {
        double weight = table[grid.index(kind, i / BLOCKS, i % BLOCKS, node)];
        plain[i] += factors.constant(kind) * weight;
        logged[i] += factors.ofLogarithm(kind) * weight;
      }
    }
    double[] columns = new double[width];
    int[] depths = reading.depths().nodes();
    for (int z = 0; z < depths.length; z++) {
      int k1 = grid.y1[node] + depths[z];
      int k2 = grid.y2[node] + depths[z];
      double logarithm = factors.logarithm(k1 + k2);
      Arrays.fill(columns, 0);
      for (int i = 0; i < plain.length; i++) {
        addColumns(
            columns,
            i % BLOCKS,
            plain[i] + logarithm * logged[i],
            factors.outgoing()[z][i / BLOCKS]);
      }
      if (!addBoosted(
          lattice, k1 - reading.lowest(), k2 - reading.lowest(), reading.boosts(), columns)) {
        return;
      }
    }
  }

  private void addColumns(double[] columns, int block, double weight, double[] outgoing) {
    if (byFlavour && block != PartonProducts.GLUONS) {
      int start = PartonProducts.start(block);
      for (int quark = 0; quark < Colour.NF; quark++) {
        columns[start + quark] += weight * outgoing[start + quark];
      }
    } else {
      columns[block] += weight * outgoing[0];
    }
  }

  /** Says whether any x1 and x2 were below 1. */
  private boolean addBoosted(
      double[][][] lattice, int k1, int k2, TableReading.Rule boosts, double[] columns) {
    boolean any = false;
    for (int i = 0; i < boosts.nodes().length; i++) {
      int first = k1 + boosts.nodes()[i];
      int second = k2 - boosts.nodes()[i];
      if (first < lattice.length && second < lattice.length) {
        if (lattice[first][second] == null) {
          lattice[first][second] = new double[width];
        }
        Vectors.addScaled(lattice[first][second], boosts.weights()[i], columns);
        any = true;
      }
    }
    return any;
  }

  /** Moves the weights from the lattice to the nodes that interpolate the PDFs there. */
  private double[][] coarsened(double[][][] lattice, TableReading reading) {
    double[][] shares = new double[lattice.length][];
    int[] firsts = new int[lattice.length];
    for (int k = 0; k < lattice.length; k++) {
      shares[k] = nodes.newWeights();
      firsts[k] = nodes.weights(reading.logX(reading.lowest() + k), shares[k]);
    }
    double[][] coarse = new double[nodes.size()][nodes.size() * width];
    double[] row = new double[nodes.size() * width];
    for (int k1 = 0; k1 < lattice.length; k1++) {
      Arrays.fill(row, 0);
      for (int k2 = 0; k2 < lattice.length; k2++) {
        double[] cell = lattice[k1][k2];
        for (int i = 0; cell != null && i < shares[k2].length; i++) {
          int start = (firsts[k2] + i) * width;
          for (int column = 0; column < cell.length; column++) {
            row[start + column] += shares[k2][i] * cell[column];
          }
        }
      }
      for (int i = 0; i < shares[k1].length; i++) {
        Vectors.addScaled(coarse[firsts[k1] + i], shares[k1][i], row);
      }
    }
    return coarse;
  }
}
