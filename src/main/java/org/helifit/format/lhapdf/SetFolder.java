package org.helifit.format.lhapdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.helifit.error.InputException;
import org.helifit.error.Suggestions;
import org.helifit.format.table.Content;
import org.helifit.format.table.DecodedText;

/** Where a set's files are, and what they are called. */
record SetFolder(Path folder, String name) {
  private static final String INFO = ".info";

  /** A folder that holds a set, or else a set of that name on LHAPDF's search path. */
  static SetFolder find(String nameOrFolder, Map<String, String> environment) {
    try {
      Path given = Path.of(nameOrFolder);
      boolean isName = given.getNameCount() == 1 && !given.isAbsolute();
      if (!isName || !infoNames(given).isEmpty()) {
        return in(given);
      }
      return search(nameOrFolder, environment);
    } catch (InvalidPathException e) {
      throw new InputException(
          DecodedText.quote(e.getInput()) + " is not a valid path for an LHAPDF set", e);
    }
  }

  Path info() {
    return folder.resolve(name + INFO);
  }

  Path member(int member) {
    return folder.resolve(String.format(Locale.ROOT, "%s_%04d.dat", name, member));
  }

  /** The members that have a file, rising. */
  List<Integer> members() {
    Pattern pattern = Pattern.compile(Pattern.quote(name) + "_([0-9]{4}|[1-9][0-9]{4,7})\\.dat");
    return list(folder).stream()
        .map(pattern::matcher)
        .filter(match -> match.matches())
        .map(match -> Integer.valueOf(match.group(1)))
        .sorted()
        .toList();
  }

  private static SetFolder search(String name, Map<String, String> environment) {
    String variable =
        environment.getOrDefault("LHAPDF_DATA_PATH", "").isEmpty() ? "LHAPATH" : "LHAPDF_DATA_PATH";
    String searchPath = environment.getOrDefault(variable, "");
    String missing = "LHAPDF set '" + name + "' not found";
    if (searchPath.isEmpty()) {
      throw new InputException(
          missing + "; give its folder, or set LHAPDF_DATA_PATH to the folder that holds it");
    }
    List<Path> roots =
        Stream.of(searchPath.split(":")).filter(root -> !root.isEmpty()).map(Path::of).toList();
    for (Path root : roots) {
      if (!infoNames(root.resolve(name)).isEmpty()) {
        return in(root.resolve(name));
      }
    }
    List<String> known = new ArrayList<>();
    for (Path root : roots) {
      list(root).stream().filter(set -> hasInfo(root, set)).forEach(known::add);
    }
    throw new InputException(
        missing + " in " + variable + " = " + searchPath + Suggestions.nearest(name, known));
  }

  /** A folder that was renamed still holds one .info file, which names the set. */
  private static SetFolder in(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          folder + ": no such folder; an LHAPDF set is an unpacked folder with NAME.info in it");
    }
    List<String> names = infoNames(folder);
    String own = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    if (names.contains(own)) {
      return new SetFolder(folder, own);
    }
    if (names.size() != 1) {
      throw new InputException(
          folder + ": " + own + INFO + " is missing; give the folder of one LHAPDF set");
    }
    return new SetFolder(folder, names.get(0));
  }

  private static boolean hasInfo(Path root, String set) {
    return Files.isRegularFile(root.resolve(set).resolve(set + INFO));
  }

  private static List<String> infoNames(Path folder) {
    return list(folder).stream()
        .filter(file -> file.endsWith(INFO) && !file.startsWith("."))
        .map(file -> file.substring(0, file.length() - INFO.length()))
        .toList();
  }

  private static List<String> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> String.valueOf(file.getFileName())).toList();
    } catch (IOException | UncheckedIOException e) {
      throw Content.unreadable(folder, e);
    }
  }
}
