package org.helifit.store;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.helifit.study.card.RunCard;
import org.helifit.study.card.Settings;
import org.helifit.study.input.StudyInputs;

/**
 * A study's inputs held against those that it was stored with. Inputs are the same if their bytes
 * are, wherever they lie; but each must play the same part as before.
 */
final class InputMatch {
  private static final List<String> SOURCES = List.of("data.sets", "forecast.candidates");
  private static final List<String> PARTON_SETS =
      List.of("collinear.pdf", "collinear.pion", "collinear.kaon", "collinear.hadron", "dglap.set");
  private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"");
  private static final Pattern SET_FILE = Pattern.compile(".*(\\.info|_\\d{4,}\\.dat)");

  /** A file or folder that a setting names, and the one that it named before. */
  private record Move(Path to, Path from, boolean partonSet) {
    boolean covers(Path file) {
      return partonSet ? to.equals(file.getParent()) && isSetFile(file) : file.startsWith(to);
    }
  }

  private final Map<String, String> storedInputs;
  private final List<Move> moves = new ArrayList<>();
  private final Set<String> alike = new HashSet<>();
  private final Map<String, String> formerPoints = new HashMap<>();
  private final Map<String, String> matched = new HashMap<>();
  private final List<String> changes = new ArrayList<>();
  private boolean newFiles;

  InputMatch(Manifest stored, StudyInputs study) {
    storedInputs = stored.inputs();
    Manifest.Study before = stored.study(study.name());
    Settings now = study.card().settings();
    SOURCES.forEach(key -> pairSources(key, before.setting(key), now.get(key)));
    // A variation of the theory may name such a set too.
    for (String key :
        now.values().keySet().stream()
            .filter(one -> PARTON_SETS.stream().anyMatch(one::endsWith))
            .toList()) {
      Optional<Path> from = folder(before.setting(key), storedInputs.keySet());
      Optional<Path> to = folder(now.get(key), study.hashes().keySet());
      if (from.isPresent() && to.isPresent()) {
        alike.add(key);
        moves.add(new Move(to.get(), from.get(), true));
      }
    }
    Map<String, String> points = new TreeMap<>(study.hashes());
    points.keySet().removeIf(input -> !input.startsWith(StudyInputs.POINTS));
    study
        .hashes()
        .forEach(
            (input, digest) -> {
              if (!points.containsKey(input)) {
                match(input, digest);
              }
            });
    boolean sameBytes = changes.isEmpty();
    points.forEach((input, digest) -> matchPoints(input, digest, sameBytes));
  }

  /** Whether this setting differs at most in places, so that the inputs decide. */
  boolean decides(String key) {
    return alike.contains(key);
  }

  /** The digests of the study's inputs, by their stored names. */
  Map<String, String> matched() {
    return matched;
  }

  List<String> changes() {
    return changes;
  }

  private void pairSources(String key, String before, String now) {
    if (withoutPaths(before).equals(withoutPaths(now))) {
      alike.add(key);
      formerPoints.put(StudyInputs.POINTS + now, StudyInputs.POINTS + before);
      Iterator<Path> from = paths(before).iterator();
      paths(now).forEach(to -> moves.add(new Move(to, from.next(), false)));
    }
  }

  private static String withoutPaths(String value) {
    return QUOTED.matcher(value).replaceAll(text -> path(text.group()).isPresent() ? "\0" : "$0");
  }

  private static List<Path> paths(String value) {
    return QUOTED.matcher(value).results().flatMap(text -> path(text.group()).stream()).toList();
  }

  private static Optional<Path> path(String spelt) {
    try {
      return Optional.of(Path.of(Settings.unspell(spelt))).filter(Path::isAbsolute);
    } catch (InvalidPathException otherText) {
      return Optional.empty();
    }
  }

  /** A set that was given by its name lies where its files were found. */
  private static Optional<Path> folder(String value, Set<String> inputs) {
    String name = Settings.unspell(value);
    if (name.equals(RunCard.BUILTIN) || path(value).isPresent()) {
      return path(value);
    }
    return inputs.stream()
        .filter(input -> input.endsWith(".info"))
        .flatMap(input -> Stream.ofNullable(Path.of(input).getParent()))
        .filter(folder -> Layout.name(folder).equals(name))
        .findFirst();
  }

  private static boolean isSetFile(Path file) {
    return SET_FILE.matcher(Layout.name(file)).matches();
  }

  /**
   * Points may differ although each file is as it was, and the message must not blame a file then.
   */
  private void matchPoints(String input, String digest, boolean sameBytes) {
    String former = formerPoints.getOrDefault(input, input);
    if (!sameBytes
        || !storedInputs.containsKey(former)
        || digest.equals(storedInputs.get(former))) {
      compare(input, former, digest);
    } else if (newFiles || hasLostFiles()) {
      changes.add(input + " have changed, since they now come from other files");
    } else {
      changes.add(
          "no file has changed, but this helifit reads "
              + input
              + " differently from the one that stored the run ('helifit data' shows how, and the stored results still open)");
    }
  }

  /** Whether a file that was read from a source of data is no longer read. */
  private boolean hasLostFiles() {
    return storedInputs.keySet().stream()
        .filter(name -> !name.startsWith(StudyInputs.POINTS) && !matched.containsKey(name))
        .anyMatch(
            name ->
                moves.stream()
                    .anyMatch(move -> !move.partonSet() && Path.of(name).startsWith(move.from())));
  }

  private void match(String input, String digest) {
    Path file = Path.of(input);
    List<Move> covering = moves.stream().filter(move -> move.covers(file)).toList();
    for (Move move : covering) {
      String former = move.from().resolve(move.to().relativize(file)).toString();
      // Whether a new file in a folder of data matters, the digest of its points tells.
      if (move.partonSet() || storedInputs.containsKey(former)) {
        compare(input, former, digest);
      } else {
        newFiles = true;
      }
    }
    if (covering.isEmpty()) {
      compare(
          input,
          storedInputs.containsKey(input) ? input : withDigest(digest).orElse(input),
          digest);
    }
  }

  private Optional<String> withDigest(String digest) {
    return storedInputs.keySet().stream()
        .filter(name -> digest.equals(storedInputs.get(name)))
        .findFirst();
  }

  private void compare(String input, String former, String digest) {
    if (digest.equals(storedInputs.get(former))) {
      matched.put(former, digest);
    } else if (!storedInputs.containsKey(former)) {
      changes.add(input + " was not among its inputs");
    } else {
      changes.add(
          "the content of %s has changed%s"
              .formatted(input, former.equals(input) ? "" : " from that of " + former));
    }
  }
}
