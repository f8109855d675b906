package org.helifit.study.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.helifit.collinear.BuiltinSets;
import org.helifit.collinear.Order;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;
import org.helifit.format.lhapdf.LhapdfSet;
import org.helifit.process.Hadron;
import org.helifit.process.Member;
import org.helifit.study.card.CollinearBlock;
import org.helifit.study.card.RunCard;

/** Opens and checks each PDF and FF once, however many studies use it. */
final class PartonLibrary {

  /** The members that replicas draw from, which is one unless they draw at random. */
  record Choice(List<Member> members, List<String> warnings) {}

  private final Digests digests;
  private final Map<List<Object>, Choice> choices = new HashMap<>();

  PartonLibrary(Digests digests) {
    this.digests = digests;
  }

  Choice pdf(CollinearBlock card, Order order) {
    return choice(SetRole.PDF, card.pdf(), card, order, () -> BuiltinSets.proton(order));
  }

  Choice fragmentation(CollinearBlock card, Hadron.Species species, Order order) {
    String name = card.fragmentation().getOrDefault(species, RunCard.BUILTIN);
    return switch (species) {
      case PION -> choice(SetRole.PION, name, card, order, BuiltinSets::pion);
      case KAON -> choice(SetRole.KAON, name, card, order, BuiltinSets::kaon);
      case UNIDENTIFIED -> choice(SetRole.HADRON, name, card, order, BuiltinSets::hadron);
    };
  }

  private Choice choice(
      SetRole role, String name, CollinearBlock card, Order order, Supplier<PartonSet> builtin) {
    String key = role.name().toLowerCase(Locale.ROOT);
    boolean insisted = card.insist().contains(key);
    if (name.equals(RunCard.BUILTIN)) {
      PartonSet set = builtin.get();
      return new Choice(
          List.of(new Member(set.name(), List.of(), set.coverage(), builtin)), List.of());
    }
    return choices.computeIfAbsent(
        List.of(key, name, card.members(), card.member(), insisted, order),
        unused -> {
          try {
            LhapdfSet set = LhapdfSet.open(name);
            Choice choice = choose(set, card);
            List<String> warnings = new ArrayList<>(choice.warnings());
            warnings.addAll(
                role.check(
                    set,
                    choice.members().get(0).set().get(),
                    "collinear.insist = [" + key + "]",
                    insisted));
            warnings.addAll(SetRole.otherOrder(set, order));
            if (card.members() != CollinearBlock.Members.NUMBERED && set.isMonteCarlo()) {
              warnings.addAll(SetRole.missingReplicas(set));
            }
            return new Choice(choice.members(), warnings);
          } catch (InputException e) {
            throw new InputException("collinear." + key + ": " + e.getMessage(), e);
          }
        });
  }

  private Choice choose(LhapdfSet set, CollinearBlock card) {
    if (card.members() == CollinearBlock.Members.NUMBERED) {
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
          card.members() == CollinearBlock.Members.RANDOM
              ? List.of(
                  set.name()
                      + " has no Monte Carlo replicas, so its member 0 serves all and its uncertainty is left out")
              : List.of());
    }
    if (card.members() == CollinearBlock.Members.MEAN) {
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
