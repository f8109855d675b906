package org.helifit.cli.progress;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.helifit.cli.output.Remark;
import org.helifit.engine.ProgressEvent;
import org.helifit.monitor.CampaignFold;
import org.helifit.monitor.CampaignState;
import org.helifit.monitor.JsonText;

/** One JSON object a line. Programs rely on the fields, so none may ever be taken away. */
public final class JsonDisplay implements Display {
  private static final long INTERVAL = TimeUnit.SECONDS.toNanos(1);

  private final PrintWriter err;
  private final CampaignFold fold;
  private long due = System.nanoTime();
  private boolean ended;

  public JsonDisplay(PrintWriter err, CampaignFold fold) {
    this.err = err;
    this.fold = fold;
  }

  @Override
  public synchronized void onEvent(ProgressEvent event) {
    if (event instanceof ProgressEvent.CampaignStarted) {
      progress();
    } else if (event instanceof ProgressEvent.StageEntered entered) {
      study(entered.study());
    } else if (event instanceof ProgressEvent.Advanced advanced && System.nanoTime() - due >= 0) {
      study(advanced.study());
      progress();
    } else if (event instanceof ProgressEvent.WorkersChanged) {
      fold.state().reportingWorker().ifPresent(this::task);
    } else if (event instanceof ProgressEvent.CampaignFinished end) {
      progress();
      end(fold.state().phase(), end.error());
    } else {
      Remark.of(event)
          .ifPresent(remark -> print(event(remark.kind()).put("message", remark.text())));
    }
  }

  private void progress() {
    due = System.nanoTime() + INTERVAL;
    print(
        event("progress")
            .setAll(JsonText.object(fold.state().progress()).remove(List.of("restored"))));
  }

  private void study(String name) {
    CampaignState.Study study = fold.state(name);
    print(
        event("study")
            .put("study", name)
            .put("stage", CampaignState.word(study.stage()))
            .put("done", study.progress().done())
            .put("total", study.progress().total()));
  }

  private void task(ProgressEvent.WorkerStatus worker) {
    print(
        event("task")
            .put("worker", worker.name())
            .put("task", worker.task())
            .put("step", worker.step())
            .put("fraction", worker.fraction()));
  }

  private void end(CampaignState.Phase phase, String message) {
    print(event("end").put("state", CampaignState.word(phase)).put("message", message));
    ended = true;
  }

  @Override
  public synchronized void announce(String url) {
    print(event("monitor").put("url", url));
  }

  @Override
  public synchronized void interrupted(String advice) {
    end(CampaignState.Phase.INTERRUPTED, advice);
  }

  private static ObjectNode event(String kind) {
    return JsonText.object().put("event", kind);
  }

  private void print(ObjectNode event) {
    if (!ended) {
      err.println(JsonText.line(event));
      err.flush();
    }
  }

  @Override
  public synchronized void close() {
    ended = true;
  }
}
