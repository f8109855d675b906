package org.helifit.process;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.helifit.collinear.Charm;
import org.helifit.collinear.PartonSet;

/**
 * All that a process needs for a group of points, apart from the helicity PDFs.
 *
 * @param pdf the unpolarized PDF of the proton
 * @param fragmentation the FF of the positive hadron, for each species that the group needs
 */
public record ProcessInputs(
    Member pdf, Map<Hadron.Species, Member> fragmentation, Charm charm, ProcessSettings settings) {

  /** Equal for unpolarized sets of equal content that are used at the same order, in any run. */
  public String setsKey() {
    return charm
        + " "
        + settings.order()
        + " "
        + pdf.key()
        + " "
        + new TreeMap<>(fragmentation).values().stream().map(Member::key).toList();
  }

  /** Opens the fragmentation functions of a species that the group needs. */
  PartonSet open(Hadron.Species species) {
    return Objects.requireNonNull(fragmentation.get(species)).set().get();
  }

  /** Opens the sets, which may read their files. */
  CollinearInputs opened() {
    Map<Hadron.Species, PartonSet> sets = new EnumMap<>(Hadron.Species.class);
    fragmentation.forEach((species, member) -> sets.put(species, member.set().get()));
    return new CollinearInputs(pdf.set().get(), sets, charm);
  }
}
