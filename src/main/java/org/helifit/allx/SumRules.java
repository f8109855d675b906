package org.helifit.allx;

import java.util.List;
import java.util.Map;
import org.helifit.model.Integrals;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.Parton;
import org.helifit.model.Quantity;

/**
 * The axial charges g_A and a8 over all x, which beta decays measure: the integrals of Delta u+ -
 * Delta d+ and of Delta u+ + Delta d+ - 2 Delta s+ (arXiv:2308.07461, Eqs. (43b) and (43c)).
 */
public final class SumRules {
  public static final List<Quantity> CHARGES = List.of(Quantity.TRIPLET, Quantity.OCTET);

  /** The joint model's charges are taken at this scale, and from the next constant's x up. */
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

  /**
   * A charge of the joint model. Both sides hold the coefficient function, so its first moment is
   * divided out.
   */
  static LinearForm joined(JointModel model, Model smallX, DglapModel dglap, Quantity charge) {
    LinearForm above =
        Integrals.of(x -> dglap.primed(charge.weights(), x, JOINT_Q2), model.handover(), 1);
    double from = Math.min(JOINT_LEAST_X, model.handover());
    LinearForm below = Integrals.of(x -> smallX.at(charge, x, JOINT_Q2), from, model.handover());
    return model
        .widened(dglap, above)
        .plus(1, model.widened(smallX, below))
        .times(1 / dglap.inclusiveExpansion(JOINT_Q2).bjorkenFactor());
  }
}
