package org.helifit.study.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.helifit.collinear.BuiltinSets;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;
import org.helifit.format.lhapdf.LhapdfSet;
import org.helifit.process.Hadron;
import org.helifit.study.card.RunCard;

/** Opens and checks each PDF and FF once, however many studies use it. */
final class PartonLibrary {
  private static final String PROTON = "2212";

  /** The members that replicas draw from, which is one unless they draw at random. */
  record Choice(List<Member> members, List<String> warnings) {}

  private final Digests digests;
  private final Map<List<Object>, Choice> choices = new HashMap<>();

  PartonLibrary(Digests digests) {
    this.digests = digests;
  }

  Choice pdf(RunCard.CollinearBlock card) {
    return choice("pdf", card.pdf(), card, BuiltinSets::proton, List.of("211", "321", "h+"));
  }

  Choice fragmentation(RunCard.CollinearBlock card, Hadron.Species species) {
    String name = card.fragmentation().getOrDefault(species, RunCard.BUILTIN);
    return switch (species) {
      case PION ->
          choice(
              "pion", name, card, BuiltinSets::pion, List.of(PROTON, "321", "h+", "-211", "-321"));
      case KAON ->
          choice(
              "kaon", name, card, BuiltinSets::kaon, List.of(PROTON, "211", "h+", "-211", "-321"));
      case UNIDENTIFIED ->
          choice("hadron", name, card, BuiltinSets::hadron, List.of(PROTON, "h-", "-211", "-321"));
    };
  }

  private Choice choice(
      String key,
      String name,
      RunCard.CollinearBlock card,
      Supplier<PartonSet> builtin,
      List<String> wrongParticles) {
    if (name.equals(RunCard.BUILTIN)) {
      return new Choice(
          List.of(new Member(name + " " + key, List.of(), builtin.get().coverage(), builtin)),
          List.of());
    }
    return choices.computeIfAbsent(
        List.of(key, name, card.members(), card.member()),
        unused -> {
          try {
            LhapdfSet set = LhapdfSet.open(name);
            Choice choice = choose(set, card);
            return wrongParticles.contains(set.particle()) ? doubted(choice, key, set) : choice;
          } catch (InputException e) {
            throw new InputException("collinear." + key + ": " + e.getMessage(), e);
          }
        });
  }

  /** Not an error: some tools write a fixed Particle into every set. */
  private static Choice doubted(Choice choice, String key, LhapdfSet set) {
    List<String> warnings = new ArrayList<>(choice.warnings());
    warnings.add(
        "collinear."
            + key
            + " is "
            + set.name()
            + ", whose Particle is "
            + set.particle()
            + "; is it the right set?");
    return new Choice(choice.members(), warnings);
  }

  private Choice choose(LhapdfSet set, RunCard.CollinearBlock card) {
    if (card.members() == RunCard.Members.NUMBERED) {
      Member member = kept(set.member(card.member()), "member", set.files(card.member()));
      return new Choice(
          List.of(member),
          card.member() == 0 && !set.memberZeroIsMean()
              ? List.of(
                  "member 0 of "
                      + set.name()
                      + " is a single replica, not the mean; consider collinear.members = mean or random")
              : List.of());
    }
    if (!set.isMonteCarlo()) {
      return new Choice(
          List.of(kept(set.member(0), "member", set.files(0))),
          card.members() == RunCard.Members.RANDOM
              ? List.of(
                  set.name()
                      + " has no Monte Carlo replicas, so its member 0 serves all and its uncertainty is left out")
              : List.of());
    }
    if (card.members() == RunCard.Members.MEAN) {
      List<Path> files =
          set.replicaMembers().stream()
              .flatMap(member -> set.files(member).stream())
              .distinct()
              .toList();
      return new Choice(List.of(kept(set.mean(), "mean", files)), List.of());
    }
    return new Choice(
        set.replicaMembers().parallelStream().map(member -> reread(set, member)).toList(),
        List.of());
  }

  private Member kept(PartonSet set, String kind, List<Path> files) {
    return new Member(key(kind, files), files, set.coverage(), () -> set);
  }

  /** Reading it once now finds a damaged file before the work starts. */
  private Member reread(LhapdfSet set, int member) {
    List<Path> files = set.files(member);
    return new Member(
        key("member", files), files, set.member(member).coverage(), () -> set.member(member));
  }

  private String key(String kind, List<Path> files) {
    return kind + " " + Digests.of(String.join(" ", files.stream().map(digests::of).toList()));
  }
}
