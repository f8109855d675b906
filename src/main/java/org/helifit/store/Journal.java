package org.helifit.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The list of files that helifit wrote outside its store; starting afresh removes no others. */
final class Journal {
  /** Ends each entry, so that one cut short by a crash names nothing. */
  private static final String END = "\t.";

  private final Layout layout;
  private final Set<String> entries = new LinkedHashSet<>();

  Journal(Layout layout) throws IOException {
    this.layout = layout;
    if (Files.exists(layout.journal())) {
      new String(Files.readAllBytes(layout.journal()), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.endsWith(END) && line.matches("[ -~]+\t."))
          .forEach(line -> entries.add(line.substring(0, line.length() - END.length())));
    }
  }

  /** To be called before the file is written. */
  synchronized void note(Path file) throws IOException {
    if (!file.startsWith(layout.store()) && !lists(file)) {
      String entry = layout.root().relativize(file).toString();
      Files.writeString(
          layout.journal(),
          "\n" + entry + END,
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
      entries.add(entry);
    }
  }

  synchronized boolean lists(Path file) {
    return entries.contains(layout.root().relativize(file).toString());
  }

  /** The listed files that exist, and really lie within the run directory. */
  synchronized List<Path> files() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String entry : entries) {
      Path file = layout.root().resolve(entry);
      if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          && file.toRealPath().startsWith(layout.root().toRealPath())) {
        files.add(file);
      }
    }
    return files;
  }

  /** Removes the results of these studies, so that none can be taken for a present one. */
  synchronized void removeResults(Set<String> studies) throws IOException {
    Set<Path> folders = studies.stream().map(layout::folder).collect(Collectors.toSet());
    for (Path file : studies.isEmpty() ? List.<Path>of() : files()) {
      if (folders.contains(file.getParent())
          && !layout.manifests().contains(file)
          && !Layout.name(file).equals(Layout.CARD)) {
        Files.delete(file);
      }
    }
    for (String study : studies) {
      Files.deleteIfExists(layout.result(study));
    }
  }

  /** Removes what helifit wrote. The manifest goes last, so a crash in between mixes nothing. */
  synchronized void removeAll() throws IOException {
    List<Path> files = new ArrayList<>(files());
    for (Path fit : list(layout.fits())) {
      list(fit).stream()
          .filter(file -> Layout.name(file).matches("(result|index|(replicas|closure)-\\d+)\\.bin"))
          .forEach(files::add);
    }
    files.add(layout.failedStudies());
    files.removeAll(layout.manifests());
    files.addAll(layout.manifests());
    files.add(layout.journal());
    for (Path file : files) {
      Files.deleteIfExists(file);
      Path folder = file.getParent();
      while (folder != null
          && !folder.equals(layout.root())
          && !Files.isSymbolicLink(folder)
          && Layout.isEmptyFolder(folder)) {
        Files.delete(folder);
        folder = folder.getParent();
      }
    }
    entries.clear();
  }

  /** What is in a folder, which may be a link or missing. */
  static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.sorted().toList();
    }
  }
}
