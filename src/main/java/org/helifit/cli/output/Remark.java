package org.helifit.cli.output;

import java.util.Optional;
import org.helifit.engine.ProgressEvent;
import org.helifit.study.result.Failure;

/** An event that is worth a line of its own, in words. */
public record Remark(String kind, String text) {
  public static final String RETRY = "retry";
  static final String FAILURE = "failure";

  public static Optional<Remark> of(ProgressEvent event) {
    if (event instanceof ProgressEvent.Notice notice) {
      return Optional.of(new Remark(notice.warning() ? "warning" : "note", notice.text()));
    }
    if (event instanceof ProgressEvent.Stalled stall && stall.news()) {
      return Optional.of(
          stall.text().isEmpty()
              ? new Remark("note", "the run makes progress again")
              : new Remark("warning", stall.text()));
    }
    if (event instanceof ProgressEvent.Retrying retry) {
      return Optional.of(new Remark(RETRY, retry.what() + ": " + retry.reason()));
    }
    return event instanceof ProgressEvent.Failed failed
        ? Optional.of(of(failed.failure()))
        : Optional.empty();
  }

  static Remark of(Failure failure) {
    String part = failure.subject().equals(Failure.STUDY) ? "" : ", " + failure.subject();
    return new Remark(FAILURE, "study '" + failure.study() + "'" + part + ": " + failure.reason());
  }

  /** One line, whatever the text holds. */
  public String line() {
    return kind + ": " + Terminal.printable(text.replace('\n', ' '));
  }
}
