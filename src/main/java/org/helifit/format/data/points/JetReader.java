package org.helifit.format.data.points;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.helifit.format.data.names.Field;
import org.helifit.format.data.names.Heading;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Numbers;
import org.helifit.format.table.Row;
import org.helifit.process.Jet;
import org.helifit.process.Probe;
import org.jspecify.annotations.Nullable;

/** Reads and checks where the jet of a row is measured. */
record JetReader(Cells cells, Columns columns, DataSource source) {
  /** Stands for a number that cannot be read, since the cut on jets has no upper end. */
  private static final double LARGE = 1e4;

  /** Why a row of A_LL is not of jets in proton-proton collisions, or null. */
  static @Nullable String reasonToSkip(Row row, Columns columns) {
    String beams = columns.cell(row, Field.BEAMS);
    if (!Cells.isMissing(beams) && !Heading.of(beams).key().matches("p[+-]?p")) {
      return "of " + DecodedText.quote(beams) + " collisions, which are not pp";
    }
    if (Stream.of(Field.X, Field.Q2)
        .anyMatch(field -> !Cells.isMissing(columns.cell(row, field)))) {
      return "of A_LL with x or Q2, which no jet has; for leptons the observable is Apar";
    }
    return Stream.of(Field.HADRON, Field.Z)
            .allMatch(
                field ->
                    Cells.isMissing(columns.cell(row, field))
                        || columns.cell(row, field).matches("(?i)jets?"))
        ? null
        : "of the A_LL of a hadron, for which there is no prediction";
  }

  Probe read(Row row) {
    Jet jet =
        new Jet(
            number(row, Field.SQRT_S, "sqrt-s = NUMBER"),
            number(row, Field.PT, "columns.pt = \"NAME\""),
            number(row, Field.ETA_MIN, "eta = [LOW, HIGH]"),
            number(row, Field.ETA_MAX, "eta = [LOW, HIGH]"));
    if (!(jet.minEta() < jet.maxEta())) {
      throw cells.refusal(
          row,
          "eta is " + jet.minEta() + " to " + jet.maxEta() + ", but must be a range, in order");
    }
    double farthest = Math.max(Math.abs(jet.minEta()), Math.abs(jet.maxEta()));
    if (!(jet.isPossible() && farthest < 10)) {
      throw cells.refusal(
          row,
          "no jet has pT = %s and eta from %s to %s at sqrt(s) = %s; give energies in GeV"
              .formatted(jet.pT(), jet.minEta(), jet.maxEta(), jet.energy()));
    }
    return jet;
  }

  private double number(Row row, Field field, String key) {
    Double fixed = source.fixed.get(field);
    if (fixed != null) {
      return fixed;
    }
    if (columns.index(field) < 0) {
      throw cells.refusal(
          row,
          "a jet needs %s; add it in a column, in GeV if it is an energy, or %s"
              .formatted(field.cardKey().replace('-', '_'), source.remedy(key)));
    }
    return cells.number(row, columns.index(field));
  }

  /** The place of a faulty row, if the cuts drop it. */
  @Nullable Probe placeIfCut(Row row, Predicate<Probe> passes) {
    double pT = Numbers.valueOf(columns.cell(row, Field.PT));
    Probe place = new Jet(4 * LARGE, Double.isNaN(pT) ? LARGE : pT, 0, 1);
    return passes.test(place) ? null : place;
  }
}
