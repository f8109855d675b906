package org.helifit.study.input;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.helifit.process.Hadron;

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

  Member fragmentation(Hadron.Species species, int variant) {
    List<Member> members = Objects.requireNonNull(fragmentations.get(species));
    return members.get(variant % members.size());
  }
}
