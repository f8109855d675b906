package org.helifit.model;

/** A model with Delta s+ = Delta s- = 0. Setting Qs = 0 would leave the G2 part of Delta s+. */
public record WithoutStrangeness(Model model) implements Model {
  @Override
  public ParameterSpace parameters() {
    return model.parameters();
  }

  @Override
  public LinearForm at(Parton parton, double x, double q2) {
    return parton == Parton.S_PLUS || parton == Parton.S_MINUS
        ? parameters().zero()
        : model.at(parton, x, q2);
  }

  @Override
  public double numericalError() {
    return model.numericalError();
  }

  @Override
  public double resolution() {
    return model.resolution();
  }
}
