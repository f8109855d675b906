package org.helifit.report.page;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.helifit.error.Resources;

/** A page as one file that needs no other, and may not use the network. */
public final class Html {
  /** Where the chart library lies in its jar. */
  public static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";

  private static final List<String> SCRIPTS =
      List.of("text.js", "axes.js", "layers.js", "figure.js");

  private Html() {}

  /** How every page of this kind begins. */
  public static byte[] signature(Page.Kind kind) {
    return ("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
            + "<meta name=\"generator\" content=\"helifit "
            + kind.name().toLowerCase(Locale.ROOT)
            + "\">\n")
        .getBytes(StandardCharsets.UTF_8);
  }

  public static void write(Page page, OutputStream out) throws IOException {
    out.write(signature(page.kind()));
    copy("head.html", out);
    put("<title>" + Body.escaped(page.title().plain()) + "</title>\n<style>\n", out);
    copy("report.css", out);
    put("</style>\n</head>\n<body>\n", out);
    put(Body.of(page), out);
    put("<script type=\"application/json\" id=\"figures\">", out);
    put(FigureJson.of(page.figures()), out);
    put("</script>\n<script>\n/*\n", out);
    copy(ECHARTS + "NOTICE", out);
    copy(ECHARTS + "licenses/LICENSE-d3", out);
    put("*/\n", out);
    copy(ECHARTS + "dist/echarts.min.js", out);
    put("\n</script>\n<script>\n'use strict';\n", out);
    for (String script : SCRIPTS) {
      copy(script, out);
    }
    put("</script>\n</body>\n</html>\n", out);
  }

  private static void put(String text, OutputStream out) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  private static void copy(String resource, OutputStream out) throws IOException {
    out.write(Resources.read(Html.class, resource));
  }
}
