package org.helifit.monitor;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.helifit.statistics.Estimate;

/**
 * The messages for one browser. Each is made when the browser is ready for it, from the state of
 * that moment, and holds the curves of those studies that have changed since the one before.
 */
final class Feed {
  private final CampaignFold fold;
  private List<Convergence> sent = List.of();

  /** The text of one server-sent event. */
  record Message(String text, boolean last) {}

  Feed(CampaignFold fold) {
    this.fold = fold;
  }

  Message next() {
    CampaignState state = fold.state();
    List<Convergence> now = fold.convergence();
    String data =
        JsonText.object(
            json -> {
              Status.here(state).writeTo(json);
              json.writeObjectFieldStart("evolution");
              JsonText.progress(json, state.evolution());
              json.writeEndObject();
              json.writeObjectFieldStart("curves");
              for (int i = 0; i < now.size(); i++) {
                if (i >= sent.size() || now.get(i) != sent.get(i)) {
                  json.writeFieldName(Integer.toString(i));
                  curves(json, now.get(i));
                }
              }
              json.writeEndObject();
            });
    sent = now;
    return new Message("data: " + data + "\n\n", state.phase() != CampaignState.Phase.RUNNING);
  }

  private static void curves(JsonGenerator json, Convergence study) throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart("band");
    Convergence.Curve band = study.band();
    for (int i = 0; band != null && i < band.x().length; i++) {
      row(json, band.x()[i], band.g1p().mean()[i], band.g1p().std()[i]);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("sign");
    for (Convergence.Sign sign : study.signs().points()) {
      row(json, sign.replicas(), sign.positiveFraction());
    }
    json.writeEndArray();
    json.writeObjectFieldStart("moments");
    for (String label : study.latestMoments().keySet()) {
      json.writeArrayFieldStart(label);
      for (Convergence.Totals point : study.moments().points()) {
        Estimate moment = point.values().get(label);
        if (moment != null) {
          row(json, point.seconds(), moment.mean(), moment.std());
        }
      }
      json.writeEndArray();
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void row(JsonGenerator json, double... values) throws IOException {
    json.writeStartArray();
    for (double value : values) {
      JsonText.number(json, value);
    }
    json.writeEndArray();
  }
}
