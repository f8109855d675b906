package org.helifit.report.page;

import java.util.List;

/**
 * Panels in rows, with one legend.
 *
 * @param id names its anchor, its CSV and its SVG; never made from a user's text
 */
public record Figure(String id, Text title, Text caption, int columns, List<Panel> panels)
    implements Block {
  /** Further panels are only in the CSV. */
  public static final int MOST_PANELS = 48;

  List<Panel> drawn() {
    return panels.subList(0, Math.min(MOST_PANELS, panels.size()));
  }

  /** Whether the CSV holds more than is drawn. */
  boolean isAbridged() {
    return panels.size() > MOST_PANELS
        || panels.stream()
            .flatMap(panel -> panel.layers().stream())
            .anyMatch(layer -> layer.stride() > 1);
  }
}
