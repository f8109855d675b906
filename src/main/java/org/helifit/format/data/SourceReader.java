package org.helifit.format.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.helifit.format.data.commondata.Commondata;
import org.helifit.format.data.hep.HepFiles;
import org.helifit.format.data.plain.Catalogue;
import org.helifit.format.data.plain.PlainFiles;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Declined;
import org.helifit.format.data.source.Findings;
import org.helifit.format.hepdata.HepData;
import org.helifit.format.table.Archive;
import org.helifit.format.table.Content;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Folder;
import org.helifit.format.table.Workbook;
import org.helifit.measurement.DataSet;

/** Walks the files of one source, and gives each to the reader that its content calls for. */
final class SourceReader {
  private static final String SUBMISSION = "submission.yaml";
  private static final Set<String> TABLE_EXTENSIONS =
      Set.of("csv", "tsv", "tab", "txt", "dat", "xlsx", "xlsm", "yaml", "yml", "json");

  private final DataSource source;
  private final Findings findings;
  private final Collection<Path> filesRead;
  private final PlainFiles plain;
  private final HepFiles hepData;

  SourceReader(DataSource source, Findings findings, Collection<Path> filesRead) {
    this.source = source;
    this.findings = findings;
    this.filesRead = filesRead;
    this.plain = new PlainFiles(source, findings);
    this.hepData = new HepFiles(source, findings);
  }

  List<DataSet> read() {
    Path path = source.path;
    if (path == null) {
      readFolder(Folder.inJar(source.toString(), List.of("points.csv", Catalogue.FILE)));
    } else if (Files.isDirectory(path)) {
      readFolder(Folder.onDisk(path, filesRead));
    } else if (isListing(Folder.nameOf(path)) && Files.exists(path)) {
      readFile(Folder.onDisk(path.resolveSibling(""), filesRead), Folder.nameOf(path), true);
    } else {
      readFile(Folder.around(path, Catalogue.FILE, filesRead), Folder.nameOf(path), true);
    }
    return findings.conclude();
  }

  /** Whether a file of this name lists others beside it. */
  private static boolean isListing(String name) {
    return name.equalsIgnoreCase(SUBMISSION) || name.equalsIgnoreCase(Commondata.METADATA);
  }

  /**
   * Reads the sets of commondata, and returns the other files: raw data in a set would repeat it.
   */
  private List<String> readCommondata(Folder folder) {
    List<String> rest = new ArrayList<>(folder.files().keySet());
    for (String path : folder.files().keySet()) {
      Folder home = folder;
      String file = path;
      if (path.endsWith("/")
          && Files.isRegularFile(Path.of(folder.place(), path, Commondata.METADATA))) {
        home = Folder.onDisk(Path.of(folder.place(), path), filesRead);
        file = Commondata.METADATA;
      }
      if (("/" + file).endsWith("/" + Commondata.METADATA) && rest.contains(path)) {
        DecodedText text = DecodedText.decode(home.content(file), source.encoding);
        if (Commondata.claims(text)) {
          new Commondata(source, findings, home, file).read(text);
          String inside = path.substring(0, path.lastIndexOf('/') + 1);
          rest.removeIf(other -> other.startsWith(inside));
        }
      }
    }
    return rest;
  }

  private void readFolder(Folder folder) {
    List<String> others = new ArrayList<>();
    List<String> catalogues = new ArrayList<>();
    for (String path : readCommondata(folder)) {
      if (path.equals(folder.beside(path, SUBMISSION))) {
        readFile(folder, path, false);
      } else {
        others.add(path);
      }
    }
    for (String path : others) {
      String name = path.substring(path.lastIndexOf('/', path.length() - 2) + 1);
      boolean hidden = name.startsWith(".") || name.startsWith("~$") || path.startsWith("__MACOSX");
      if (hidden || findings.listed.contains(path)) {
        continue;
      }
      String place = folder.place() + "/" + path;
      if (name.endsWith("/")) {
        findings.decline(place, "a folder within a folder must be listed by itself");
      } else if (folder.beside(path, SUBMISSION) != null) {
        findings.decline(place, "not a table of " + SUBMISSION);
      } else if (!TABLE_EXTENSIONS.contains(Folder.extension(name))) {
        findings.decline(place, "its extension is not that of a table");
      } else if (name.equalsIgnoreCase(Catalogue.FILE)) {
        catalogues.add(path);
      } else {
        readFile(folder, path, false);
      }
    }
    // A catalogue that no table asked for may be a table itself.
    catalogues.stream()
        .filter(path -> !findings.listed.contains(path))
        .forEach(path -> readFile(folder, path, false));
  }

  /** A file that the user named may be an archive; within a folder only a workbook may. */
  private void readFile(Folder folder, String path, boolean named) {
    Content content = folder.content(path);
    try {
      if (!Archive.isArchive(content)) {
        readText(DecodedText.decode(content, source.encoding), folder, path);
        return;
      }
      Map<String, Content> members = Archive.unpack(content, path.replaceFirst("(?i)\\.gz$", ""));
      if (Workbook.isWorkbook(members)) {
        plain.readWorkbook(content, Workbook.sheets(content, members), folder, path);
      } else if (members.containsKey("content.xml")) {
        findings.decline(content.file(), "an OpenDocument file; save it as .xlsx or CSV");
      } else if (named) {
        readFolder(Folder.unpacked(content.file(), path, members));
      } else {
        findings.decline(content.file(), "an archive within a folder must be listed by itself");
      }
    } catch (Declined e) {
      findings.declined.add(e);
    }
  }

  private void readText(DecodedText text, Folder folder, String path) throws Declined {

    if (text.content().isBlank()) {
      throw new Declined(text.file(), "the file is empty");
    }
    if (HepData.claims(text) && Commondata.claims(text)) {
      new Commondata(source, findings, folder, path).read(text);
    } else if (HepData.claims(text)) {
      hepData.read(text, folder, path);
    } else {
      plain.readText(text, folder, path);
    }
  }
}
