package org.helifit.cli.progress;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import org.helifit.cli.output.Remark;
import org.helifit.cli.output.Terminal;
import org.helifit.engine.ProgressEvent;
import org.helifit.store.Layout;
import org.helifit.study.result.Failure;
import org.jspecify.annotations.Nullable;

/** Plain lines for a person, above a bar if there is one. */
public final class TextDisplay implements Display {
  static final int MOST_OF_A_KIND = 10;

  private final PrintWriter err;
  private final @Nullable Bar bar;
  private final Map<String, Integer> counts = new HashMap<>();
  private boolean silent;

  public TextDisplay(PrintWriter err, @Nullable Bar bar) {
    this.err = err;
    this.bar = bar;
  }

  @Override
  public synchronized void onEvent(ProgressEvent event) {
    if (silent) {
      return;
    }
    if (bar != null && event instanceof ProgressEvent.CampaignStarted) {
      bar.start();
    } else if (bar != null && event instanceof ProgressEvent.CampaignFinished) {
      bar.close();
    }
    // Lost replicas must not crowd out the loss of a whole study.
    boolean bounded =
        event instanceof ProgressEvent.Retrying
            || event instanceof ProgressEvent.Failed failed
                && !failed.failure().subject().equals(Failure.STUDY);
    Remark.of(event).ifPresent(remark -> say(remark, bounded));
  }

  private void say(Remark remark, boolean bounded) {
    int count = bounded ? counts.merge(remark.kind(), 1, Integer::sum) : 0;
    if (count <= MOST_OF_A_KIND) {
      println(remark.line());
    } else if (count == MOST_OF_A_KIND + 1) {
      println(
          remark.kind().equals(Remark.RETRY)
              ? "note: further retries are not shown"
              : "note: further failed replicas are not shown; " + Layout.SUMMARY + " lists them");
    }
  }

  private void println(String line) {
    if (bar == null) {
      err.println(line);
      err.flush();
    } else {
      bar.printAbove(line);
    }
  }

  @Override
  public synchronized void announce(String url) {
    println("Live page: " + Terminal.printable(url));
  }

  @Override
  public synchronized void interrupted(String advice) {
    close();
    println("helifit: interrupted; " + advice);
  }

  @Override
  public synchronized void close() {
    silent = true;
    if (bar != null) {
      bar.close();
    }
  }
}
