package org.helifit.format.data.plain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helifit.format.data.points.Columns;
import org.helifit.format.data.points.SetBuilder;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Declined;
import org.helifit.format.data.source.Findings;
import org.helifit.format.table.Content;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Folder;
import org.helifit.format.table.RawTable;
import org.helifit.format.table.Row;
import org.helifit.format.table.TextTable;
import org.helifit.format.table.Workbook;
import org.helifit.measurement.DataSet;

/** Reads the plain tables of a source, in text files and workbooks. */
public final class PlainFiles {
  private static final String NO_HEADER =
      "found no table; it needs a line of column names such as x,Q2,value,stat, then rows of"
          + " numbers";

  private final DataSource source;
  private final Findings findings;

  public PlainFiles(DataSource source, Findings findings) {
    this.source = source;
    this.findings = findings;
  }

  public void readText(DecodedText text, Folder folder, String path) throws Declined {
    String stem = Folder.stem(path);
    if (findings.wants(stem, path)) {
      List<DataSet> sets = sets(plain(text), folder, path, stem);
      findings.pending.add(() -> sets);
    }
  }

  private RawTable plain(DecodedText text) throws Declined {
    return TextTable.read(text, cells -> ColumnInference.countKnown(cells, source))
        .orElseThrow(() -> new Declined(text.file(), NO_HEADER));
  }

  /** Where several sheets hold data, each is a set named after the file and the sheet. */
  public void readWorkbook(Content content, Folder folder, String path) throws Declined {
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
      if (findings.wants(sheet.getKey(), stem)) {
        String id = tables.size() == 1 ? stem : DecodedText.tidy(stem + "-" + sheet.getKey());
        try {
          List<DataSet> sets = sets(sheet.getValue(), folder, path, id);
          findings.pending.add(() -> sets);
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
      findings.listed.add(catalogue);
      whole =
          Catalogue.join(
              table, plain(DecodedText.decode(folder.content(catalogue), source.encoding)));
    }
    Columns columns = ColumnInference.infer(whole, source, findings);
    return new SetBuilder(whole, columns, source, findings).build(id);
  }
}
