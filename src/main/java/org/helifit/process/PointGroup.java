package org.helifit.process;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.helifit.numerics.Job;

/** Points of one process that are computed together, with one choice of the PDF and FFs. */
public record PointGroup<K extends Probe>(
    Process<K> process, List<K> points, ProcessInputs inputs) {

  /**
   * Sorts probes into their groups, each probe once.
   *
   * @param inputs gives the inputs of a group from the species whose FFs it needs, if any
   */
  public static List<PointGroup<?>> of(
      List<Probe> probes, Function<Optional<Hadron.Species>, ProcessInputs> inputs) {
    List<PointGroup<?>> groups = new ArrayList<>();
    Processes.among(probes).forEach(process -> groups.addAll(of(process, probes, inputs)));
    return groups;
  }

  private static <K extends Probe> List<PointGroup<K>> of(
      Process<K> process,
      List<Probe> probes,
      Function<Optional<Hadron.Species>, ProcessInputs> inputs) {
    return probes.stream()
        .filter(process.kinematics()::isInstance)
        .distinct()
        .map(process::own)
        .collect(
            Collectors.groupingBy(
                point -> List.of(process.fragmentation(point), process.groupKey(point)),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(
            points ->
                new PointGroup<>(
                    process, points, inputs.apply(process.fragmentation(points.get(0)))))
        .toList();
  }

  /** The same points with other inputs. */
  public PointGroup<K> with(ProcessInputs others) {
    return new PointGroup<>(process, points, others);
  }

  /** Equal for groups to which any one model gives equal predictions. */
  public Object key() {
    return List.of(points, inputs.setsKey(), process.dependence(inputs.settings()));
  }

  /** As {@link Process#check}. */
  public List<String> check() {
    return process.check(points, inputs);
  }

  public List<? extends Job> jobs() {
    return process.jobs(points, inputs);
  }

  /** As {@link Process#laterJobs}. */
  public List<? extends Job> laterJobs(List<double[][]> results) {
    return process.laterJobs(points, inputs, results);
  }

  /** The predictions, from the results of {@link #jobs} and then of {@link #laterJobs}. */
  public List<Predicted> predict(Observables observables, List<double[][]> results) {
    return process.predict(points, inputs, observables, results);
  }

  /**
   * The predictions, with the jobs done on the common fork-join pool.
   *
   * @param run gives the result of a job, and is called from several threads
   */
  public List<Predicted> predict(Observables observables, Function<Job, double[][]> run) {
    List<double[][]> results = new ArrayList<>(jobs().parallelStream().map(run).toList());
    results.addAll(laterJobs(List.copyOf(results)).parallelStream().map(run).toList());
    return predict(observables, results);
  }
}
