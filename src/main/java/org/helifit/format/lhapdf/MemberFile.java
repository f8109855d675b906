package org.helifit.format.lhapdf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.helifit.collinear.Flavours;

/** The contents of one .dat file; its metadata are the set's, overridden by its header. */
record MemberFile(Metadata metadata, List<Subgrid> subgrids) {
  /** How far in ln Q2 two scales may differ and still be the same one, rounded. */
  private static final double SAME_SCALE = 2e-3;

  static MemberFile read(Path file, Metadata info) {
    return LineReader.read(file, lines -> parse(lines, info));
  }

  private static MemberFile parse(LineReader lines, Metadata info) {
    Metadata metadata = info.overriddenBy(Metadata.header(lines));
    if (!metadata.word("Format", "lhagrid1").equals("lhagrid1")) {
      throw metadata.unsupported("Format", "a set in the format lhagrid1");
    }
    List<Subgrid> subgrids = new ArrayList<>();
    double end = Double.NaN;
    for (String line = lines.nextContent(); line != null; line = lines.nextContent()) {
      Subgrid subgrid = block(line, lines, end);
      subgrids.add(subgrid);
      end = subgrid.q2().last();
    }
    if (subgrids.isEmpty()) {
      throw lines.truncated("after its header");
    }
    if (stopsAtThreshold(metadata, end)) {
      throw lines.truncated("at a quark threshold, below the set's QMax");
    }
    return new MemberFile(metadata, List.copyOf(subgrids));
  }

  /** A file that was cut between two blocks is well formed. QMax alone is too often wrong. */
  private static boolean stopsAtThreshold(Metadata metadata, double end) {
    boolean threshold = false;
    for (String mass : List.of("MCharm", "MBottom", "MTop")) {
      threshold |= Math.abs(logScale(metadata, mass) - end) < SAME_SCALE;
    }
    return threshold && logScale(metadata, "QMax") > end + 1;
  }

  private static double logScale(Metadata metadata, String key) {
    return 2 * StrictMath.log(GridNumbers.parse(metadata.text(key, "")));
  }

  private static Subgrid block(String firstLine, LineReader lines, double previousEnd) {
    KnotAxis x = KnotAxis.ofX(GridNumbers.row(firstLine, lines));
    if (!x.isValid(false) || x.last() > 1e-6) {
      throw lines.error("expected two or more x knots, rising from above 0 to at most 1");
    }
    KnotAxis q2 = KnotAxis.ofQ(nextRow(lines, "before the Q knots"));
    if (!q2.isValid(true)) {
      throw lines.error("expected two or more Q knots, positive and rising");
    }
    if (Math.abs(q2.knot(0) - previousEnd) > SAME_SCALE) {
      throw lines.error("a block must start at the Q where the one before it ends");
    }
    double[] ids = nextRow(lines, "before the parton ids");
    int[] places = places(ids, lines);
    return QuarkSums.resolve(
        new Subgrid(x, q2, places, values(lines, x.size(), q2.size(), places.length), false), ids);
  }

  private static int[] places(double[] ids, LineReader lines) {
    int[] places = new int[ids.length];
    Set<Integer> seen = new HashSet<>();
    for (int column = 0; column < ids.length; column++) {
      int id = ids[column] == 0 ? Flavours.GLUON : (int) ids[column];
      if (ids[column] != (int) ids[column] || !seen.add(id)) {
        throw lines.error("expected parton ids: whole numbers, each once (0 and 21 are the same)");
      }
      places[column] = Flavours.isParton(id) ? Flavours.index(id) : -1;
    }
    return places;
  }

  private static double[][] values(LineReader lines, int xKnots, int qKnots, int columns) {
    String expected = "the " + xKnots + " x " + qKnots + " rows that its knots need";
    // A number takes two bytes or more, so damaged knots cannot exhaust the memory.
    if (2.0 * xKnots * qKnots * columns > lines.bytes()) {
      throw lines.truncated("and too short for " + expected);
    }
    String early = "before the last of " + expected;
    double[][] values = new double[qKnots][xKnots * columns];
    for (int row = 0; row < xKnots * qKnots; row++) {
      double[] numbers = nextRow(lines, early);
      if (numbers.length != columns) {
        throw lines.error(
            "expected %s numbers, not %s; the grid is truncated or damaged"
                .formatted(columns, numbers.length));
      }
      System.arraycopy(numbers, 0, values[row % qKnots], row / qKnots * columns, columns);
    }
    String end = lines.nextContent();
    if (end == null) {
      throw lines.truncated("before the line '---' that ends a block");
    }
    if (!LineReader.isSeparator(end)) {
      throw lines.error("expected '---' after " + expected + "; the grid is truncated or damaged");
    }
    return values;
  }

  private static double[] nextRow(LineReader lines, String lack) {
    String line = lines.nextContent();
    if (line == null || LineReader.isSeparator(line)) {
      throw lines.truncated(lack);
    }
    return GridNumbers.row(line, lines);
  }
}
