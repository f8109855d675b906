package org.helifit.process;

/** What the card says of how the processes are computed. */
public record ProcessSettings(JetCorrection jets, Scales scales, LeptonErrors errors) {
  public ProcessSettings with(Scales others) {
    return new ProcessSettings(jets, others, errors);
  }
}
