package org.helifit.cli.progress;

import java.io.PrintWriter;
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
    } else if (event instanceof ProgressEvent.CampaignFinished end) {
      progress();
      end(fold.state().phase(), end.error());
    } else {
      Remark.of(event)
          .ifPresent(
              remark ->
                  line(remark.kind(), json -> json.writeStringField("message", remark.text())));
    }
  }

  private void progress() {
    due = System.nanoTime() + INTERVAL;
    line("progress", json -> JsonText.progress(json, fold.state().progress()));
  }

  private void study(String name) {
    CampaignState.Study study = fold.state(name);
    line(
        "study",
        json -> {
          json.writeStringField("study", name);
          json.writeStringField("stage", CampaignState.word(study.stage()));
          json.writeNumberField("done", study.progress().done());
          json.writeNumberField("total", study.progress().total());
        });
  }

  private void end(CampaignState.Phase phase, String message) {
    line(
        "end",
        json -> {
          json.writeStringField("state", CampaignState.word(phase));
          json.writeStringField("message", message);
        });
    ended = true;
  }

  @Override
  public synchronized void announce(String url) {
    line("monitor", json -> json.writeStringField("url", url));
  }

  @Override
  public synchronized void interrupted(String advice) {
    end(CampaignState.Phase.INTERRUPTED, advice);
  }

  private void line(String event, JsonText.Fields fields) {
    if (!ended) {
      err.println(
          JsonText.object(
              json -> {
                json.writeStringField("event", event);
                fields.writeTo(json);
              }));
      err.flush();
    }
  }

  @Override
  public synchronized void close() {
    ended = true;
  }
}
