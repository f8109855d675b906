package org.helifit.process.nlo;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.helifit.collinear.PartonSet;
import org.jspecify.annotations.Nullable;

/**
 * The tables of some points. Get the work from {@link #jobs}, have it computed anywhere, and bring
 * the results here. An instance is thread-safe.
 */
public final class NloTables {
  private final TableJob layout;
  private final List<double[][]> results;

  /** Takes the results of all the jobs that {@link #jobs} gave, in their order. */
  public NloTables(List<TableJob> jobs, List<double[][]> results) {
    layout = jobs.get(0);
    if (results.size() != layout.sampling().scrambles()) {
      throw new IllegalArgumentException(
          "the tables need " + layout.sampling().scrambles() + " results, not " + results.size());
    }
    this.results = List.copyOf(results);
  }

  /**
   * One job for each scramble. The jobs do not depend on the order of the points, or on repeats.
   */
  public static List<TableJob> jobs(Collection<? extends NloPoint> points, EventSampling sampling) {
    SortedSet<Double> radii = new TreeSet<>();
    SortedMap<String, Dijet> dijets = new TreeMap<>();
    for (NloPoint point : points) {
      if (!point.canOccur()) {
        throw new IllegalArgumentException(point + " cannot occur");
      }
      if (point instanceof Jet jet) {
        radii.add(jet.radius());
      } else if (point instanceof Dijet dijet) {
        dijets.put(dijet.toString(), dijet);
      }
    }
    List<Dijet> sorted =
        dijets.values().stream()
            .sorted(Comparator.comparingDouble(point -> point.cuts().radius()))
            .toList();
    boolean hadrons = points.stream().anyMatch(NeutralPion.class::isInstance);
    return IntStream.range(0, sampling.scrambles())
        .mapToObj(scramble -> new TableJob(List.copyOf(radii), hadrons, sorted, sampling, scramble))
        .toList();
  }

  /** The cross section of a jet of any radius that was filled, or of a dijet point that was. */
  public NloCrossSection at(NloPoint point, NloScale scale) {
    return at(point, scale, null);
  }

  /**
   * The cross section of any point.
   *
   * @param fragmentation z D of a hadron at the same scale, which jets ignore. Quarks and
   *     antiquarks are averaged, so the set of the pi+ gives the pi0.
   */
  public NloCrossSection at(
      NloPoint point, NloScale scale, PartonSet.@Nullable Slice fragmentation) {
    int row = layout.rowOf(point);
    TableReading reading = TableReading.of(point);
    TableGrid grid = point instanceof Dijet dijet ? DijetFiller.grid(dijet) : InclusiveFiller.JETS;
    TableFactors factors;
    if (!(point instanceof NeutralPion)) {
      factors = TableFactors.ofJets(point, scale);
    } else if (fragmentation == null) {
      throw new IllegalArgumentException(point + " needs fragmentation functions");
    } else {
      grid = InclusiveFiller.PARTONS;
      factors = TableFactors.ofHadrons(point, scale, reading.depths(), fragmentation);
    }
    return new NloCrossSection(grid, rows(row), rows(row + 1), reading, factors);
  }

  private List<double[]> rows(int row) {
    return results.stream().map(result -> result[row]).toList();
  }
}
