package org.helifit.study.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helifit.collinear.Charm;
import org.helifit.error.InputException;
import org.helifit.model.Job;
import org.helifit.process.CollinearInputs;
import org.helifit.process.Denominator;
import org.helifit.process.Denominators;
import org.helifit.process.Hadron;
import org.helifit.process.Probe;
import org.helifit.process.Tagging;
import org.jspecify.annotations.Nullable;

/**
 * The denominators of probes that tag one species of hadron, or none, or of jets at one energy,
 * with one choice of members.
 *
 * @param key equal for equal work, in any run
 */
public record DenominatorJob(
    String key, List<Probe> probes, Member pdf, @Nullable Member fragmentation, Charm charm)
    implements Job {

  /**
   * The jobs of these probes for each variant; those for the different FFs can run side by side.
   */
  public static List<List<DenominatorJob>> of(List<Probe> probes, Variants variants, Charm charm) {
    Function<Probe, Object> kindOf =
        probe -> probe.jet() == null ? species(probe) : probe.jet().energy();
    Map<Object, List<Probe>> groups =
        probes.stream()
            .distinct()
            .collect(Collectors.groupingBy(kindOf, LinkedHashMap::new, Collectors.toList()));
    List<List<DenominatorJob>> jobs =
        Stream.<List<DenominatorJob>>generate(ArrayList::new).limit(variants.count()).toList();
    groups.forEach(
        (kind, group) -> {
          Optional<Hadron.Species> species = species(group.get(0));
          String kinematics = Digests.of(charm + " " + group);
          for (int variant = 0; variant < jobs.size(); variant++) {
            Member pdf = variants.pdf(variant);
            Member ff = species.isPresent() ? variants.fragmentation(species.get(), variant) : null;
            String key = kinematics + " " + pdf.key() + (ff == null ? "" : " " + ff.key());
            jobs.get(variant).add(new DenominatorJob(key, group, pdf, ff, charm));
          }
        });
    return jobs;
  }

  static Optional<Hadron.Species> species(Probe probe) {
    return Optional.ofNullable(probe.tagging()).map(Tagging::hadron).map(Hadron::species);
  }

  @Override
  public String description() {
    return "denominators";
  }

  @Override
  public double[][] compute() {
    return Denominators.compute(probes, inputs()).stream()
        .map(Denominator::row)
        .toArray(double[][]::new);
  }

  /** Refuses probes that the sets cannot serve, and warns of extrapolation. */
  List<String> check() {
    if (charm == Charm.MASSIVE) {
      try {
        pdf.set().get().charmMass();
      } catch (InputException e) {
        throw new InputException(
            "collinear.charm = massive needs the PDF's charm mass: " + e.getMessage(), e);
      }
    }
    return Denominators.coverageWarnings(probes, inputs());
  }

  private CollinearInputs inputs() {
    return new CollinearInputs(
        pdf.set().get(),
        fragmentation == null
            ? Map.of()
            : Map.of(species(probes.get(0)).orElseThrow(), fragmentation.set().get()),
        charm);
  }
}
