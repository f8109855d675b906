package org.helifit.allx;

import java.util.List;
import java.util.Map;
import org.helifit.model.Integrals;
import org.helifit.model.LinearForm;
import org.helifit.model.Parton;
import org.helifit.model.Quantity;

/** The axial charges g_A and a8 over all x, which beta decays measure. */
public final class SumRules {
  public static final List<Quantity> CHARGES = List.of(Quantity.TRIPLET, Quantity.OCTET);

  /** Where the joint model's are taken, and how far down. */
  public static final double JOINT_Q2 = 10;

  public static final double JOINT_LEAST_X = 1e-5;

  private static final double LEAST_X = 1e-7;

  private SumRules() {}

  /** The DGLAP model's charges. Evolution conserves them, so they are integrals of its inputs. */
  public static Map<Quantity, LinearForm> atQ0(InputShapes shapes) {
    return Quantity.each(CHARGES, charge -> of(shapes, charge));
  }

  private static LinearForm of(InputShapes shapes, Quantity charge) {
    double[] weights = charge.weights();
    double up = weights[Parton.U_PLUS.ordinal()];
    double down = weights[Parton.D_PLUS.ordinal()];
    double strange = weights[Parton.S_PLUS.ordinal()];
    return Integrals.of(
        x ->
            shapes
                .at(Input.UV, x)
                .times(up)
                .plus(2 * up, shapes.at(Input.UBAR, x))
                .plus(down, shapes.at(Input.DV, x))
                .plus(2 * down, shapes.at(Input.DBAR, x))
                .plus(2 * strange, shapes.at(Input.S, x))
                .times(1 / x),
        LEAST_X,
        1);
  }

  /** Both sides hold the coefficient function, whose first moment is 1 - alpha_s / pi. */
  public static LinearForm of(JointModel model, Quantity charge) {
    DglapModel dglap = model.dglap();
    LinearForm above =
        model.widened(
            dglap, Integrals.of(x -> dglap.primed(charge.weights(), x, JOINT_Q2), model.x0(), 1));
    LinearForm below = Integrals.of(x -> model.at(charge, x, JOINT_Q2), JOINT_LEAST_X, model.x0());
    return above.plus(1, below).times(1 / (1 - dglap.alphaS(JOINT_Q2) / Math.PI));
  }
}
