package org.helifit.study.card;

import com.typesafe.config.ConfigValueFactory;
import java.util.ArrayList;
import java.util.List;

/**
 * One fit of a campaign: its name and card, and what it was derived from.
 *
 * @param family the study of the card that it comes from: itself, a scan, or a leave-out study
 * @param leftOut the data that a member of a leave-out study lacks; empty for any other study
 */
public record StudyPlan(
    String name,
    String family,
    String leftOut,
    List<LeaveOut> leaveOut,
    Layers layers,
    RunCard card) {
  /** The name of the card's own fit. */
  public static final String BASE = "base";

  /** What a study leaves out in turn. */
  public enum LeaveOut {
    DATA_SETS,
    EXPERIMENTS,
    PROCESSES
  }

  StudyPlan(String name, String family, String leftOut, List<LeaveOut> leaveOut, Layers layers) {
    this(name, family, leftOut, leaveOut, layers, CardReader.read(layers.resolved()));
  }

  public boolean isBase() {
    return name.equals(BASE);
  }

  /** The member of this leave-out study that lacks these data sets. */
  public StudyPlan without(String label, List<String> ids) {
    List<String> exclude = new ArrayList<>(card.data().cuts().exclude());
    exclude.addAll(ids);
    Layers reduced =
        layers.with(
            ConfigValueFactory.fromIterable(exclude, Origins.DEFAULTS).atPath("data.exclude"));
    return new StudyPlan(name + "-" + label, name, label, List.of(), reduced);
  }

  /** A card with every key filled in, and with absolute paths. */
  public String text() {
    return Defaults.cardOf(card.settings());
  }
}
