package org.helifit.study.card;

import com.typesafe.config.ConfigValueFactory;
import java.util.ArrayList;
import java.util.List;

/** One fit of a campaign: its name and card, and what it was derived from. */
public final class StudyPlan {
  /** The name of the card's own fit. */
  public static final String BASE = "base";

  /** What a study leaves out in turn. */
  public enum LeaveOut {
    DATA_SETS,
    EXPERIMENTS
  }

  private final String name;
  private final String family;
  private final String leftOut;
  private final List<LeaveOut> leaveOut;
  private final Layers layers;
  private final RunCard card;

  StudyPlan(String name, String family, String leftOut, List<LeaveOut> leaveOut, Layers layers) {
    this.name = name;
    this.family = family;
    this.leftOut = leftOut;
    this.leaveOut = leaveOut;
    this.layers = layers;
    card = CardReader.read(layers.resolved());
  }

  public String name() {
    return name;
  }

  public boolean isBase() {
    return name.equals(BASE);
  }

  /** The study of the card that this one comes from: itself, a scan, or a leave-out study. */
  public String family() {
    return family;
  }

  /** The data that this member of a leave-out study lacks; empty for any other study. */
  public String leftOut() {
    return leftOut;
  }

  public List<LeaveOut> leaveOut() {
    return leaveOut;
  }

  public RunCard card() {
    return card;
  }

  Layers layers() {
    return layers;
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
    return card.settings().text();
  }
}
