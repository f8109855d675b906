package org.helifit.format.hepdata;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.helifit.error.InputException;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Node;
import org.helifit.format.table.Numbers;

/**
 * The layout of the site's JSON, which mirrors its web page: a list of rows with x and y cells,
 * under headers and qualifiers that span neighbouring columns.
 */
final class SiteLayout {
  private static final int WIDEST_SPAN = 9999;

  private SiteLayout() {}

  static boolean isTable(Node document) {
    return document.has("headers") && document.has("values");
  }

  static HepTable table(Node document) {
    List<Node> rows = document.get("values").elements();
    int xCount = rows.isEmpty() ? 0 : rows.get(0).get("x").elements().size();
    int yCount = rows.isEmpty() ? 0 : rows.get(0).get("y").elements().size();
    List<Variable> variables = new ArrayList<>();
    for (Node header : document.get("headers").elements()) {
      // The site tells equal names apart by __1, __2.
      String name = header.get("name").text().replaceFirst("__\\d+$", "");
      int span = count(header.get("colspan"), 1);
      for (int i = 0; i < span && variables.size() <= xCount + yCount; i++) {
        variables.add(new Variable(header.line(), name, new ArrayList<>(), new ArrayList<>()));
      }
    }
    for (Node row : rows) {
      List<Node> cells = new ArrayList<>(row.get("x").elements());
      boolean sameXCount = cells.size() == xCount;
      cells.addAll(row.get("y").elements());
      if (!sameXCount || cells.size() != variables.size()) {
        throw row.refusal("a row's cells do not match the headers");
      }
      for (int i = 0; i < cells.size(); i++) {
        variables.get(i).entries().add(SubmissionLayout.entry(cells.get(i)));
      }
    }
    List<Variable> dependent = variables.subList(xCount, variables.size());
    addQualifiers(document.get("qualifiers"), dependent);
    return new HepTable(
        document.file(),
        HepTable.About.of(
            document.get("name").text(),
            document.get("doi").text(),
            document.get("description").text(),
            name -> SubmissionLayout.keywords(document.get("keywords").get(name))),
        variables.subList(0, xCount),
        dependent);
  }

  /** A qualifier's group is the first dependent variable that it holds for. */
  private static void addQualifiers(Node qualifiers, List<Variable> dependent) {
    for (Node row : qualifiers.values()) {
      List<Node> spans = row.elements();
      int next = 0;
      for (int i = 0; i < spans.size(); i++) {
        Node span = spans.get(i);
        int first = Math.min(count(span.get("group"), next), dependent.size());
        int width = count(span.get("colspan"), 1);
        next = first + width;
        int end =
            i + 1 < spans.size() ? count(spans.get(i + 1).get("group"), next) : dependent.size();
        var qualifier = new Variable.Qualifier(span.get("type").text(), span.get("value").text());
        holders(
                dependent.subList(first, Math.min(Math.max(end, next), dependent.size())),
                width,
                span)
            .forEach(variable -> variable.qualifiers().add(qualifier));
      }
    }
  }

  /**
   * The site merges equal qualifiers even across variables that lack them, so a span tells only the
   * first and the number of its holders. Measurements come before variables without errors.
   */
  private static List<Variable> holders(List<Variable> range, int width, Node span) {
    if (range.size() <= width || width <= 1) {
      return range.subList(0, Math.min(width, range.size()));
    }
    List<Variable> others = new ArrayList<>(range.subList(1, range.size()));
    others.sort(Comparator.comparing(variable -> !variable.hasErrors()));
    if (others.get(width - 1).hasErrors()) {
      throw InputException.at(
          span.file(),
          span.line(),
          "the JSON does not say which variables have the qualifier "
              + DecodedText.quote(span.get("type").text())
              + "; download the table as YAML");
    }
    others.add(0, range.get(0));
    return others.subList(0, width);
  }

  private static int count(Node node, int absent) {
    if (node.text().isEmpty()) {
      return absent;
    }
    double count = Numbers.valueOf(node.text());
    if (count % 1 != 0 || count < 0 || count > WIDEST_SPAN) {
      throw node.refusal("expected a number of columns");
    }
    return (int) count;
  }
}
