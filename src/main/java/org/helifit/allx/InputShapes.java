package org.helifit.allx;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.helifit.collinear.HelicityInputs;
import org.helifit.model.LinearForm;
import org.helifit.model.Parameter;
import org.helifit.model.ParameterSpace;

/**
 * The inputs as Gaussian processes in t = ln x - 2 (1 - x): each is its envelope times a sum of
 * bumps, whose coefficients are independent and standard normal.
 *
 * @param envelopes in the order of {@link Input}
 * @param length the correlation length in t
 * @param resolution how many bumps there are to that length
 */
public record InputShapes(List<Envelope> envelopes, double length, double resolution) {
  /** The bumps reach down to here. */
  public static final double LEAST_X = 1e-6;

  /** Of each input. */
  public int count() {
    return (int) ((length - t(LEAST_X)) / spacing()) + 1;
  }

  public ParameterSpace parameters() {
    return new ParameterSpace(
        Arrays.stream(Input.values())
            .flatMap(
                input ->
                    IntStream.range(0, count())
                        .mapToObj(
                            k -> new Parameter(Input.BLOCK, input.label(), Integer.toString(k))))
            .toList());
  }

  public Envelope envelope(Input input) {
    return envelopes.get(input.ordinal());
  }

  /** x Delta f of an input at Q0. */
  public LinearForm at(Input input, double x) {
    return new LinearForm(shapes(input, x))
        .within(Input.values().length * count(), input.ordinal() * count());
  }

  HelicityInputs tabulated() {
    return new HelicityInputs(
        Arrays.stream(Input.values()).map(input -> input.family(x -> shapes(input, x))).toList());
  }

  private double[] shapes(Input input, double x) {
    double norm = envelope(input).at(x) * Math.sqrt(Math.sqrt(2 / Math.PI) / resolution);
    double t = t(x);
    double[] shapes = new double[count()];
    for (int k = 0; k < shapes.length; k++) {
      double distance = (t - length + k * spacing()) / length;
      shapes[k] = norm * StrictMath.exp(-distance * distance);
    }
    return shapes;
  }

  private double spacing() {
    return length / resolution;
  }

  private static double t(double x) {
    return StrictMath.log(x) - 2 * (1 - x);
  }
}
