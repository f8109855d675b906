package org.helifit.study.result;

import com.fasterxml.jackson.annotation.JsonValue;

/** What a variance can be owed to. */
public enum ErrorSource {
  DATA("data", "the errors of the data"),
  OVERLAP("overlap", "the tolerance of the overlap"),
  SMALL_X_PRIOR("smallXPrior", "the small-x prior"),
  DGLAP_PRIOR("dglapPrior", "the DGLAP prior"),
  POSITIVITY("positivity", "positivity"),
  CONSTRAINTS("constraints", "the constraints");

  private final String label;
  private final String description;

  ErrorSource(String label, String description) {
    this.label = label;
    this.description = description;
  }

  @JsonValue
  public String label() {
    return label;
  }

  public String description() {
    return description;
  }
}
