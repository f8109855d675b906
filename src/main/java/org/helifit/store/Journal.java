package org.helifit.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helifit.study.card.StudyPlan;

/**
 * The list of files that helifit wrote outside its store. Only these are replaced without a look at
 * their contents, and starting afresh removes no others.
 */
final class Journal {
  /** Ends each entry, so that one cut short by a crash names nothing. */
  private static final String END = "\t.";

  private static final String COPY_KEY = "written";

  private final Layout layout;
  private final Set<String> entries = new TreeSet<>();
  private final boolean incomplete;

  /** Reads the list from both its copies, and adds what they must have held if both are damaged. */
  Journal(Layout layout) throws IOException {
    this.layout = layout;
    String text =
        Files.exists(layout.journal())
            ? new String(Files.readAllBytes(layout.journal()), StandardCharsets.UTF_8)
            : "";
    read(text);
    Optional<byte[]> copy = Sealed.read(layout.journalCopy(), COPY_KEY);
    copy.ifPresent(bytes -> read(new String(bytes, StandardCharsets.UTF_8)));
    boolean lacking =
        entries.addAll(implied().stream().filter(Files::exists).map(this::entry).toList());
    incomplete = copy.isEmpty() && (lacking || !text.isEmpty() && !text.endsWith(END));
    // Once a file is gone, its name is free for the user.
    entries.removeIf(
        entry -> !Files.exists(layout.root().resolve(entry), LinkOption.NOFOLLOW_LINKS));
  }

  /** Whether entries have been lost, so that a file of helifit's may be missing from the list. */
  boolean isIncomplete() {
    return incomplete;
  }

  private void read(String text) {
    text.lines()
        .filter(line -> line.endsWith(END) && line.matches("[ -~]+\t."))
        .forEach(line -> entries.add(line.substring(0, line.length() - END.length())));
  }

  /** The files that every run writes as it begins, and every study as it ends. */
  private List<Path> implied() throws IOException {
    List<Path> files = new ArrayList<>();
    if (Files.exists(layout.manifests().get(0)) || Files.exists(layout.fit(StudyPlan.BASE))) {
      files.addAll(
          List.of(layout.manifests().get(1), layout.root().resolve(Layout.CARD), layout.status()));
    }
    for (Path fit : list(layout.fits())) {
      if (Layout.holdsResult(fit)) {
        Stream.of(Layout.CARD, Layout.REPLICAS, Layout.SUMMARY)
            .map(layout.folderOfFit(fit)::resolve)
            .forEach(files::add);
      }
    }
    return files;
  }

  private String entry(Path file) {
    return layout.root().relativize(file).toString();
  }

  /** Writes both copies anew, the same whether or not the status has had its first turn. */
  synchronized void save(BiConsumer<Path, Disk.Contents> writer) {
    entries.add(entry(layout.status()));
    byte[] text =
        entries.stream()
            .map(entry -> "\n" + entry + END)
            .collect(Collectors.joining())
            .getBytes(StandardCharsets.UTF_8);
    writer.accept(layout.journalCopy(), Sealed.contents(COPY_KEY, text));
    writer.accept(layout.journal(), out -> out.write(text));
  }

  /** To be called just before the file gets its name. */
  synchronized void note(Path file) throws IOException {
    if (!lists(file)) {
      String entry = entry(file);
      Files.writeString(
          layout.journal(),
          "\n" + entry + END,
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
      entries.add(entry);
    }
  }

  synchronized boolean lists(Path file) {
    return entries.contains(entry(file));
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
        entries.remove(entry(file));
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
    files.addAll(List.of(layout.journal(), layout.journalCopy()));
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
