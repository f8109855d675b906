package org.helifit.process;

/**
 * What is measured and where: all that a prediction needs to know of a point. Each process has a
 * record of its own, whose components are what the store keeps of the point.
 */
public interface Probe {
  Process<?> process();

  Observable observable();

  Target target();

  /** The momentum fraction that the point is most sensitive to, such as Bjorken's x. */
  double x();

  /** The square of the point's hard scale, in GeV^2. */
  double q2();

  /** The point's kinematics, as messages give them. */
  String describe();
}
