package org.helifit.study.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helifit.process.Hadron;
import org.helifit.process.Member;
import org.helifit.process.PointGroup;
import org.helifit.process.Probe;
import org.helifit.process.ProcessInputs;
import org.helifit.process.Processes;
import org.helifit.study.card.PredictionCard;

/**
 * The choices of PDF and FF members that replicas draw from. Variant v takes the v-th replica of
 * every set, which keeps the correlations between sets that were fitted together; a shorter set
 * starts over.
 */
public record Variants(List<Member> pdfs, Map<Hadron.Species, List<Member>> fragmentations) {

  public int count() {
    return Math.max(
        pdfs.size(), fragmentations.values().stream().mapToInt(List::size).max().orElse(1));
  }

  public Member pdf(int variant) {
    return pdfs.get(variant % pdfs.size());
  }

  /** For each variant, these probes in their groups. */
  List<List<PointGroup<?>>> groups(List<Probe> probes, PredictionCard card) {
    List<PointGroup<?>> first = PointGroup.of(probes, species -> inputs(species, 0, card));
    return IntStream.range(0, count())
        .mapToObj(
            variant ->
                first.stream()
                    .<PointGroup<?>>map(
                        group ->
                            group.with(
                                inputs(
                                    Processes.fragmentation(group.points().get(0)), variant, card)))
                    .toList())
        .toList();
  }

  private ProcessInputs inputs(Optional<Hadron.Species> species, int variant, PredictionCard card) {
    return new ProcessInputs(
        pdf(variant),
        species.map(one -> Map.of(one, fragmentation(one, variant))).orElse(Map.of()),
        card.collinear().charm(),
        card.processes());
  }

  private Member fragmentation(Hadron.Species species, int variant) {
    List<Member> members = Objects.requireNonNull(fragmentations.get(species));
    return members.get(variant % members.size());
  }

  /** The files of all members. */
  List<Path> files() {
    return Stream.concat(Stream.of(pdfs), fragmentations.values().stream())
        .flatMap(List::stream)
        .flatMap(member -> member.files().stream())
        .toList();
  }
}
