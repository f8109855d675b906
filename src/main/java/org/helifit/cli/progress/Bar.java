package org.helifit.cli.progress;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.helifit.cli.output.Amounts;
import org.helifit.engine.ProgressEvent;
import org.helifit.monitor.CampaignFold;
import org.helifit.monitor.CampaignState;
import org.helifit.monitor.CampaignState.Progress;
import org.jspecify.annotations.Nullable;

/** The progress bar. It is its own consumer, which keeps the library from starting JLine. */
public final class Bar implements ProgressBarConsumer {
  private static final String ERASE = "\r\u001b[K";
  private static final String NO_WRAP = "\u001b[?7l";
  private static final String WRAP = "\u001b[?7h";
  private static final int WIDEST = 120;

  private final PrintWriter err;
  private final CampaignFold fold;
  private final boolean terminal;
  private final int width;
  private volatile @Nullable ProgressBar bar;
  private volatile double secondsLeft = Double.NaN;
  private String shown = "";

  /** The width is empty where the bar goes to a file or a pipe, which get no escape codes. */
  public Bar(PrintWriter err, CampaignFold fold, OptionalInt width) {
    this.err = err;
    this.fold = fold;
    terminal = width.isPresent();
    this.width = Math.min(WIDEST, width.orElse(Screen.USUAL_WIDTH) - 1);
  }

  public void start() {
    boolean unicode = "UTF-8".equals(System.getProperty("native.encoding"));
    // The library's thread begins a frame at once, which must have the right numbers already.
    Progress progress = fold.state().progress();
    ProgressBar started =
        ProgressBar.builder()
            .setInitialMax(Math.max(1, progress.total()))
            .startsFrom(progress.done(), Duration.ZERO)
            .setStyle(unicode ? ProgressBarStyle.UNICODE_BLOCK : ProgressBarStyle.ASCII)
            .setConsumer(this)
            .setEtaFunction(unused -> timeLeft())
            .setUpdateIntervalMillis(terminal ? 200 : 1000)
            .continuousUpdate()
            .build();
    update(started);
    bar = started;
    started.refresh();
  }

  /** The library's own rate and time left would count restored replicas as speed. */
  private Optional<Duration> timeLeft() {
    double seconds = secondsLeft;
    return Double.isNaN(seconds)
        ? Optional.empty()
        : Optional.of(Duration.ofSeconds((long) Math.ceil(seconds)));
  }

  /** The library asks this just before each frame, which is the time to bring it up to date. */
  @Override
  public int getMaxRenderedLength() {
    ProgressBar started = bar;
    if (started != null) {
      update(started);
    }
    return width;
  }

  private void update(ProgressBar gauge) {
    CampaignState state = fold.state();
    Progress progress = state.progress();
    secondsLeft = progress.secondsLeft();
    int studies = state.studies().size();
    String activity = Amounts.padded(activity(state), 11);
    gauge.setExtraMessage(
        studies == 1
            ? activity
            : activity + " " + state.studiesOver() + "/" + studies + " studies");
    // Unlike stepTo, stepBy never draws, and so cannot come back here.
    gauge.stepBy(progress.done() - gauge.getCurrent()).maxHint(Math.max(1, progress.total()));
  }

  private static String activity(CampaignState state) {
    Progress progress = state.progress();
    Progress evolution = state.evolution();
    if (!state.stall().isEmpty()) {
      return "no progress";
    }
    if (progress.done() == progress.total()) {
      return "finishing";
    }
    if (progress.rate() > 0) {
      return Amounts.rate(progress.rate());
    }
    if (evolution.done() < evolution.total()) {
      return "basis " + evolution.done() + "/" + evolution.total();
    }
    return state
        .reportingWorker()
        .map(ProgressEvent.WorkerStatus::describeStep)
        .orElse(progress.restored() > 0 ? "resuming" : "preparing");
  }

  @Override
  public synchronized void accept(String frame) {
    if (bar != null) {
      shown = frame;
      draw();
    }
  }

  /**
   * With wrapping off, a narrowed window cuts the line and does not scroll. The cursor rests at the
   * left, where the echo of Ctrl-C cannot push it to the next line.
   */
  private void draw() {
    if (!shown.isEmpty()) {
      err.print(terminal ? "\r" + NO_WRAP + shown + WRAP + "\r" : "\r" + shown);
    }
    err.flush();
  }

  private void erase() {
    if (!shown.isEmpty()) {
      err.print(terminal ? ERASE : "\r" + " ".repeat(width) + "\r");
    }
  }

  synchronized void printAbove(String line) {
    erase();
    err.println(line);
    draw();
  }

  /** Takes the bar off the screen. */
  @Override
  public void close() {
    ProgressBar started;
    synchronized (this) {
      erase();
      err.flush();
      shown = "";
      started = bar;
      bar = null;
    }
    // Outside the lock: the library waits for its own thread, which calls close() too.
    if (started != null) {
      started.close();
    }
  }
}
