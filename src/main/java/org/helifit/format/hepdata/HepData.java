package org.helifit.format.hepdata;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Documents;
import org.helifit.format.table.Node;

/** Reads the tables of a HEPData file in any of its layouts. */
public final class HepData {
  private HepData() {}

  /** Whether a file is for this reader: YAML, JSON or the CSV export, by its name or content. */
  public static boolean claims(DecodedText text) {
    return isJson(text) || isYaml(text) || CsvExport.isExport(text);
  }

  /**
   * The tables in a file, or those that it lists if it is a submission.yaml. YAML or JSON of
   * another kind has none.
   *
   * @param dataFiles opens a listed table by its name and file name, or returns nothing to pass it
   *     over
   */
  public static List<HepTable> read(
      DecodedText text, BiFunction<String, String, Optional<DecodedText>> dataFiles) {
    if (!isJson(text) && !isYaml(text)) {
      return CsvExport.tables(text);
    }
    List<Node> documents = documents(text);
    String submission = documents.size() > 1 ? text.file() : "";
    List<HepTable> tables = new ArrayList<>();
    for (Node document : documents) {
      if (SubmissionLayout.isTable(document)) {
        tables.add(SubmissionLayout.table(document, SubmissionLayout.about(document, submission)));
      } else if (SiteLayout.isTable(document)) {
        tables.add(SiteLayout.table(document));
      } else if (document.has("data_file")) {
        HepTable.About about = SubmissionLayout.about(document, text.file());
        dataFiles
            .apply(about.name(), document.get("data_file").text())
            .ifPresent(data -> tables.add(listed(data, about)));
      }
    }
    return tables;
  }

  private static HepTable listed(DecodedText text, HepTable.About about) {
    Node document =
        documents(text).stream()
            .filter(SubmissionLayout::isTable)
            .findFirst()
            .orElseThrow(() -> new Node(text.file(), 1, "", 1).refusal("no dependent_variables"));
    return SubmissionLayout.table(document, about);
  }

  private static List<Node> documents(DecodedText text) {
    return isJson(text) ? Documents.json(text) : Documents.yaml(text);
  }

  private static boolean isJson(DecodedText text) {
    return hasExtension(text, ".json")
        || !hasExtension(text, ".yaml") && text.content().stripLeading().matches("(?s)\\{\\s*\".*");
  }

  private static boolean isYaml(DecodedText text) {
    return hasExtension(text, ".yaml")
        || hasExtension(text, ".yml")
        || text.content().contains("dependent_variables:");
  }

  private static boolean hasExtension(DecodedText text, String extension) {
    return text.file().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
