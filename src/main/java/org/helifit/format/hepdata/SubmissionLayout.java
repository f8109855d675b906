package org.helifit.format.hepdata;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.helifit.format.table.Node;

/** The layout in which tables are submitted, and served as YAML: a list for each variable. */
final class SubmissionLayout {
  private SubmissionLayout() {}

  static boolean isTable(Node document) {
    return document.has("dependent_variables");
  }

  static HepTable table(Node document, HepTable.About about) {
    return new HepTable(
        document.file(),
        about,
        variables(document.get("independent_variables")),
        variables(document.get("dependent_variables")));
  }

  static HepTable.About about(Node document, String submission) {
    Function<String, List<String>> keywords =
        name ->
            document.get("keywords").elements().stream()
                .filter(keyword -> keyword.get("name").text().equals(name))
                .flatMap(keyword -> keywords(keyword.get("values")).stream())
                .toList();
    return new HepTable.About(
        document.get("name").text(),
        document.get("table_doi").text(),
        submission,
        document.get("description").text(),
        keywords.apply("reactions"),
        keywords.apply("cmenergies"));
  }

  /** The values of one keyword. A range of energies may be given by its two ends. */
  static List<String> keywords(Node values) {
    return values.elements().stream()
        .map(
            value ->
                value.content() instanceof Map
                    ? String.join("-", value.values().stream().map(Node::text).toList())
                    : value.text())
        .toList();
  }

  private static List<Variable> variables(Node list) {
    List<Variable> variables = new ArrayList<>();
    for (Node variable : list.elements()) {
      variables.add(
          new Variable(
              variable.line(),
              name(variable.get("header")),
              variable.get("qualifiers").elements().stream()
                  .map(node -> new Variable.Qualifier(name(node), node.get("value").text()))
                  .toList(),
              variable.get("values").elements().stream().map(SubmissionLayout::entry).toList()));
    }
    return variables;
  }

  private static String name(Node node) {
    return Variable.withUnit(node.get("name").text(), node.get("units").text());
  }

  static Entry entry(Node entry) {
    List<Node> errors = new ArrayList<>(entry.get("errors").elements());
    // The site gives a hidden zero to an entry that has no errors.
    errors.removeIf(error -> error.get("hide").text().equals("true"));
    List<String> labels = errors.stream().map(SubmissionLayout::label).toList();
    Map<String, Integer> totals = new HashMap<>();
    labels.forEach(label -> totals.merge(label, 1, Integer::sum));
    Map<String, Integer> counts = new HashMap<>();
    Map<String, String> byLabel = new LinkedHashMap<>();
    for (int i = 0; i < errors.size(); i++) {
      String label = labels.get(i);
      int count = counts.merge(label, 1, Integer::sum);
      String unique = totals.getOrDefault(label, 1) > 1 ? label + "_" + count : label;
      if (byLabel.put(unique, size(errors.get(i))) != null) {
        throw errors.get(i).refusal("two errors have the label " + unique);
      }
    }
    return new Entry(
        entry.line(),
        entry.get("value").text(),
        entry.get("low").text(),
        entry.get("high").text(),
        byLabel.isEmpty() ? Map.of() : Collections.unmodifiableMap(byLabel));
  }

  private static String label(Node error) {
    String label = error.get("label").text();
    return label.isEmpty() ? "error" : label;
  }

  private static String size(Node error) {
    Node sides = error.get("asymerror");
    if (error.has("symerror") && !error.has("asymerror")) {
      String size = error.get("symerror").text();
      // The sign is that of a shift, and the CSV export gives it as two sides.
      return size.length() > 1 && size.startsWith("-")
          ? Entry.sides(size, size.substring(1))
          : size;
    }
    if (error.has("symerror") || !sides.has("plus") || !sides.has("minus")) {
      throw error.refusal("an error needs either symerror, or asymerror with plus and minus");
    }
    return Entry.sides(sides.get("plus").text(), sides.get("minus").text());
  }
}
