package org.helifit.cli.progress;

import org.helifit.engine.ProgressObserver;

/** Progress on standard error. It hears each event after the fold has. Thread-safe. */
public interface Display extends ProgressObserver, AutoCloseable {
  /** Says where the live page is. */
  void announce(String url);

  /** Says that a signal ends the process, and nothing from then on. */
  void interrupted(String advice);

  @Override
  void close();
}
