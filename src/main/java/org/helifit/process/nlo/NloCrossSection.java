package org.helifit.process.nlo;

import static org.helifit.process.nlo.PartonProducts.BLOCKS;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.helifit.collinear.PartonSet;
import org.helifit.numerics.Vectors;

/**
 * The cross section of one point at one scale, in pb/GeV, as a function of the PDFs. The polarized
 * one is half the difference between equal and opposite helicities of the protons.
 */
public final class NloCrossSection {
  private final TableGrid grid;
  private final List<double[]> unpolarizedRows;
  private final List<double[]> polarizedRows;
  private final TableReading reading;
  private final TableFactors factors;
  private final PdfNodes nodes;

  NloCrossSection(
      TableGrid grid,
      List<double[]> unpolarizedRows,
      List<double[]> polarizedRows,
      TableReading reading,
      TableFactors factors) {
    this.grid = grid;
    this.unpolarizedRows = unpolarizedRows;
    this.polarizedRows = polarizedRows;
    this.reading = reading;
    this.factors = factors;
    nodes = new PdfNodes(reading.logX(reading.highest()), reading.highest() - reading.lowest());
  }

  /** The cross section with these unpolarized PDFs in both protons. */
  public Scrambles unpolarized(PartonSet.Slice pdfs) {
    return contract(unpolarizedRows, pdfs);
  }

  /** The same as {@link #unpolarized}, as its LO and what NLO adds to that. */
  public List<Scrambles> unpolarizedByOrder(PartonSet.Slice pdfs) {
    Multipliers multipliers = multipliers(pdfs);
    double[] leading = dots(unpolarizedRows, multipliers.leading());
    double[] whole = dots(unpolarizedRows, multipliers.whole());
    return List.of(new Scrambles(leading), new Scrambles(Vectors.difference(whole, leading)));
  }

  /** The polarized cross section with these helicity PDFs in both protons. */
  public Scrambles polarized(PartonSet.Slice helicityPdfs) {
    return contract(polarizedRows, helicityPdfs);
  }

  /**
   * The matrix M for which the polarized cross section is p . M . p, if the helicity PDFs are a sum
   * of inputs with the coefficients p. It is not symmetric.
   *
   * @param inputs x Delta f at x as [parton][input], like {@link
   *     org.helifit.collinear.EvolvedInputs#partons}
   */
  public double[][] polarizedMatrix(DoubleFunction<double[][]> inputs) {
    double[] table = new double[grid.length()];
    polarizedRows.forEach(row -> SparseRows.addScaled(table, 1.0 / polarizedRows.size(), row));
    return new PdfKernel(grid, table, reading, factors, nodes).matrix(inputs);
  }

  private Scrambles contract(List<double[]> rows, PartonSet.Slice pdfs) {
    return new Scrambles(dots(rows, multipliers(pdfs).whole()));
  }

  private static double[] dots(List<double[]> rows, double[] multipliers) {
    return Vectors.of(rows, row -> SparseRows.dot(row, multipliers));
  }

  /** What multiplies each entry of a table in the whole cross section, and in its LO alone. */
  private record Multipliers(double[] whole, double[] leading) {}

  /** All that multiplies the table is gathered once, so a scramble costs only a dot product. */
  private Multipliers multipliers(PartonSet.Slice pdfs) {
    double[][] atNodes = new double[nodes.size()][];
    Arrays.setAll(
        atNodes,
        node ->
            Vectors.transposed(
                PartonProducts.factors(
                    Vectors.transposed(new double[][] {pdfs.xf(nodes.logX(node))})))[0]);
    int size = reading.highest() - reading.lowest() + 1;
    double[][] first = new double[size][PartonProducts.COUNT];
    double[][] second = new double[size][PartonProducts.COUNT];
    for (int k = 0; k < size; k++) {
      double[] values = nodes.interpolate(atNodes, reading.logX(reading.lowest() + k));
      for (int product = 0; product < PartonProducts.COUNT; product++) {
        first[k][product] = values[PartonProducts.first(product)];
        second[k][product] = values[PartonProducts.second(product)];
      }
    }
    Multipliers multipliers = new Multipliers(new double[grid.length()], new double[grid.length()]);
    for (int node = 0; node < grid.nodes(); node++) {
      if (reading.reads(grid.y1[node], grid.y2[node])) {
        setMultipliers(multipliers, node, first, second);
      }
    }
    return multipliers;
  }

  private void setMultipliers(
      Multipliers multipliers, int node, double[][] first, double[][] second) {
    // The sums over z as [tag][block], without and with the factor L.
    double[] plain = new double[grid.tags * BLOCKS];
    double[] logged = new double[plain.length];
    double[] products = new double[PartonProducts.COUNT];
    int[] depths = reading.depths().nodes();
    for (int z = 0; z < depths.length; z++) {
      int k1 = grid.y1[node] + depths[z];
      int k2 = grid.y2[node] + depths[z];
      if (!setProducts(products, k1 - reading.lowest(), k2 - reading.lowest(), first, second)) {
        break;
      }
      double logarithm = factors.logarithm(k1 + k2);
      for (int tag = 0; tag < grid.tags; tag++) {
        double[] outgoing = factors.outgoing()[z][tag];
        for (int block = 0; block < BLOCKS; block++) {
          double sum = PartonProducts.dot(block, outgoing, products);
          plain[tag * BLOCKS + block] += sum;
          logged[tag * BLOCKS + block] += sum * logarithm;
        }
      }
    }
    for (int kind = 0; kind < PartonEvent.KINDS; kind++) {
      for (int i = 0; i < plain.length; i++) {
        int index = grid.index(kind, i / BLOCKS, i % BLOCKS, node);
        multipliers.whole()[index] =
            factors.constant(kind) * plain[i] + factors.ofLogarithm(kind) * logged[i];
        multipliers.leading()[index] = kind == PartonEvent.LEADING ? plain[i] : 0;
      }
    }
  }

  /**
   * Sets the mean over eta of each product of PDFs, and says whether any x1 and x2 were below 1.
   */
  private boolean setProducts(
      double[] products, int k1, int k2, double[][] first, double[][] second) {
    Arrays.fill(products, 0);
    int[] boosts = reading.boosts().nodes();
    boolean any = false;
    for (int i = 0; i < boosts.length; i++) {
      if (k1 + boosts[i] < first.length && k2 - boosts[i] < second.length) {
        double weight = reading.boosts().weights()[i];
        double[] left = first[k1 + boosts[i]];
        double[] right = second[k2 - boosts[i]];
        for (int product = 0; product < PartonProducts.COUNT; product++) {
          products[product] += weight * left[product] * right[product];
        }
        any = true;
      }
    }
    return any;
  }
}
