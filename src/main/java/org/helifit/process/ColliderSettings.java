package org.helifit.process;

import java.util.List;
import org.helifit.numerics.Range;

/**
 * The block {@code collider}.
 *
 * @param systematic as a fraction of the value
 */
public record ColliderSettings(
    Range x,
    Range q2,
    Range y,
    Range z,
    int binsPerDecade,
    double leptonPolarization,
    double hadronPolarization,
    double systematic,
    List<Beam> beams) {

  /**
   * One measurement, repeated at several energies.
   *
   * @param energies sqrt(s) in GeV
   * @param luminosity in 1/fb per nucleon, at each energy
   * @param hadrons none for inclusive DIS
   */
  public record Beam(
      String name,
      Observable observable,
      Target target,
      double[] energies,
      double luminosity,
      List<Hadron> hadrons) {}
}
