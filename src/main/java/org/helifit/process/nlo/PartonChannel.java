package org.helifit.process.nlo;

import java.util.List;

/** The two partons that collide. Antiquarks in beam 1 follow by charge conjugation. */
enum PartonChannel {
  GG(256),
  /** The quark is in beam 1. */
  QG(96),
  /** Two quarks of one flavour. */
  QQ(36),
  /** A quark and its own antiquark. */
  QQB(36),
  /** Quarks of two flavours. */
  QQ_PRIME(36),
  /** A quark and an antiquark of another flavour. */
  QQB_PRIME(36);

  static final List<PartonChannel> ALL = List.of(values());
  static final int COUNT = 6;

  /** One over the number of incoming spins and colours. */
  final double average;

  PartonChannel(int states) {
    average = 1.0 / states;
  }

  /** Whether beam 1 or 2 brings a gluon. */
  boolean hasGluonIn(int beam) {
    return this == GG || (this == QG && beam == 2);
  }

  boolean hasTwoFlavours() {
    return this == QQ_PRIME || this == QQB_PRIME;
  }
}
