package org.helifit.report.page;

import java.util.ArrayList;
import java.util.List;

/** A whole page. */
public record Page(Kind kind, Text title, List<Section> sections) {
  /** A report has the CSV of each figure beside it; a comparison holds them itself. */
  public enum Kind {
    REPORT,
    COMPARISON
  }

  public Page {
    sections = new ArrayList<>(sections);
    sections.removeIf(section -> section.blocks().isEmpty());
  }

  public List<Figure> figures() {
    return sections.stream()
        .flatMap(section -> section.blocks().stream())
        .filter(Figure.class::isInstance)
        .map(Figure.class::cast)
        .toList();
  }
}
