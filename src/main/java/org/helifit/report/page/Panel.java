package org.helifit.report.page;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pair of axes and what is drawn between them, the first layer lowest.
 *
 * @param note a result, printed with the title
 * @param z what the layers' z stands for, and the range of the colours of cells
 * @param strip a low panel underneath, on the same x axis
 */
public record Panel(
    Text title,
    Text note,
    Axis x,
    Axis y,
    @Nullable Axis z,
    List<Layer> layers,
    @Nullable Panel strip) {

  public static Panel of(Axis x, Axis y, List<Layer> layers) {
    return new Panel(Text.EMPTY, Text.EMPTY, x, y, null, layers, null);
  }

  public static Panel of(Axis x, Axis y, Layer... layers) {
    return of(x, y, List.of(layers));
  }

  public Panel titled(Text text) {
    return new Panel(text, note, x, y, z, layers, strip);
  }

  /** From a template of {@link Text#of}. */
  public Panel titled(String template, Object... values) {
    return titled(Text.of(template, values));
  }

  public Panel noted(String template, Object... values) {
    return new Panel(title, Text.of(template, values), x, y, z, layers, strip);
  }

  public Panel withZ(Axis axis) {
    return new Panel(title, note, x, y, axis, layers, strip);
  }

  public Panel withStrip(Axis axis, List<Layer> below) {
    return new Panel(title, note, x, y, z, layers, of(x, axis, below).titled(title));
  }
}
