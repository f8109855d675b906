package org.helifit.format.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.helifit.error.Resources;
import org.jspecify.annotations.Nullable;

/**
 * Files that lie together, on disk, in an archive or in the jar. They are read on demand.
 *
 * @param place its name in messages
 * @param name its own name, for the ids of sets
 * @param files by their relative path, in the order of its UTF-16 code units
 */
public record Folder(String place, String name, SortedMap<String, Supplier<Content>> files) {

  /** Data files that come with the program: those of builtin-jets lie in data/jets. */
  public static Folder inJar(String place, List<String> names) {
    SortedMap<String, Supplier<Content>> files = new TreeMap<>();
    names.forEach(name -> files.put(name, () -> resource(place, name)));
    return new Folder(place, place, files);
  }

  /** The entries of a directory; a subfolder's name ends in a slash. Reads are recorded. */
  public static Folder onDisk(Path directory, Collection<Path> read) {
    SortedMap<String, Supplier<Content>> files = new TreeMap<>();
    try (Stream<Path> entries = Files.list(directory)) {
      for (Path path : entries.limit(Limits.FILES.most() + 1L).toList()) {
        boolean special = Files.exists(path) && !Files.isRegularFile(path);
        files.put(nameOf(path) + (special ? "/" : ""), () -> read(path, read));
      }
    } catch (IOException | UncheckedIOException e) {
      throw Content.unreadable(directory, e);
    }
    Limits.FILES.check(directory.toString(), files.size());
    return new Folder(directory.toString(), nameOf(directory), files);
  }

  /** A single file, with its companion if that lies beside it. */
  public static Folder around(Path path, String companion, Collection<Path> read) {
    SortedMap<String, Supplier<Content>> files = new TreeMap<>();
    if (Files.isRegularFile(path.resolveSibling(companion))) {
      files.put(companion, () -> read(path.resolveSibling(companion), read));
    }
    files.put(nameOf(path), () -> read(path, read));
    return new Folder(path.toString(), stem(nameOf(path)), files);
  }

  public static Folder unpacked(String place, String name, Map<String, Content> members) {
    SortedMap<String, Supplier<Content>> files = new TreeMap<>();
    members.forEach((path, content) -> files.put(path, () -> content));
    return new Folder(place, stem(name), files);
  }

  public static Content read(Path path, Collection<Path> read) {
    Content content = Content.read(path);
    read.add(path);
    return content;
  }

  public static String nameOf(Path path) {
    Path name = path.toAbsolutePath().normalize().getFileName();
    return name == null ? "" : DecodedText.tidy(name.toString());
  }

  /** The last part of a path, without its extension. */
  public static String stem(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    String stem = name.replaceFirst("(?i)(?<=.)(\\.tar)?\\.[a-z][a-z0-9]*$", "").strip();
    return stem.isEmpty() ? "data" : stem;
  }

  public static String extension(String path) {
    return path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** The path of the file that has this name, in any letter case, and lies beside another. */
  public @Nullable String beside(String path, String name) {
    String wanted = path.substring(0, path.lastIndexOf('/') + 1) + name;
    return files.containsKey(wanted)
        ? wanted
        : files.keySet().stream().filter(wanted::equalsIgnoreCase).findFirst().orElse(null);
  }

  public Content content(String path) {
    Supplier<Content> file = files.get(path);
    if (file == null) {
      throw new IllegalArgumentException(path + " is not in " + place);
    }
    return file.get();
  }

  private static Content resource(String place, String name) {
    String file = place.replace("builtin", "data").replace('-', '/') + "/" + name;
    return new Content(place + "/" + name, Resources.read(Folder.class, "/org/helifit/" + file));
  }
}
