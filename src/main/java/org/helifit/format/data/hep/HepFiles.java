package org.helifit.format.data.hep;

import java.util.List;
import java.util.Optional;
import org.helifit.error.InputException;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Declined;
import org.helifit.format.data.source.Findings;
import org.helifit.format.hepdata.HepData;
import org.helifit.format.hepdata.HepTable;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Folder;

/** Reads the HEPData files of a source, and names their tables. */
public final class HepFiles {
  private final DataSource source;
  private final Findings findings;
  private final HepSelection selection;

  public HepFiles(DataSource source, Findings findings) {
    this.source = source;
    this.findings = findings;
    this.selection = new HepSelection(source, findings);
  }

  public void read(DecodedText text, Folder folder, String path) throws Declined {
    int listedBefore = findings.listed.size();
    List<HepTable> tables =
        HepData.read(text, (name, file) -> openListed(text, folder, path, name, file));
    boolean isListing = findings.listed.size() > listedBefore;
    if (tables.isEmpty() && !isListing) {
      throw new Declined(text.file(), "no HEPData table: it has no dependent_variables or rows");
    }
    for (HepTable table : tables) {
      String stem = Folder.stem(path);
      String name = table.about().name().isEmpty() ? stem : table.about().name();
      if (!isListing && !findings.wants(name, stem, path)) {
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
          findings.pending.add(() -> selection.keeps(series) ? series.read(findings) : List.of());
        }
      } catch (Declined e) {
        findings.declined.add(e);
      }
    }
  }

  private Optional<DecodedText> openListed(
      DecodedText listing, Folder folder, String path, String name, String file) {
    String found = folder.beside(path, file);
    findings.listed.add(found == null ? file : found);
    if (!findings.wants(name, Folder.stem(file), file)) {
      return Optional.empty();
    }
    if (found == null) {
      throw new InputException(
          (listing.file() + ": the data_file " + DecodedText.quote(file) + " is not beside it")
              + "; give the submission's whole folder or archive");
    }
    return Optional.of(DecodedText.decode(folder.content(found), source.encoding));
  }
}
