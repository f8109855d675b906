package org.helifit.monitor;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.helifit.statistics.LeadingMoments;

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
    // Both of one moment, since the page names the curves by the headline in the state.
    List<Convergence> now;
    CampaignState state;
    synchronized (fold) {
      now = fold.convergence();
      state = fold.state();
    }
    ObjectNode json =
        Status.here(state).fields().set("evolution", JsonText.object(state.evolution()));
    ObjectNode curves = json.putObject("curves");
    for (int i = 0; i < now.size(); i++) {
      if (i >= sent.size() || now.get(i) != sent.get(i)) {
        addCurves(curves.putObject(Integer.toString(i)), now.get(i));
      }
    }
    sent = now;
    return new Message(
        "data: " + JsonText.line(json) + "\n\n", state.phase() != CampaignState.Phase.RUNNING);
  }

  /** Each curve is an array of rows of numbers. */
  private static void addCurves(ObjectNode json, Convergence study) {
    ArrayNode rows = json.putArray("band");
    Convergence.Curve band = study.band();
    for (int i = 0; band != null && i < band.x().length; i++) {
      rows.addArray().add(band.x()[i]).add(band.g1p().mean()[i]).add(band.g1p().std()[i]);
    }
    ArrayNode signs = json.putArray("sign");
    for (Convergence.Sign sign : study.signs().points()) {
      signs.addArray().add((double) sign.replicas()).add(sign.positiveFraction());
    }
    ObjectNode moments = json.putObject("moments");
    for (Convergence.Totals point : study.moments().points()) {
      for (LeadingMoments.Moment moment : point.values().moments()) {
        moments
            .withArrayProperty(moment.label())
            .addArray()
            .add(point.seconds())
            .add(moment.mean())
            .add(moment.std());
      }
    }
  }
}
