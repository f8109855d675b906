package org.helifit.report.page;

import java.util.List;

/** A piece of a section. */
public sealed interface Block permits Figure, Table, Block.Paragraph, Block.Notice, Block.Tiles {

  /** Running text. */
  record Paragraph(Text text) implements Block {}

  /** What a reader must not miss. */
  record Notice(Level level, Text heading, List<Text> items) implements Block {}

  /** How serious a notice is. */
  enum Level {
    NOTE,
    WARNING,
    FAILURE
  }

  /** The numbers that a page leads with. */
  record Tiles(List<Tile> items) implements Block {}

  /** One of them, with remarks underneath. */
  record Tile(Text name, Text value, List<Text> remarks) {}
}
