package org.helifit.format.data.plain;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.helifit.format.data.points.Columns;
import org.helifit.format.data.points.SetBuilder;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Declined;
import org.helifit.format.data.source.Findings;
import org.helifit.format.table.Content;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Folder;
import org.helifit.format.table.RawTable;
import org.helifit.format.table.SheetRows;
import org.helifit.format.table.TextTable;
import org.helifit.measurement.DataSet;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.Readings;
import org.helifit.process.reading.Subject;

/** Reads the plain tables of a source, in text files and workbooks. */
public final class PlainFiles {
  private static final String NO_HEADER =
      "found no header; a table needs a line of column names such as x,Q2,value,stat, then rows of"
          + " numbers";

  private static final int MOST_REMEMBERED = 1000;

  private final DataSource source;
  private final Findings findings;

  /** Rows of words are tried as headers, and repeat most of their cells. */
  private final Map<List<Object>, Boolean> known = new HashMap<>();

  public PlainFiles(DataSource source, Findings findings) {
    this.source = source;
    this.findings = findings;
  }

  public void readText(DecodedText text, Folder folder, String path) throws Declined {
    String stem = Folder.stem(path);
    if (findings.wants(stem, path)) {
      read(plain(text), folder, path, stem);
    }
  }

  private List<RawTable> plain(DecodedText text) throws Declined {
    List<RawTable> tables = TextTable.read(text, this::countKnown);
    if (tables.isEmpty()) {
      throw new Declined(text.file(), NO_HEADER);
    }
    return tables;
  }

  private int countKnown(List<String> cells) {
    if (source.path == null) {
      // Every run reads built-in tables, whose only header need not be searched for.
      return cells.indexOf(Field.DATASET.cardKey()) == 0 ? cells.size() : 0;
    }
    Readings.Naming naming = source.naming(cells);
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    return (int)
        cells.stream()
            .filter(
                cell ->
                    known.computeIfAbsent(
                        List.of(naming, cell),
                        key -> ColumnInference.isKnown(cell, source, naming)))
            .count();
  }

  /** Where several sheets hold data, each is a set named after the file and the sheet. */
  public void readWorkbook(Content content, List<SheetRows> sheets, Folder folder, String path)
      throws Declined {
    if (sheets.isEmpty()) {
      throw new Declined(content.file(), "the workbook is empty");
    }
    String stem = Folder.stem(path);
    Map<SheetRows, List<RawTable>> found = new LinkedHashMap<>();
    for (SheetRows sheet : sheets) {
      String place = content.file() + (sheets.size() > 1 ? "[" + sheet.name() + "]" : "");
      if (sheet.hidden() && source.tables.stream().noneMatch(sheet.name()::equalsIgnoreCase)) {
        findings.decline(
            place,
            "the sheet is hidden; to read it, "
                + source.remedy("table = \"" + sheet.name() + "\""));
        continue;
      }
      List<RawTable> tables = sheet.tables(place, this::countKnown);
      if (tables.isEmpty() || sheets.size() > 1 && countKnown(tables.get(0).header().cells()) < 2) {
        findings.decline(place, NO_HEADER);
      } else {
        found.put(sheet, tables);
      }
    }
    found.forEach(
        (sheet, tables) -> {
          if (findings.wants(sheet.name(), stem)) {
            if (!sheet.hiddenRows().isEmpty()) {
              findings.note(
                  tables.get(0).file(),
                  "left out %s hidden rows, from row %s on; show them to fit them"
                      .formatted(sheet.hiddenRows().size(), Collections.min(sheet.hiddenRows())));
            }
            read(
                tables,
                folder,
                path,
                found.size() == 1 ? stem : DecodedText.tidy(stem + "-" + sheet.name()));
          }
        });
  }

  /** Several tables in one file or sheet are told apart by their subjects, or else by number. */
  private void read(List<RawTable> tables, Folder folder, String path, String id) {
    List<String> suffixes = tables.stream().map(PlainFiles::suffix).toList();
    boolean distinct = !suffixes.contains("") && Set.copyOf(suffixes).size() == tables.size();
    for (int i = 0; i < tables.size(); i++) {
      String suffix = distinct ? suffixes.get(i) : "-" + (i + 1);
      try {
        List<DataSet> sets =
            sets(tables.get(i), folder, path, tables.size() == 1 ? id : id + suffix);
        findings.pending.add(() -> sets);
      } catch (Declined e) {
        findings.declined.add(e);
      }
    }
  }

  private static String suffix(RawTable table) {
    Subject subject =
        table.header().cells().stream().map(Subject::named).reduce(Subject.UNKNOWN, Subject::or);
    return subject.suffix(true, true);
  }

  private List<DataSet> sets(RawTable table, Folder folder, String path, String id)
      throws Declined {
    RawTable whole = Units.apply(table);
    String catalogue = folder.beside(path, Catalogue.FILE);
    if (catalogue != null && !catalogue.equals(path) && Catalogue.isNeededBy(table)) {
      findings.listed.add(catalogue);
      whole =
          Catalogue.join(
              whole, plain(DecodedText.decode(folder.content(catalogue), source.encoding)).get(0));
    }
    findings.errorNames.addAll(whole.header().cells());
    whole = Sides.join(whole, source);
    findings.errorNames.addAll(whole.header().cells());
    Columns columns = ColumnInference.infer(whole, id, source, findings);
    List<DataSet> sets = new SetBuilder(whole, columns, source, findings).build(id);
    new Remarks(whole, columns, source, findings).check();
    return sets;
  }
}
