package org.helifit.collinear;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;
import static org.helifit.collinear.Flavours.BOTTOM;
import static org.helifit.collinear.Flavours.CHARM;
import static org.helifit.collinear.Flavours.DOWN;
import static org.helifit.collinear.Flavours.GLUON;
import static org.helifit.collinear.Flavours.STRANGE;
import static org.helifit.collinear.Flavours.UP;
import static org.helifit.collinear.Flavours.index;

import java.util.List;
import org.apache.commons.math3.special.Beta;

/**
 * The DSS07 NLO inputs for pi+ and K+ (de Florian, Sassot, Stratmann, hep-ph/0703242), with the
 * coupling of {@link Mstw2008}. A heavy quark jumps from zero to its input at its mass.
 */
final class Dss07 {
  private static final double CHARM_MASS = 1.43;
  private static final double BOTTOM_MASS = 4.3;

  /** z D = norm z^(alpha + 1) (1 - z)^beta [1 + gamma (1 - z)^delta]. */
  private record Form(double norm, double alpha, double beta, double gamma, double delta) {
    /** The form whose integral of z D is the given momentum. */
    static Form of(double momentum, double alpha, double beta, double gamma, double delta) {
      double integral =
          exp(Beta.logBeta(2 + alpha, beta + 1))
              + gamma * exp(Beta.logBeta(2 + alpha, beta + delta + 1));
      return new Form(momentum / integral, alpha, beta, gamma, delta);
    }

    double at(double z) {
      return norm * pow(z, alpha + 1) * pow(1 - z, beta) * (1 + gamma * pow(1 - z, delta));
    }
  }

  private Dss07() {}

  /** The parameters of each form are the paper's N, alpha, beta, gamma and delta. */
  static List<Stage> pion() {
    Form up = Form.of(0.345, -0.015, 1.20, 11.06, 4.23);
    Form down = Form.of(0.380, -0.015, 1.20, 11.06, 4.23);
    Form unfavoured = Form.of(0.115, 0.520, 3.27, 16.26, 8.46);
    Form strange = Form.of(0.190, 0.520, 3.27, 16.26, 8.46);
    Form gluon = Form.of(0.279, 0.899, 1.57, 20.00, 4.91);
    return stages(
        z -> meson(DOWN, up.at(z), down.at(z), strange.at(z), unfavoured.at(z), gluon.at(z)),
        Form.of(0.271, -0.905, 3.23, 0, 0),
        Form.of(0.501, -1.305, 5.67, 0, 0));
  }

  static List<Stage> kaon() {
    Form up = Form.of(0.058, 0.705, 1.20, 15.00, 6.02);
    Form strange = Form.of(0.343, -0.065, 1.20, 4.36, 3.73);
    Form down = Form.of(0.016, 1.108, 10.00, 10.00, 3.28);
    Form unfavoured = Form.of(0.008, 1.108, 10.00, 10.00, 3.28);
    Form gluon = Form.of(0.017, 5.055, 1.20, 0, 0);
    return stages(
        z -> meson(STRANGE, up.at(z), strange.at(z), down.at(z), unfavoured.at(z), gluon.at(z)),
        Form.of(0.196, 0.102, 4.56, 0, 0),
        Form.of(0.139, -0.584, 7.42, 0, 0));
  }

  /**
   * The FFs of a meson that is made of a u quark and the partner's antiquark. The arguments up,
   * partnerSum and seaSum are q + qbar of u, of the partner, and of the third light flavour.
   */
  private static double[] meson(
      int partner, double up, double partnerSum, double seaSum, double unfavoured, double gluon) {
    double[] zd = pair(partner == DOWN ? STRANGE : DOWN, seaSum);
    zd[index(UP)] = up - unfavoured;
    zd[index(-UP)] = unfavoured;
    zd[index(partner)] = unfavoured;
    zd[index(-partner)] = partnerSum - unfavoured;
    zd[index(GLUON)] = gluon;
    return zd;
  }

  private static double[] pair(int quark, double sum) {
    double[] zd = new double[Flavours.COUNT];
    zd[index(quark)] = sum / 2;
    zd[index(-quark)] = sum / 2;
    return zd;
  }

  private static List<Stage> stages(Stage.Input input, Form charmSum, Form bottomSum) {
    Stage light = new Stage(Mstw2008.COUPLING, input);
    Stage charm = light.next(CHARM_MASS, z -> pair(CHARM, charmSum.at(z)));
    return List.of(light, charm, charm.next(BOTTOM_MASS, z -> pair(BOTTOM, bottomSum.at(z))));
  }
}
