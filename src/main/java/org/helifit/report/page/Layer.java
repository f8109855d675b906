package org.helifit.report.page;

import java.util.List;
import org.helifit.numerics.Vectors;

/**
 * One series of a panel. Layers of one name share an entry of the legend, and those without a name
 * have none.
 *
 * @param error half the height of a band or error bar, or half the width in a row; may be empty
 * @param z a third quantity at each point; may be empty
 * @param curves of a bundle, whose y holds one after another; empty otherwise
 */
public record Layer(
    Kind kind,
    Text name,
    Pen pen,
    double[] x,
    double[] y,
    double[] error,
    double[] z,
    List<String> curves) {
  private static final double[] NONE = {};

  /** The shapes that the page's script can draw. */
  public enum Kind {
    LINE,
    /** Thin lines, which do not widen the axes. */
    BUNDLE,
    /** A line with a band around it. */
    BAND,
    /** A filled histogram, with x at the centres of its bins. */
    STEPS,
    POINTS,
    /** A short piece of band at each point. */
    MARKS,
    /** Points with horizontal error bars, on an axis of categories. */
    ROWS,
    /** Bars from zero, on an axis of categories. */
    BARS,
    /** Tiles coloured by z. */
    CELLS,
    /** A rectangle between two corners, which may be infinite; a line if it has no area. */
    BOX
  }

  public static Layer of(Kind kind, Text name, Pen pen, double[] x, double[] y, double... error) {
    return new Layer(kind, name, pen, x, y, error, NONE, List.of());
  }

  public static Layer line(Text name, Pen pen, double[] x, double[] y) {
    return of(Kind.LINE, name, pen, x, y);
  }

  public static Layer bundle(Text name, Pen pen, double[] x, double[] y, List<String> curves) {
    return new Layer(Kind.BUNDLE, name, pen, x, y, NONE, NONE, curves);
  }

  public static Layer cells(double[] x, double[] y, double[] z) {
    return of(Kind.CELLS, Text.EMPTY, Pen.BLACK, x, y).withZ(z);
  }

  /** One value for each category, from the top. */
  public static Layer rows(Kind kind, Text name, Pen pen, double[] values, double... errors) {
    return of(kind, name, pen, values, Vectors.of(values.length, i -> i), errors);
  }

  public static Layer box(Text name, Pen pen, double left, double right, double low, double high) {
    return of(Kind.BOX, name, pen, new double[] {left, right}, new double[] {low, high});
  }

  /** A stripe of the panel's full height. */
  public static Layer stripe(Text name, Pen pen, double left, double right) {
    return box(name, pen, left, right, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** A stripe of the panel's full width. */
  public static Layer level(Text name, Pen pen, double low, double high) {
    return box(name, pen, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, low, high);
  }

  public Layer withZ(double[] values) {
    return new Layer(kind, name, pen, x, y, error, values, curves);
  }

  /** Every how many points are drawn, so that no amount of data can swell the page. */
  int stride() {
    int most = kind == Kind.POINTS || kind == Kind.MARKS ? 300 : 1200;
    return Math.max(1, (x.length + most - 1) / most);
  }
}
