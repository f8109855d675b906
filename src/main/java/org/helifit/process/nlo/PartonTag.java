package org.helifit.process.nlo;

import java.util.List;

/** What an outgoing parton is, as far as fragmentation functions with D(q) = D(qbar) can tell. */
enum PartonTag {
  GLUON,
  /** A quark or antiquark of the flavour that beam 1 brought. */
  OWN,
  /**
   * Beam 2's flavour in a channel with two flavours, and elsewhere the mean of the flavours that
   * did not come in.
   */
  OTHER;

  static final List<PartonTag> ALL = List.of(values());
  static final int COUNT = 3;
}
