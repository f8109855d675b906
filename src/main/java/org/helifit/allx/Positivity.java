package org.helifit.allx;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.HelicityEvolution;
import org.helifit.collinear.PartonSet;
import org.helifit.model.LinearForm;
import org.helifit.model.Quantity;

/**
 * A helicity PDF at Q0 is no larger than its unpolarized one (Altarelli, Forte and Ridolfi,
 * hep-ph/9806345): |x Delta f| <= max(x f, 0) + 0.05 E. The slack, a part of the envelope E, keeps
 * the region open where the unpolarized PDF vanishes.
 *
 * @param parton u, d, ubar, dbar, s or the gluon
 * @param form its x Delta f at this x
 * @param bound the most that the size of that may be
 */
public record Positivity(Quantity parton, double x, LinearForm form, double bound) {

  private static final double SLACK = 0.05;

  public static final double[] NODES =
      DoubleStream.concat(
              DoubleStream.of(0.01, 0.02, 0.04, 0.07),
              IntStream.rangeClosed(2, 16).mapToDouble(i -> i / 20.0))
          .toArray();

  public static final List<Quantity> PARTONS =
      List.of(Quantity.U, Quantity.D, Quantity.U_BAR, Quantity.D_BAR, Quantity.S, Quantity.GLUON);

  /** The PDG id of each of those, which are in the order of the inputs. */
  private static final int[] IDS = {2, 1, -2, -1, 3, 21};

  public static List<Positivity> of(InputShapes shapes, PartonSet unpolarized) {
    PartonSet.Slice slice = unpolarized.at(HelicityEvolution.LEAST_Q2);
    List<Positivity> bounds = new ArrayList<>();
    for (double x : NODES) {
      double[] xf = slice.xf(StrictMath.log(x));
      for (Input input : Input.values()) {
        int id = IDS[input.ordinal()];
        double density =
            input == Input.S
                ? (xf[Flavours.index(id)] + xf[Flavours.index(-id)]) / 2
                : xf[Flavours.index(id)];
        Quantity parton = PARTONS.get(input.ordinal());
        bounds.add(
            new Positivity(
                parton,
                x,
                form(shapes, parton, x),
                Math.max(density, 0) + SLACK * shapes.envelope(input).at(x)));
      }
    }
    return bounds;
  }

  /** x Delta f of one of {@link #PARTONS} at Q0. */
  public static LinearForm form(InputShapes shapes, Quantity parton, double x) {
    Input input = Input.values()[PARTONS.indexOf(parton)];
    LinearForm own = shapes.at(input, x);
    return input == Input.UV
        ? own.plus(1, shapes.at(Input.UBAR, x))
        : input == Input.DV ? own.plus(1, shapes.at(Input.DBAR, x)) : own;
  }
}
