package org.helifit.process.nlo;

/**
 * How the phase space is integrated.
 *
 * @param scrambles the number of independent estimates, whose scatter gives the integration error
 * @param points the Sobol points of each scramble, a power of two
 * @param seed chooses the scrambles
 */
public record EventSampling(int scrambles, int points, long seed, Cutoffs cutoffs) {
  public static final EventSampling DEFAULT = new EventSampling(8, 1 << 13, 1, Cutoffs.DEFAULT);

  /** A job keeps the events of a scramble for its dijets, at about 2 kB a point and radius. */
  private static final int MOST_POINTS = 1 << 16;

  /**
   * The small numbers of the subtraction, on which no result depends. Parton 5 has the energy xi /
   * 2, and 1 - cos(theta) = m against the parton that it may be collinear to.
   *
   * @param softXi where the soft limit is taken
   * @param collinearM where the collinear limit is taken
   * @param leastXi emissions with xi nearer than this to 0 or 1 are left out, as rounding rules
   *     there
   * @param leastM emissions with a smaller m are left out, for the same reason
   */
  public record Cutoffs(double softXi, double collinearM, double leastXi, double leastM) {
    public static final Cutoffs DEFAULT = new Cutoffs(1e-9, 1e-15, 1e-6, 1e-10);
  }

  public EventSampling {
    if (scrambles < 2 || Integer.bitCount(points) != 1 || points < 2 || points > MOST_POINTS) {
      throw new IllegalArgumentException(
          "the integration needs two or more scrambles, each with a power of two from 2 to "
              + MOST_POINTS
              + " points, not "
              + scrambles
              + " with "
              + points);
    }
  }
}
