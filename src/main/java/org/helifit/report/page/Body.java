package org.helifit.report.page;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;

/** The markup of a page's contents. All text passes through {@link #escaped}. */
final class Body {
  private static final int MOST_ITEMS = 20;
  private static final int MOST_ROWS = 2500;

  /** The elements for the bits of a run's style, from the lowest. */
  private static final List<String> STYLES = List.of("i>", "sub>", "sup>", "b>");

  private final StringBuilder html = new StringBuilder();
  private final Page page;
  private int figures;
  private int tables;

  private Body(Page page) {
    this.page = page;
  }

  static String of(Page page) {
    Body body = new Body(page);
    body.contents();
    body.raw("<main>\n").element("h1", page.title());
    for (Section section : page.sections()) {
      body.raw("<section id=\"", section.id(), "\">\n").element("h2", section.title());
      for (Block block : section.blocks()) {
        body.block(block);
      }
      body.raw("</section>\n");
    }
    return body.raw("</main>\n").html.toString();
  }

  private void contents() {
    raw("<nav aria-label=\"Contents\"><b>helifit</b><ol>\n");
    for (Section section : page.sections()) {
      raw("<li><a href=\"#", section.id(), "\">").text(section.title()).raw("</a></li>\n");
    }
    raw("</ol></nav>\n");
  }

  private void block(Block block) {
    if (block instanceof Block.Paragraph paragraph) {
      element("p", paragraph.text());
    } else if (block instanceof Block.Notice notice) {
      notice(notice);
    } else if (block instanceof Block.Tiles headlines) {
      raw("<dl class=\"headlines\">\n");
      for (Block.Tile item : headlines.items()) {
        raw("<div>").element("dt", item.name()).element("dd", item.value());
        for (Text remark : item.remarks()) {
          element("dd", remark);
        }
        raw("</div>");
      }
      raw("</dl>\n");
    } else if (block instanceof Table table) {
      table(table);
    } else {
      figure((Figure) block);
    }
  }

  private void notice(Block.Notice notice) {
    raw("<aside class=\"", notice.level().name().toLowerCase(Locale.ROOT), "\">");
    element("b", notice.heading()).raw("<ul>");
    List<Text> items = notice.items();
    for (Text item : items.subList(0, Math.min(MOST_ITEMS, items.size()))) {
      element("li", item);
    }
    if (items.size() > MOST_ITEMS) {
      element("li", more(items.size() - MOST_ITEMS));
    }
    raw("</ul></aside>\n");
  }

  private static Text more(int count) {
    return Text.of("… and {} more, listed in summary.json", count);
  }

  private void table(Table table) {
    raw("<div class=\"table\"><p class=\"caption\"><b>Table ", Integer.toString(++tables));
    raw(".</b> ").text(table.caption()).raw("</p>\n<div><table><thead>");
    row("th", table.header(), table.words());
    raw("</thead><tbody>\n");
    List<List<Text>> rows = table.rows();
    for (List<Text> row : rows.subList(0, Math.min(MOST_ROWS, rows.size()))) {
      row("td", row, table.words());
    }
    raw("</tbody></table></div>");
    if (rows.size() > MOST_ROWS) {
      element("p", more(rows.size() - MOST_ROWS));
    }
    raw("</div>\n");
  }

  private void row(String tag, List<Text> cells, int words) {
    raw("<tr>");
    for (int i = 0; i < cells.size(); i++) {
      raw("<", tag, i < words ? " class=\"w\">" : ">").text(cells.get(i)).raw("</", tag, ">");
    }
    raw("</tr>\n");
  }

  private void figure(Figure figure) {
    String file = FigureCsv.fileName(figure);
    raw("<figure id=\"fig-", figure.id(), "\"><header>").element("h3", figure.title());
    raw("<button type=\"button\">Save as SVG</button><a href=\"");
    if (page.kind() == Page.Kind.REPORT) {
      raw(file);
    } else {
      byte[] csv = FigureCsv.of(figure).getBytes(StandardCharsets.UTF_8);
      raw("data:text/csv;base64,", Base64.getEncoder().encodeToString(csv), "\" download=\"", file);
    }
    raw("\">CSV</a></header>\n<div class=\"plot\"></div>\n<figcaption><b>Figure ");
    raw(Integer.toString(++figures), ".</b> ").text(figure.caption());
    raw(figure.isAbridged() ? " <b>Only a part is drawn; the CSV has everything.</b>" : "");
    raw("</figcaption></figure>\n");
  }

  private Body element(String tag, Text text) {
    return raw("<", tag, ">").text(text).raw("</", tag, ">\n");
  }

  private Body text(Text text) {
    for (Text.Run run : text.runs()) {
      if (!run.link().isEmpty()) {
        raw("<a href=\"", escaped(run.link()), "\">");
      }
      for (int bit = STYLES.size() - 1; bit >= 0; bit--) {
        if ((run.style() >> bit & 1) != 0) {
          raw("<", STYLES.get(bit));
        }
      }
      raw(escaped(run.letters()));
      for (int bit = 0; bit < STYLES.size(); bit++) {
        if ((run.style() >> bit & 1) != 0) {
          raw("</", STYLES.get(bit));
        }
      }
      raw(run.link().isEmpty() ? "" : "</a>");
    }
    return this;
  }

  private Body raw(String... markup) {
    for (String part : markup) {
      html.append(part);
    }
    return this;
  }

  static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
