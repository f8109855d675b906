package org.helifit.report.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.helifit.numerics.Vectors;
import org.helifit.store.Json;

/** Figures as the page's script reads them. */
final class FigureJson {

  /** Drawn numbers keep five or six digits, and smaller ones than this power of ten are zero. */
  private static final int LEAST_EXPONENT = -100;

  private static final double[] POWERS =
      Vectors.of(2 * -LEAST_EXPONENT + 1, i -> StrictMath.pow(10, LEAST_EXPONENT + i));

  private FigureJson() {}

  /** It holds no "less than" sign, so that nothing in it can end a script element. */
  static String of(List<Figure> figures) {
    ArrayNode all = Json.MAPPER.createArrayNode();
    for (Figure figure : figures) {
      ArrayNode panels =
          all.addObject()
              .put("id", figure.id())
              .put("columns", figure.columns())
              .putArray("panels");
      figure.drawn().forEach(panel -> panel(panel, panels.addObject()));
    }
    return Uncheck.apply(Json.MAPPER::writeValueAsString, all).replace("<", "\\u003c");
  }

  private static void panel(Panel panel, ObjectNode json) {
    text(panel.title(), json.putArray("title"));
    text(panel.note(), json.putArray("note"));
    axis(panel.x(), json.putObject("x"));
    axis(panel.y(), json.putObject("y"));
    if (panel.z() != null) {
      axis(panel.z(), json.putObject("z"));
    }
    ArrayNode layers = json.putArray("layers");
    panel.layers().forEach(layer -> layer(layer, layers.addObject()));
    if (panel.strip() != null) {
      panel(panel.strip(), json.putObject("strip"));
    }
  }

  private static void axis(Axis axis, ObjectNode json) {
    text(axis.label(), json.putArray("label"));
    json.put("scale", axis.scale().name()).putRawValue("ends", numbers(1, axis.min(), axis.max()));
    ArrayNode categories = json.putArray("categories");
    axis.categories().forEach(category -> text(category, categories.addArray()));
  }

  private static void layer(Layer layer, ObjectNode json) {
    text(layer.name(), json.put("kind", layer.kind().name()).putArray("name"));
    json.put("colour", layer.pen().colour()).put("dash", layer.pen().dash());
    json.putRawValue("x", numbers(layer.stride(), layer.x()));
    json.putRawValue("y", numbers(layer.stride(), layer.y()));
    json.putRawValue("error", numbers(layer.stride(), layer.error()));
    json.putRawValue("z", numbers(layer.stride(), layer.z()));
  }

  private static void text(Text text, ArrayNode json) {
    text.runs().forEach(run -> json.addArray().add(run.letters()).add(run.style()));
  }

  private static RawValue numbers(int stride, double... values) {
    StringBuilder list = new StringBuilder("[");
    for (int i = 0; i < values.length; i += stride) {
      append(values[i], i == 0 ? list : list.append(','));
    }
    return new RawValue(list.append(']').toString());
  }

  /** As a whole number and a power of ten, which is far quicker than the shortest digits. */
  static void append(double value, StringBuilder out) {
    int exponent = (int) Math.floor(Math.getExponent(value) * 0.30103) - 4;
    if (exponent > -LEAST_EXPONENT) {
      out.append("null");
    } else if (exponent < LEAST_EXPONENT) {
      out.append('0');
    } else {
      long digits = Math.round(value / POWERS[exponent - LEAST_EXPONENT]);
      while (digits % 10 == 0) {
        digits /= 10;
        exponent++;
      }
      out.append(digits);
      if (exponent != 0) {
        out.append('e').append(exponent);
      }
    }
  }
}
