package org.helifit.process;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * How the report shows the points of a process. Its texts are in the report's markup, with
 * *italics*, _{subscripts} and ^{superscripts}.
 *
 * @param title of its figure
 * @param abscissa what a set is drawn against
 * @param detail a second coordinate, which is shown for each point
 * @param symbol gives the symbol of a point's observable
 * @param legend what the figure calls the prediction
 * @param caveats what a reader must know of how it is computed, as plain sentences
 */
public record Presentation<K>(
    String title,
    Coordinate<K> abscissa,
    Coordinate<K> detail,
    Function<K, String> symbol,
    String legend,
    List<String> caveats) {

  /** One kinematic variable, as an axis shows it. */
  public record Coordinate<K>(String symbol, boolean logarithmic, ToDoubleFunction<K> value) {}
}
