package org.helifit.process;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;
import org.helifit.model.CollinearModel;
import org.helifit.model.QuadraticForm;
import org.helifit.numerics.Job;
import org.helifit.numerics.Vectors;
import org.helifit.process.nlo.EventSampling;
import org.helifit.process.nlo.NloCrossSection;
import org.helifit.process.nlo.NloPoint;
import org.helifit.process.nlo.NloScale;
import org.helifit.process.nlo.NloTables;
import org.helifit.process.nlo.Scrambles;
import org.jspecify.annotations.Nullable;

/**
 * The A_LL of a process in proton-proton collisions at NLO. Its work has three steps, each shared
 * as widely as it can be: the tables depend only on the points, the denominators also on the
 * unpolarized sets, and the numerators on the model but not on the unpolarized PDF.
 */
abstract class NloProcess<K extends NloPoint> implements Process<K> {
  private static final EventSampling SAMPLING = EventSampling.DEFAULT;

  /** What holds at NNLO for all processes of proton-proton collisions. */
  static final String BELOW_NNLO =
      "The cross sections of proton-proton collisions stay at their lower order, and take the NNLO partons and coupling.";

  /** The factor on the square of all its scales. */
  abstract double scale(Scales scales);

  @Override
  public boolean needsAllX() {
    return true;
  }

  @Override
  public Optional<String> belowNnlo() {
    return Optional.of(BELOW_NNLO);
  }

  @Override
  public Object dependence(ProcessSettings settings) {
    return scale(settings.scales());
  }

  @Override
  public List<String> check(List<K> group, ProcessInputs inputs) {
    CollinearInputs sets = inputs.opened();
    Extrapolations extrapolations = new Extrapolations();
    Map<String, List<K>> caveats = new LinkedHashMap<>();
    for (K point : group) {
      requirePossible(point);
      noteReading(point, q2(point, inputs), sets, extrapolations);
      point
          .caveat()
          .ifPresent(
              caveat -> caveats.computeIfAbsent(caveat, key -> new ArrayList<>()).add(point));
    }
    List<String> warnings = new ArrayList<>(extrapolations.warnings(group.size()));
    caveats.forEach(
        (caveat, points) ->
            warnings.add(
                "the prediction at %s cannot be trusted: %s%s"
                    .formatted(
                        points.get(0).describe(),
                        caveat,
                        points.size() == 1
                            ? ""
                            : ". That holds for %s of %s points"
                                .formatted(points.size(), group.size()))));
    return warnings;
  }

  static void requirePossible(NloPoint point) {
    if (!point.canOccur()) {
      throw new InputException(
          "the energy does not allow " + point.describe() + " in its range of eta");
    }
  }

  /** Notes where a point reads the unpolarized sets. */
  void noteReading(K point, double q2, CollinearInputs sets, Extrapolations extrapolations) {
    extrapolations.read(point, sets.pdf(), "x", point.leastX(), q2);
  }

  /** One job for each scramble of the tables. */
  @Override
  public List<? extends Job> jobs(List<K> group, ProcessInputs inputs) {
    return NloTables.jobs(group, SAMPLING);
  }

  /**
   * A point's row holds its unpolarized LO in each scramble, and then what NLO adds in each, all
   * for alpha_s = 1. So one row serves any model's coupling.
   */
  @Override
  public List<? extends Job> laterJobs(
      List<K> group, ProcessInputs inputs, List<double[][]> results) {
    NloTables tables = tables(group, results);
    UnpolarizedJob job =
        UnpolarizedJob.of(
            group,
            inputs,
            scale(inputs.settings().scales()),
            sets ->
                point -> {
                  double q2 = q2(point, inputs);
                  List<Scrambles> orders =
                      section(tables, point, new NloScale(q2, 1, true), sets.fragmentation()::get)
                          .unpolarizedByOrder(sets.pdf().at(q2));
                  return Vectors.joined(orders.stream().map(Scrambles::values));
                });
    return List.of(new UnpolarizedJob("NLO " + job.key(), job.work()));
  }

  @Override
  public List<Predicted> predict(
      List<K> group, ProcessInputs inputs, Observables observables, List<double[][]> results) {
    NloTables tables = tables(group, results);
    double[][] rows = results.get(SAMPLING.scrambles());
    CollinearModel model = observables.model().collinear().orElseThrow();
    List<QuadraticForm> polarized = polarized(group, inputs, observables, tables);
    List<Predicted> predicted = new ArrayList<>();
    for (K point : group) {
      double q2 = q2(point, inputs);
      NloScale scale = nloScale(point, inputs, model);
      Scrambles unpolarized = unpolarized(rows[predicted.size()], scale.alphaS());
      if (!(unpolarized.mean() > 0 && Double.isFinite(unpolarized.mean()))) {
        UnpolarizedJob.requirePositive(
            unpolarized.mean(), "NLO cross section", inputs.opened().names(), point);
      }

      // This opens the fragmentation functions anew, since those of many variants do not fit the
      // heap.
      ToDoubleFunction<double[]> integrationError =
          parameters ->
              section(tables, point, scale, inputs::open)
                  .polarized(observables.helicityPdfs(parameters, q2))
                  .over(unpolarized)
                  .error();
      predicted.add(
          new Predicted(
              point,
              polarized.get(predicted.size()).times(1 / unpolarized.mean()),
              new double[] {unpolarized.mean()},
              integrationError));
    }
    return predicted;
  }

  private List<QuadraticForm> polarized(
      List<K> group, ProcessInputs inputs, Observables observables, NloTables tables) {
    CollinearModel model = observables.model().collinear().orElseThrow();
    List<String> fragmentationKeys =
        inputs.fragmentation().values().stream().map(Member::key).toList();
    Map<Hadron.Species, PartonSet> opened = new EnumMap<>(Hadron.Species.class);
    return observables.polarized(
        group,
        point -> List.of(point, nloScale(point, inputs, model), fragmentationKeys),
        point ->
            section(
                    tables,
                    point,
                    nloScale(point, inputs, model),
                    species -> opened.computeIfAbsent(species, inputs::open))
                .polarizedMatrix(model.partonsAt(q2(point, inputs))));
  }

  private NloScale nloScale(K point, ProcessInputs inputs, CollinearModel model) {
    double q2 = q2(point, inputs);
    return new NloScale(q2, model.alphaS(q2), true);
  }

  private NloTables tables(List<K> group, List<double[][]> results) {
    return new NloTables(NloTables.jobs(group, SAMPLING), results.subList(0, SAMPLING.scrambles()));
  }

  private NloCrossSection section(
      NloTables tables,
      K point,
      NloScale scale,
      Function<Hadron.Species, @Nullable PartonSet> fragmentation) {
    return tables.at(
        point,
        scale,
        fragmentation(point).map(fragmentation).map(set -> set.at(scale.q2())).orElse(null));
  }

  /** The unpolarized cross section from a row of {@link #laterJobs}. */
  private static Scrambles unpolarized(double[] row, double alphaS) {
    int count = SAMPLING.scrambles();
    return new Scrambles(
        Vectors.of(count, i -> alphaS * alphaS * (row[i] + alphaS * row[count + i])));
  }

  /** The square of the scale of the coupling, the PDFs and the fragmentation functions. */
  private double q2(K point, ProcessInputs inputs) {
    return point.q2(scale(inputs.settings().scales()));
  }
}
