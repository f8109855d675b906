package org.helifit.smallx.solver;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.helifit.model.Parton;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.smallx.equations.Variables;

/**
 * The recursion of arXiv:2308.07461, section 2.3, term by term as printed: O(N^4) in time, with
 * every flavour and every neighbour. It is the oracle of the fast solver. Of the neighbours, only
 * the last j is kept, which changes no operation.
 */
public final class PrintedRecursion {
  private static final int NC = 3;
  private static final int NF = 3;
  private static final int GT = 3;
  private static final int G2 = 4;
  private static final int NS = 5;
  private static final int QT = 8;

  /** [amplitude][i][j], in the order of the parameters. */
  final double[][][] amplitude;

  private final EvolutionSettings settings;
  private final double[] parameters;
  private final double step;
  private final int start;
  private final double[] alpha;
  private final boolean corrected;

  /** Nf in the equations of Gt and its neighbour. */
  private final int loops;

  private double[][][] neighbour;

  /**
   * Solves up to eta = lastTime * step.
   *
   * @param parameters a, b and c of each amplitude, and then either d, e and f of each or nothing
   */
  public PrintedRecursion(EvolutionSettings settings, double[] parameters, int lastTime) {
    this.settings = settings;
    int linear = Coefficient.space(settings.kernel()).size();
    this.parameters = Arrays.copyOf(parameters, 2 * linear);
    step = ((Scheme.Lattice) settings.scheme()).step();
    start = (int) Math.ceil(settings.variables().y0() / step);
    corrected = settings.kernel().name().equals("kps-ctt-2024");
    loops = settings.kernel().name().equals("kps-ctt-nf0") ? 0 : NF;
    DoubleUnaryOperator coupling = settings.coupling()::at;
    alpha = new Grid(step, lastTime + 1, 1).couplings(coupling);
    amplitude = new double[linear / 3][lastTime + 1][lastTime + 1];
    neighbour = new double[5][lastTime + 1][lastTime + 1];
    var next = new double[5][lastTime + 1][lastTime + 1];
    for (int j = 0; j <= lastTime; j++) {
      for (int i = 0; i <= j; i++) {
        dipoles(i, j);
        for (int k = i; k <= j; k++) {
          neighbours(next, i, k, j);
        }
      }
      var previous = neighbour;
      neighbour = next;
      next = previous;
    }
  }

  private double initial(int a, int i, int j) {
    double s10 = i * step;
    double eta = j * step;
    int linear = 3 * a;
    int quadratic = parameters.length / 2 + 3 * a;
    return parameters[linear] * eta
        + parameters[linear + 1] * s10
        + parameters[linear + 2]
        + parameters[quadratic] * eta * eta
        + parameters[quadratic + 1] * eta * s10
        + parameters[quadratic + 2] * s10 * s10;
  }

  private void dipoles(int i, int j) {
    boolean evolved = i <= j - 1 - start;
    for (int a = 0; a < amplitude.length; a++) {
      amplitude[a][i][j] = initial(a, i, j);
      if (evolved) {
        amplitude[a][i][j] += amplitude[a][i][j - 1] - initial(a, i, j - 1);
        amplitude[a][i][j] += step * step * (rowSum(a, i, i, j) + diagonalSum(a, i, j));
      }
    }
  }

  private void neighbours(double[][][] next, int i, int k, int j) {
    for (int a = 0; a < 5; a++) {
      if (k == i) {
        next[a][i][k] = amplitude[a][i][j];
      } else {
        next[a][i][k] = neighbour[a][i][k - 1] + initial(a, i, j) - initial(a, i, j - 1);
        next[a][i][k] += step * step * rowSum(a, i, k - 1, j);
      }
    }
  }

  /** The sums over i' from {@code from} to j - 2 - y0. */
  private double rowSum(int a, int i, int from, int j) {
    double sum = 0;
    if (a < NF) {
      for (int m = from; m <= j - 2 - start; m++) {
        sum +=
            alpha[m]
                * (1.5 * amplitude[a][m][j - 1]
                    + 2 * amplitude[GT][m][j - 1]
                    + 2 * neighbour[GT][i][m]
                    - neighbour[a][i][m]
                    + 3 * amplitude[G2][m][j - 1]
                    + 2 * neighbour[G2][i][m]);
      }
    } else if (a == GT) {
      for (int m = from; m <= j - 2 - start; m++) {
        double bars = loops == 0 ? 0 : neighbour[0][i][m] + neighbour[1][i][m] + neighbour[2][i][m];
        double transitions = corrected ? flavourSum(QT, m, j - 1) : 0;
        sum +=
            alpha[m]
                * (3 * amplitude[GT][m][j - 1]
                    + neighbour[GT][i][m]
                    + 2 * amplitude[G2][m][j - 1]
                    + (2 - loops / (2.0 * NC)) * neighbour[G2][i][m]
                    - bars / (4 * NC)
                    - transitions / (2 * NC));
      }
    } else if (a >= NS && a < QT) {
      for (int m = from; m <= j - 2 - start; m++) {
        sum += 0.5 * alpha[m] * amplitude[a][m][j - 1];
      }
    }
    return sum;
  }

  /** The sums over j' from j - 1 - i to j - 2. */
  private double diagonalSum(int a, int i, int j) {
    double sum = 0;
    for (int n = j - 1 - i; n <= j - 2; n++) {
      int m = i + n - j + 1;
      double g2 = amplitude[G2][m][n];
      if (a < NF) {
        sum += 0.5 * alpha[m] * (amplitude[a][m][n] + 2 * g2);
      } else if (a == GT) {
        sum -= loops == 0 ? 0 : alpha[m] * (flavourSum(0, m, n) + 2 * NF * g2) / (4 * NC);
      } else if (a == G2) {
        sum += 2 * alpha[m] * (amplitude[GT][m][n] + 2 * g2);
      } else if (a < QT) {
        sum += 0.5 * alpha[m] * amplitude[a][m][n];
      } else {
        sum -= alpha[m] * (amplitude[a - QT][m][n] + 2 * g2);
      }
    }
    return sum;
  }

  private double flavourSum(int first, int i, int j) {
    return amplitude[first][i][j] + amplitude[first + 1][i][j] + amplitude[first + 2][i][j];
  }

  /** An hPDF from the plain double sum. */
  public double hpdf(Parton parton, double x, double q2) {
    double rapidity = Variables.rapidity(x);
    double size = settings.variables().s10(q2);
    int last = (int) Math.ceil((rapidity + size) / step);
    if (parton == Parton.GLUON) {
      double g2 = amplitude[G2][(int) Math.ceil(size / step)][last];
      return 2 * NC / (settings.alphaS(q2) * Math.PI * Math.PI) * g2;
    }
    int flavour = parton.ordinal() % NF;
    double sum = 0;
    for (int j = 1; j < last; j++) {
      for (int i = Math.max(0, (int) Math.ceil(j - rapidity / step)); i < j; i++) {
        sum +=
            parton.ordinal() < NF
                ? -amplitude[flavour][i][j] - 2 * amplitude[G2][i][j]
                : amplitude[NS + flavour][i][j];
      }
    }
    return step * step * sum / (Math.PI * Math.PI);
  }
}
