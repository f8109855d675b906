package org.helifit.smallx.solver;

import java.util.ArrayList;
import java.util.List;
import org.helifit.smallx.equations.Amplitude;
import org.helifit.smallx.equations.Kernel;

/**
 * An amplitude whose initial condition is switched on. Flavour symmetry leaves few of these: a
 * single flavour is a third of all flavours together plus its difference from their average.
 */
public record Source(Channel channel, Amplitude amplitude) {
  /** The combinations of flavours that evolve independently of each other. */
  public enum Channel {
    SINGLET,
    FLAVOUR_DIFFERENCE,
    NON_SINGLET
  }

  public static List<Source> of(Kernel kernel) {
    List<Source> sources = new ArrayList<>();
    kernel.amplitudes().stream()
        .filter(amplitude -> amplitude != Amplitude.NS)
        .forEach(amplitude -> sources.add(new Source(Channel.SINGLET, amplitude)));
    sources.add(new Source(Channel.FLAVOUR_DIFFERENCE, Amplitude.Q));
    sources.add(new Source(Channel.NON_SINGLET, Amplitude.NS));
    return sources;
  }
}
