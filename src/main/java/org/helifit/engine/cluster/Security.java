package org.helifit.engine.cluster;

import org.helifit.error.InputException;
import org.jspecify.annotations.Nullable;

/**
 * How connections are protected.
 *
 * @param certificates for mutual TLS; null for plain TCP
 * @param insecure whether plain TCP may leave this machine
 */
public record Security(@Nullable Certificates certificates, boolean insecure) {

  public Security {
    if (certificates != null && insecure) {
      throw new InputException("--tls and --insecure contradict each other; give one of them");
    }
  }

  void requireFor(Endpoint endpoint) {
    if (certificates == null && !insecure && !endpoint.loopback()) {
      throw new InputException(
          endpoint
              + " is not a loopback address, so mutual TLS is required: run 'helifit certificates"
              + " DIR' once and give --tls DIR to the run and to each worker, or give --insecure"
              + " if you trust everyone on the network");
    }
  }
}
