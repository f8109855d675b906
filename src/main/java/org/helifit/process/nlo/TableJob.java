package org.helifit.process.nlo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.helifit.numerics.Job;

/**
 * One scramble of any number of tables, all filled from one pass over the events. The bytes of a
 * table do not depend on which others share the job.
 *
 * <p>The result has an unpolarized and a polarized row for each table: first the inclusive jets,
 * then the hadrons, then the dijets.
 *
 * @param radii the radii of the tables of inclusive jets
 * @param hadrons whether to fill the table of single hadrons
 */
public record TableJob(
    List<Double> radii, boolean hadrons, List<Dijet> dijets, EventSampling sampling, int scramble)
    implements Job {
  /** Every scramble and variation asks for that of the same dijets, which are slow to spell out. */
  private static final Map<List<Dijet>, String> DIGESTS =
      Collections.synchronizedMap(new WeakHashMap<>());

  public TableJob {
    radii = List.copyOf(radii);
    dijets = List.copyOf(dijets);
  }

  @Override
  public String key() {
    return "NLO tables "
        + List.of(
            radii,
            hadrons,
            DIGESTS.computeIfAbsent(dijets, all -> DigestUtils.sha256Hex(all.toString())),
            sampling,
            scramble);
  }

  @Override
  public String description() {
    return "NLO tables of proton-proton collisions";
  }

  @Override
  public double[][] compute() {
    List<PartonEvent.Sink> sinks = new ArrayList<>();
    radii.forEach(radius -> sinks.add(InclusiveFiller.ofJets(radius)));
    if (hadrons) {
      sinks.add(InclusiveFiller.ofPartons());
    }
    // Each run of dijets with one radius shares its jets. NloTables sorts them, so the runs are
    // few.
    int from = 0;
    for (int to = 1; to <= dijets.size(); to++) {
      double radius = dijets.get(from).cuts().radius();
      if (to == dijets.size() || dijets.get(to).cuts().radius() != radius) {
        sinks.add(new DijetFiller(radius, dijets.subList(from, to)));
        from = to;
      }
    }
    WeightedEvents.generate(sampling, scramble, sinks);
    return sinks.stream().flatMap(sink -> sink.rows().stream()).toArray(double[][]::new);
  }

  /** The index of the unpolarized row of a point's table. The polarized row follows it. */
  int rowOf(NloPoint point) {
    int table;
    if (point instanceof Jet jet) {
      table = radii.indexOf(jet.radius());
    } else if (point instanceof NeutralPion) {
      table = hadrons ? radii.size() : -1;
    } else {
      int index = dijets.indexOf(point);
      table = index < 0 ? -1 : radii.size() + (hadrons ? 1 : 0) + index;
    }
    if (table < 0) {
      throw new IllegalArgumentException("no table was filled for " + point);
    }
    return 2 * table;
  }
}
