package org.helifit.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helifit.model.Replica;
import org.helifit.numerics.RunningCovariance;
import org.helifit.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** Keeps {@link Ambiguity}. */
public final class AmbiguityAccumulator implements Accumulator<Ambiguity> {
  private final AnalysisGrid grid;
  private final double[] logarithms;
  private final double[][] g1Columns;

  /** Null where each interval begins at the point before. */
  private final double @Nullable [][] beforeColumns;

  // Index 0 is for asymptotically positive replicas, 1 for the others.
  private final long[] replicas = new long[2];
  private final long[][] lastAmbiguous;

  private final long[][] turns;
  private final RunningCovariance lead = new RunningCovariance(1);

  public AmbiguityAccumulator(AnalysisGrid grid) {
    this.grid = grid;
    logarithms = Arrays.stream(grid.x()).map(x -> -StrictMath.log(x)).toArray();
    g1Columns = Vectors.transposed(grid.evolvedG1());
    beforeColumns = grid.model().resolution() == 0 ? null : Vectors.transposed(grid.g1Before());
    lastAmbiguous = new long[2][logarithms.length];
    turns = new long[logarithms.length][logarithms.length];
  }

  /**
   * One replica's last ambiguity, critical point and zero, as indices of x; 0 for none.
   *
   * @param lead as in {@link Ambiguity#criticalLead()}; NaN unless that point comes first
   */
  private record Course(int sign, int ambiguous, int critical, int zero, double lead) {}

  @Override
  public Runnable prepare(List<Replica> batch) {
    List<Course> courses = batch.stream().map(this::course).toList();
    Runnable leads =
        lead.prepare(
            courses.stream()
                .filter(one -> !Double.isNaN(one.lead))
                .map(one -> new double[] {one.lead})
                .toList());
    return () -> {
      leads.run();
      for (Course course : courses) {
        replicas[course.sign]++;
        lastAmbiguous[course.sign][course.ambiguous] += course.ambiguous > 0 ? 1 : 0;
        turns[course.critical][course.zero] += course.critical > 0 && course.zero > 0 ? 1 : 0;
      }
    };
  }

  private Course course(Replica replica) {
    double[] g1 = Vectors.combination(replica.parameters(), g1Columns);
    double[] before =
        beforeColumns == null ? null : Vectors.combination(replica.parameters(), beforeColumns);
    boolean rose = false;
    int ambiguous = 0;
    int critical = 0;
    int zero = 0;
    for (int i = 1; i < g1.length; i++) {
      boolean rising = g1[i] > (before == null ? g1[i - 1] : before[i]);
      if (rising != g1[i] > 0) {
        ambiguous = i;
      }
      if (g1[i] > 0 != g1[i - 1] > 0) {
        zero = i;
      }
      if (i > 1 && rising != rose) {
        critical = i - 1;
      }
      rose = rising;
    }
    double ahead = Double.NaN;
    if (critical > 0 && critical < zero) {
      double crossing =
          logarithms[zero]
              - (logarithms[zero] - logarithms[zero - 1]) * g1[zero] / (g1[zero] - g1[zero - 1]);
      ahead = 1 - logarithms[critical] / crossing;
    }
    return new Course(
        grid.isPositive(replica.parameters()) ? 0 : 1, ambiguous, critical, zero, ahead);
  }

  @Override
  public Ambiguity summary() {
    long[] both = new long[logarithms.length];
    Arrays.setAll(both, i -> lastAmbiguous[0][i] + lastAmbiguous[1][i]);
    List<Ambiguity.Turn> occupied = new ArrayList<>();
    for (int critical = 0; critical < turns.length; critical++) {
      for (int zero = 0; zero < turns.length; zero++) {
        if (turns[critical][zero] > 0) {
          occupied.add(new Ambiguity.Turn(critical, zero, turns[critical][zero]));
        }
      }
    }
    return new Ambiguity(
        grid.x(),
        new Ambiguity.Counts(replicas[0] + replicas[1], both),
        new Ambiguity.Counts(replicas[0], lastAmbiguous[0].clone()),
        new Ambiguity.Counts(replicas[1], lastAmbiguous[1].clone()),
        occupied,
        lead.count() == 0 ? null : MeanAndCovariance.of(lead).parameter(0));
  }
}
