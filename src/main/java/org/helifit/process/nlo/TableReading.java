package org.helifit.process.nlo;

import static org.helifit.process.nlo.LatticeAxis.STEP;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.helifit.numerics.GaussLegendre;
import org.helifit.numerics.Range;
import org.helifit.numerics.Vectors;

/**
 * Where a point reads its table and the PDFs. All x lie on a lattice, x = x0 exp(k STEP) for whole
 * k. The integrals over eta and z are sums over shifts along it, so a node of the table is read at
 * k1, k2 = y1 + depth + boost, y2 + depth - boost.
 *
 * @param logX0 ln(pT / sqrt(S)), or the same with M
 * @param lowest the least k that is read
 * @param boosts the rule for the mean over eta and -eta
 * @param depths the rule for the integral over ln(1 / z); just the node 0 for jets
 */
record TableReading(double logX0, int lowest, Rule boosts, Rule depths) {
  private static final Rule NO_SHIFT = new Rule(new int[] {0}, new double[] {1});
  private static final GaussLegendre GAUSS = GaussLegendre.of(4);

  /** The widest panel of the integral over eta, in lattice steps. */
  private static final double WIDEST_PANEL = 20;

  /** A quadrature rule whose nodes are rising whole numbers of lattice steps. */
  record Rule(int[] nodes, double[] weights) {}

  static TableReading of(NloPoint point) {
    if (!point.canOccur()) {
      throw new IllegalArgumentException(point + " cannot occur");
    }
    double logX0 = StrictMath.log(point.hardScale() / point.energy());
    if (point instanceof Jet jet) {
      return inclusive(logX0, boosts(point, jet.eta()), NO_SHIFT);
    }
    if (point instanceof NeutralPion hadron) {
      return inclusive(logX0, boosts(point, hadron.eta()), depths(hadron));
    }
    // A pair's rapidity lies between those of its jets, and x1 x2 is at least x0^2.
    DijetCuts cuts = ((Dijet) point).cuts();
    double boost =
        Math.max(TableReach.farthest(cuts.firstEta()), TableReach.farthest(cuts.secondEta()));
    int lowest = -(int) Math.ceil(Math.min(boost, -logX0) / STEP) - DijetFiller.REACH;
    return new TableReading(logX0, lowest, NO_SHIFT, NO_SHIFT);
  }

  private static TableReading inclusive(double logX0, Rule boosts, Rule depths) {
    return new TableReading(logX0, InclusiveFiller.AXIS.node(0) + boosts.nodes[0], boosts, depths);
  }

  /** The largest k with x below 1. */
  int highest() {
    return (int) Math.ceil(-logX0 / STEP - 1e-9) - 1;
  }

  /** False for a node of a table at which x1 or x2 is 1 or more for all eta and z. */
  boolean reads(int y1, int y2) {
    return Math.max(y1, y2) + boosts.nodes[0] <= highest() && y1 + y2 <= 2 * highest();
  }

  double logX(int k) {
    return logX0 + k * STEP;
  }

  double leastX() {
    return StrictMath.exp(logX(lowest));
  }

  private static Rule boosts(NloPoint point, Range eta) {
    SortedMap<Integer, Double> weights = new TreeMap<>();
    double most = TableReach.mostEta(point.energy(), point.hardScale());
    double width = eta.upper() - eta.lower();
    if (width == 0) {
      addPanel(weights, eta.lower() / STEP, 0, 1);
    }
    for (Range side : List.of(eta, new Range(-eta.upper(), -eta.lower()))) {
      double from = Math.max(0, side.lower()) / STEP;
      double to = Math.min(most, side.upper()) / STEP;
      // The cross section falls steeply towards the kinematic limit, so panels shrink with the
      // room.
      double widest = Math.min(WIDEST_PANEL, (most / STEP - from) / 2);
      int panels = from < to ? (int) Math.ceil((to - from) / widest) : 0;
      for (int i = 0; i < panels; i++) {
        double panel = (to - from) / panels;
        addPanel(weights, from + i * panel, panel, panel * STEP / width);
      }
    }
    return new Rule(
        weights.keySet().stream().mapToInt(Integer::intValue).toArray(),
        weights.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /**
   * Adds a share of the mean over a panel and its mirror image. The Gauss nodes are rounded to the
   * lattice, and take the weights of the cubic through them. A narrow panel takes its neighbours.
   */
  private static void addPanel(
      Map<Integer, Double> weights, double from, double width, double share) {
    int[] nodes = new int[GAUSS.nodes().length];
    Arrays.setAll(
        nodes,
        i ->
            width < nodes.length
                ? (int) Math.floor(from + width / 2) - 1 + i
                : (int) Math.round(from + width * GAUSS.nodes()[i]));
    LatticeAxis cubic = new LatticeAxis(nodes.length, nodes);
    double[] values = new double[nodes.length];
    for (int gauss = 0; gauss < nodes.length; gauss++) {
      cubic.weights(from + width * GAUSS.nodes()[gauss], values);
      for (int i = 0; i < nodes.length; i++) {
        double half = share * GAUSS.weights()[gauss] * values[i] / 2;
        weights.merge(nodes[i], half, Double::sum);
        weights.merge(-nodes[i], half, Double::sum);
      }
    }
  }

  /** The steps are fine near z = 1, where a fragmentation function falls like a power of 1 - z. */
  private static Rule depths(NeutralPion point) {
    double end = -StrictMath.log(point.leastZ()) / STEP;
    int widest = 1 + (int) (end / 16);
    LatticeAxis axis =
        LatticeAxis.of(4, 0, Math.max(1, (int) end), depth -> Math.min(widest, 1 + depth / 4));
    double[] weights = axis.integral(0, end).values();
    return new Rule(
        IntStream.range(0, axis.size()).map(axis::node).toArray(), Vectors.scaled(STEP, weights));
  }
}
