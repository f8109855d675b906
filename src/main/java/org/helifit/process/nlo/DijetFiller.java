package org.helifit.process.nlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.helifit.numerics.Interruption;
import org.helifit.numerics.Range;

/**
 * Fills the tables of dijet points of one radius. The two hardest jets of an event, of mass Mh, are
 * scaled to a point's M. The cuts on eta then leave intervals of the boost Y, over which Mh^2 times
 * the weight is spread at y1, y2 = tau +- Y, with tau = -ln Mh. The cuts and their mirror image
 * count half each.
 *
 * <p>An event passes the cuts on pT for all M above some threshold. So points with the same cuts
 * share one running table, which takes the events by rising threshold and is copied at each M. That
 * order does not depend on the points, and so neither do the bytes of a table.
 */
final class DijetFiller implements PartonEvent.Sink {
  private static final int WIDEST_TAU_STEP = 6;
  private static final int BOOST_STEP = 2;

  /** The steps are fine next to the Born at tau = 0, where real emission and its limits cancel. */
  static final LatticeAxis TAU =
      LatticeAxis.of(4, -1, 100, tau -> tau < 2 ? 1 : Math.min(WIDEST_TAU_STEP, 2 + tau / 8));

  private static final LatticeAxis BOOST =
      LatticeAxis.of(4, -TAU.last(), TAU.last(), y -> BOOST_STEP);

  /** How far, in lattice steps, the interpolation may carry a weight to lower y1 or y2. */
  static final int REACH = 2 * (WIDEST_TAU_STEP + BOOST_STEP);

  private final List<Dijet> points;
  private final AntiKt algorithm;
  private final double widestDeltaY;
  private final List<JetPair> pairs = new ArrayList<>();

  /**
   * The two hardest jets of an event, and the weights of its last kinds.
   *
   * @param leading the larger pT, over the pair's mass
   * @param second the smaller pT, over the pair's mass
   */
  private record JetPair(
      double leading,
      double second,
      double y3,
      double y4,
      double cosDeltaPhi,
      double tau,
      double mass2,
      double[][] weights) {}

  DijetFiller(double radius, List<Dijet> points) {
    this.points = points;
    algorithm = new AntiKt(radius);
    widestDeltaY =
        points.stream().mapToDouble(point -> point.cuts().deltaEta().upper()).max().orElse(0);
  }

  /** The nodes with x below 1 that the point's events can reach. */
  static TableGrid grid(Dijet point) {
    int size = BOOST.size();
    IntUnaryOperator y1 = cell -> TAU.node(cell / size) + BOOST.node(cell % size);
    IntUnaryOperator y2 = cell -> TAU.node(cell / size) - BOOST.node(cell % size);
    TableReading reading = TableReading.of(point);
    int[] cells =
        IntStream.range(0, TAU.size() * size)
            .filter(cell -> reading.reads(y1.applyAsInt(cell), y2.applyAsInt(cell)))
            .filter(cell -> Math.min(y1.applyAsInt(cell), y2.applyAsInt(cell)) >= reading.lowest())
            .toArray();
    return new TableGrid(1, cells, y1, y2, cell -> cell + size - 1 - 2 * (cell % size));
  }

  @Override
  public void add(PartonEvent event) {
    Momentum[] jets = algorithm.jets(event.partons);
    int hardest = 0;
    for (int i = 1; i < jets.length; i++) {
      hardest = jets[i].pT2() > jets[hardest].pT2() ? i : hardest;
    }
    Momentum leading = jets[hardest];
    Momentum second = jets[(hardest + 1) % jets.length];
    if (jets.length == 3 && jets[(hardest + 2) % 3].pT2() > second.pT2()) {
      second = jets[(hardest + 2) % 3];
    }
    double y3 = leading.rapidity();
    double y4 = second.rapidity();
    if (!(Math.abs(y3 - y4) < widestDeltaY)) {
      return;
    }
    double mass2 = leading.add(second).mass2();
    // Rounding must not move a Born off its node, or it would fill four rows in place of one.
    double tau = mass2 > 1 - 1e-13 ? 0 : StrictMath.log(mass2) * (-0.5 / LatticeAxis.STEP);
    if (tau < TAU.last()) {
      pairs.add(
          new JetPair(
              Math.sqrt(leading.pT2() / mass2),
              Math.sqrt(second.pT2() / mass2),
              y3,
              y4,
              Math.max(-1, leading.cosDeltaPhi(second)),
              tau,
              mass2,
              event.untagged()));
    }
  }

  @Override
  public List<double[]> rows() {
    Map<DijetCuts, List<Dijet>> byCuts =
        points.stream()
            .sorted(Comparator.comparingDouble(Dijet::mass))
            .collect(Collectors.groupingBy(Dijet::cuts, LinkedHashMap::new, Collectors.toList()));
    Map<Dijet, List<double[]>> rows = new HashMap<>();
    byCuts.forEach(
        (cuts, risingMasses) -> {
          Interruption.check();
          RunningTable table = new RunningTable(cuts);
          for (Dijet point : risingMasses) {
            table.advanceTo(point.mass());
            rows.put(point, grid(point).pack(table.filled));
          }
        });
    return points.stream()
        .flatMap(point -> Objects.requireNonNull(rows.get(point)).stream())
        .toList();
  }

  /** The table of one set of cuts, with all events up to some threshold. */
  private final class RunningTable {
    final FilledTable filled = new FilledTable(TAU.size(), BOOST.size(), 1);

    private final DijetCuts cuts;
    private final double[] alongTau = new double[TAU.order];

    /** Each event's threshold as a float in the upper half, and its index in the lower: sorted. */
    private final long[] queue;

    private int taken;

    RunningTable(DijetCuts cuts) {
      this.cuts = cuts;
      Range deltaEta = cuts.deltaEta();
      double cosLimit = StrictMath.cos(Math.toRadians(cuts.minDeltaPhi()));
      long[] keys = new long[pairs.size()];
      int count = 0;
      for (int i = 0; i < keys.length; i++) {
        JetPair pair = pairs.get(i);
        double deltaY = Math.abs(pair.y3 - pair.y4);
        if (deltaY >= deltaEta.lower()
            && deltaY < deltaEta.upper()
            && pair.cosDeltaPhi <= cosLimit) {
          double threshold =
              Math.max(cuts.minLeadingPT() / pair.leading, cuts.minSecondPT() / pair.second);
          keys[count++] = (long) Float.floatToIntBits((float) threshold) << Integer.SIZE | i;
        }
      }
      queue = Arrays.copyOf(keys, count);
      Arrays.sort(queue);
    }

    void advanceTo(double mass) {
      while (taken < queue.length
          && Float.intBitsToFloat((int) (queue[taken] >> Integer.SIZE)) < mass) {
        JetPair pair = pairs.get((int) queue[taken++]);
        addBoosts(pair, 1);
        addBoosts(pair, -1);
      }
    }

    /**
     * Either jet may be in either range, and a boost that allows both ways counts once. The sign is
     * -1 for the mirror image of the cuts.
     */
    private void addBoosts(JetPair pair, int sign) {
      double y3 = sign * pair.y3;
      double y4 = sign * pair.y4;
      Range a = cuts.firstEta();
      Range b = cuts.secondEta();
      double from = Math.max(a.lower() - y3, b.lower() - y4);
      double to = Math.min(a.upper() - y3, b.upper() - y4);
      double swappedFrom = Math.max(a.lower() - y4, b.lower() - y3);
      double swappedTo = Math.min(a.upper() - y4, b.upper() - y3);
      if (Math.max(from, swappedFrom) < Math.min(to, swappedTo)) {
        addInterval(pair, Math.min(from, swappedFrom), Math.max(to, swappedTo), sign);
      } else {
        addInterval(pair, from, to, sign);
        addInterval(pair, swappedFrom, swappedTo, sign);
      }
    }

    private void addInterval(JetPair pair, double from, double to, int sign) {
      double lower = Math.max(-BOOST.last(), (sign > 0 ? from : -to) / LatticeAxis.STEP);
      double upper = Math.min(BOOST.last(), (sign > 0 ? to : -from) / LatticeAxis.STEP);
      if (lower < upper) {
        var rows = new LatticeAxis.Shares(TAU.weights(pair.tau, alongTau), alongTau);
        for (int i = 0; i < alongTau.length; i++) {
          alongTau[i] *= pair.mass2 * LatticeAxis.STEP / 2;
        }
        filled.add(pair.weights, 0, rows, BOOST.integral(lower, upper));
      }
    }
  }
}
