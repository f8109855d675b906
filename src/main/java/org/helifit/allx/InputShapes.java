package org.helifit.allx;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.helifit.collinear.HelicityInputs;
import org.helifit.model.LinearForm;
import org.helifit.model.Parameter;
import org.helifit.model.ParameterSpace;
import org.helifit.numerics.Bumps;

/**
 * The inputs as Gaussian processes in t = ln x - 2 (1 - x): each is its envelope times a sum of
 * {@link Bumps}, whose coefficients are independent and standard normal. This form is helifit's
 * own.
 *
 * @param envelopes in the order of {@link Input}
 * @param length the correlation length in t
 * @param resolution how many bumps there are to that length
 */
public record InputShapes(List<Envelope> envelopes, double length, double resolution) {
  /** The bumps reach down to here. */
  public static final double LEAST_X = 1e-6;

  /** How many shapes each input has. */
  public int count() {
    return bumps().count();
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
    return bumps().at(t(x), envelope(input).at(x));
  }

  private Bumps bumps() {
    return new Bumps(length, resolution, t(LEAST_X));
  }

  private static double t(double x) {
    return StrictMath.log(x) - 2 * (1 - x);
  }
}
