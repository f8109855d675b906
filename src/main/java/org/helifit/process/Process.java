package org.helifit.process;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.helifit.numerics.Job;
import org.helifit.process.reading.Reading;

/**
 * One kind of measurement. It owns all that depends on the kind: how its points are written, cut,
 * drawn and predicted. The rest of helifit loops over {@link Processes#ALL}.
 *
 * @param <K> the record of its kinematics
 */
public interface Process<K extends Probe> {
  /** The name of its group of data, in the output and in the store. */
  String label();

  Class<K> kinematics();

  /** The columns of helifit's own table format that hold a point's kinematics. */
  List<Column<K>> columns();

  /** How its points are found in tables, and read. */
  Reading reading();

  /** How the report shows its points. */
  Presentation<K> presentation();

  /** The same for a study with these recorded settings, where they choose how it is computed. */
  default Presentation<K> presentation(Map<String, String> settings) {
    return presentation();
  }

  /** Named parts of its data whose chi2 is also quoted apart. */
  default Map<String, Predicate<K>> subgroups() {
    return Map.of();
  }

  /** Whether it reads the partons up to x = 1, so that small-x evolution cannot predict it. */
  boolean needsAllX();

  /**
   * Whether a joined model predicts its points below the handover with small-x evolution, at least
   * in part.
   */
  default boolean readsSmallX() {
    return !needsAllX();
  }

  /** Why the cuts drop a point, as in "cut at pT <= 8"; empty if they keep it. */
  Optional<String> cut(K point, KinematicCuts cuts);

  /** The key of the card that keeps its points away from low scales, for messages. */
  String scaleCutKey();

  /**
   * Refuses a point that passes the cuts, but lacks something that its prediction needs.
   *
   * @throws org.helifit.error.InputException which says what is lacking
   */
  default void requirePredictable(K point) {}

  /**
   * Relative errors of the theory that a point shares with others in the covariance, by name.
   *
   * @throws org.helifit.error.InputException if the card has no setting for this point
   */
  default Map<String, Double> sharedErrors(K point, ProcessSettings settings) {
    return Map.of();
  }

  /** What it keeps at a lower order in a fit at NNLO, if anything, as a sentence. */
  default Optional<String> belowNnlo() {
    return Optional.empty();
  }

  /** The uncertainties that it brings as parameters of the fit. Those of one name are one. */
  default List<Nuisance> nuisances(ProcessSettings settings, NuclearModel nuclei) {
    return List.of();
  }

  /** The hadrons whose fragmentation functions a point needs, if it needs any. */
  default Optional<Hadron.Species> fragmentation(K point) {
    return Optional.empty();
  }

  /**
   * Points with equal keys and the same fragmentation functions form a group, which shares its
   * jobs. Different groups are computed side by side.
   */
  default Object groupKey(K point) {
    return "";
  }

  /** The part of the settings that its predictions depend on. Studies share equal predictions. */
  default Object dependence(ProcessSettings settings) {
    return settings;
  }

  /**
   * Before any long work, refuses a group that the unpolarized sets cannot serve.
   *
   * @return a warning for each set that would be extrapolated
   */
  default List<String> check(List<K> group, ProcessInputs inputs) {
    return List.of();
  }

  /** The costly work on a group that needs no helicity PDFs. The engine runs and caches it. */
  default List<? extends Job> jobs(List<K> group, ProcessInputs inputs) {
    return List.of();
  }

  /** Further such work, which needs the results of {@link #jobs}. */
  default List<? extends Job> laterJobs(
      List<K> group, ProcessInputs inputs, List<double[][]> results) {
    return List.of();
  }

  /**
   * A prediction for each point of a group, in all parameters of the model.
   *
   * @param results those of {@link #jobs} and then of {@link #laterJobs}, in their order
   */
  List<Predicted> predict(
      List<K> group, ProcessInputs inputs, Observables observables, List<double[][]> results);

  /** A probe of this process as its own record. */
  default K own(Probe probe) {
    return kinematics().cast(probe);
  }
}
