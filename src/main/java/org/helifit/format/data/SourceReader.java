package org.helifit.format.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.helifit.error.InputException;
import org.helifit.format.hepdata.HepData;
import org.helifit.format.hepdata.HepTable;
import org.helifit.format.table.Archive;
import org.helifit.format.table.Content;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.RawTable;
import org.helifit.format.table.Row;
import org.helifit.format.table.TextTable;
import org.helifit.format.table.Workbook;
import org.helifit.measurement.DataSet;

/** Walks the files of one source, and gives each to the reader that its content calls for. */
final class SourceReader {
  private static final String SUBMISSION = "submission.yaml";
  private static final Set<String> TABLE_EXTENSIONS =
      Set.of("csv", "tsv", "tab", "txt", "dat", "xlsx", "xlsm", "yaml", "yml", "json");
  private static final String NO_HEADER =
      "found no table; it needs a line of column names such as x,Q2,value,stat, then rows of"
          + " numbers";

  /** Sets in the making: which HEPData variables to keep is known only after the last file. */
  private interface Pending {
    List<DataSet> sets() throws Declined;
  }

  private final DataSource source;
  private final ReadingNotes findings;
  private final Collection<Path> filesRead;
  private final HepSelection selection;
  private final List<Pending> pending = new ArrayList<>();

  /** The paths that are read on behalf of another file: catalogues, and tables of submissions. */
  private final Set<String> listed = new HashSet<>();

  SourceReader(DataSource source, ReadingNotes findings, Collection<Path> filesRead) {
    this.source = source;
    this.findings = findings;
    this.filesRead = filesRead;
    this.selection = new HepSelection(source, findings);
  }

  List<DataSet> read() {
    Path path = source.path;
    if (path == null) {
      readFolder(Folder.builtin());
    } else if (Files.isDirectory(path)) {
      readFolder(Folder.onDisk(path, filesRead));
    } else if (Folder.nameOf(path).equalsIgnoreCase(SUBMISSION) && Files.exists(path)) {
      readFile(Folder.onDisk(path.resolveSibling(""), filesRead), Folder.nameOf(path), true);
    } else {
      readFile(Folder.around(path, filesRead), Folder.nameOf(path), true);
    }
    List<DataSet> sets = new ArrayList<>();
    for (Pending part : pending) {
      try {
        sets.addAll(part.sets());
      } catch (Declined e) {
        findings.declined.add(e);
      }
    }
    findings.conclude(source, !sets.isEmpty());
    return sets;
  }

  private void readFolder(Folder folder) {
    List<String> others = new ArrayList<>();
    List<String> catalogues = new ArrayList<>();
    for (String path : folder.files().keySet()) {
      if (path.equals(folder.beside(path, SUBMISSION))) {
        readFile(folder, path, false);
      } else {
        others.add(path);
      }
    }
    for (String path : others) {
      String name = path.substring(path.lastIndexOf('/', path.length() - 2) + 1);
      boolean hidden = name.startsWith(".") || name.startsWith("~$") || path.startsWith("__MACOSX");
      if (hidden || listed.contains(path)) {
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
        .filter(path -> !listed.contains(path))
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
        readWorkbook(content, folder, path);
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
    String stem = Folder.stem(path);
    if (text.content().isBlank()) {
      throw new Declined(text.file(), "the file is empty");
    }
    if (HepData.claims(text)) {
      readHepData(text, folder, path);
    } else if (findings.wants(source, stem, path)) {
      List<DataSet> sets = sets(plain(text), folder, path, stem);
      pending.add(() -> sets);
    }
  }

  private void readHepData(DecodedText text, Folder folder, String path) throws Declined {
    int listedBefore = listed.size();
    List<HepTable> tables =
        HepData.read(text, (name, file) -> openListed(text, folder, path, name, file));
    boolean isListing = listed.size() > listedBefore;
    if (tables.isEmpty() && !isListing) {
      throw new Declined(text.file(), "no HEPData table: it has no dependent_variables or rows");
    }
    for (HepTable table : tables) {
      String stem = Folder.stem(path);
      String name = table.about().name().isEmpty() ? stem : table.about().name();
      if (!isListing && !findings.wants(source, name, stem, path)) {
        continue;
      }
      // A name like Table1 needs that of its submission to be an id.
      String compact = name.replace(" ", "");
      String id = tables.size() > 1 ? stem + "-" + compact : stem;
      boolean exported = !table.about().doi().isEmpty() && stem.equals(compact);
      if (isListing || exported && !folder.name().equals(stem)) {
        id = folder.name() + "-" + compact;
      }
      try {
        for (HepSeries series : selection.offer(table, id)) {
          pending.add(() -> selection.keeps(series) ? series.read(findings) : List.of());
        }
      } catch (Declined e) {
        findings.declined.add(e);
      }
    }
  }

  private Optional<DecodedText> openListed(
      DecodedText listing, Folder folder, String path, String name, String file) {
    String found = folder.beside(path, file);
    listed.add(found == null ? file : found);
    if (!findings.wants(source, name, Folder.stem(file), file)) {
      return Optional.empty();
    }
    if (found == null) {
      throw new InputException(
          (listing.file() + ": the data_file " + DecodedText.quote(file) + " is not beside it")
              + "; give the submission's whole folder or archive");
    }
    return Optional.of(DecodedText.decode(folder.content(found), source.encoding));
  }

  private RawTable plain(DecodedText text) throws Declined {
    return TextTable.read(text, cells -> ColumnInference.countKnown(cells, source))
        .orElseThrow(() -> new Declined(text.file(), NO_HEADER));
  }

  /** Where several sheets hold data, each is a set named after the file and the sheet. */
  private void readWorkbook(Content content, Folder folder, String path) throws Declined {
    Map<String, List<Row>> sheets = Workbook.sheets(content);
    sheets.values().removeIf(List::isEmpty);
    if (sheets.isEmpty()) {
      throw new Declined(content.file(), "the workbook is empty");
    }
    String stem = Folder.stem(path);
    Map<String, RawTable> tables = new LinkedHashMap<>();
    sheets.forEach(
        (name, rows) -> {
          String place = content.file() + (sheets.size() > 1 ? "[" + name + "]" : "");
          Workbook.table(place, rows, cells -> ColumnInference.countKnown(cells, source))
              .filter(table -> sheets.size() == 1 || ColumnInference.isData(table, source))
              .ifPresentOrElse(
                  table -> tables.put(name, table), () -> findings.decline(place, NO_HEADER));
        });
    for (Map.Entry<String, RawTable> sheet : tables.entrySet()) {
      if (findings.wants(source, sheet.getKey(), stem)) {
        String id = tables.size() == 1 ? stem : DecodedText.tidy(stem + "-" + sheet.getKey());
        try {
          List<DataSet> sets = sets(sheet.getValue(), folder, path, id);
          pending.add(() -> sets);
        } catch (Declined e) {
          findings.declined.add(e);
        }
      }
    }
  }

  private List<DataSet> sets(RawTable table, Folder folder, String path, String id)
      throws Declined {
    RawTable whole = table;
    String catalogue = folder.beside(path, Catalogue.FILE);
    if (catalogue != null && !catalogue.equals(path) && Catalogue.isNeededBy(table)) {
      listed.add(catalogue);
      whole =
          Catalogue.join(
              table, plain(DecodedText.decode(folder.content(catalogue), source.encoding)));
    }
    Columns columns = ColumnInference.infer(whole, source, findings);
    return new SetBuilder(whole, columns, source, findings).build(id);
  }
}
