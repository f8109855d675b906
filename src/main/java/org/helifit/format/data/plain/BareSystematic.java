package org.helifit.format.data.plain;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.helifit.format.data.names.ErrorKind;
import org.helifit.format.data.names.ErrorNames;
import org.helifit.format.data.points.ErrorColumn;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Findings;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.RawTable;

/** In JAM's tables a bare syst is the sum of other columns; beside any other _u it may be. */
final class BareSystematic {
  private BareSystematic() {}

  /** Drops it from both lists where the layout is JAM's, and makes it a total where in doubt. */
  static void sort(
      RawTable table,
      List<ErrorColumn> errors,
      List<ErrorColumn> totals,
      DataSource source,
      Findings findings) {
    List<String> marked =
        errors.stream()
            .map(error -> table.header().cell(error.index()).toLowerCase(Locale.ROOT))
            .filter(
                name ->
                    !ErrorNames.isOurs(name)
                        && (ErrorNames.isMarkedUncorrelated(name) || name.equals("syst_c")))
            .toList();
    boolean hasParts = marked.stream().anyMatch(name -> name.contains("sys"));
    boolean jam = hasParts || marked.stream().anyMatch(name -> name.contains("stat"));
    for (ErrorColumn error : Stream.concat(errors.stream(), totals.stream()).toList()) {
      String name = table.header().cell(error.index());
      if (marked.isEmpty() || !isBare(table, error) || source.kindOf(name) != null) {
        continue;
      }
      errors.remove(error);
      totals.remove(error);
      boolean usual = name.matches("(?i)syst?");
      if (!(usual ? jam : hasParts)) {
        totals.add(error);
      } else if (!usual) {
        findings.note(
            table.file(),
            "ignored "
                + DecodedText.quote(name)
                + ", which in JAM's tables is the sum of other errors");
      } else if (errors.stream().allMatch(other -> other.kind() == ErrorKind.STATISTICAL)) {
        findings.note(
            table.file(),
            "ignored "
                + DecodedText.quote(name)
                + ", as in JAM's tables; name it syst_u to use it");
      }
    }
  }

  /** JAM's errors never have two sides. */
  private static boolean isBare(RawTable table, ErrorColumn error) {
    String name = table.header().cell(error.index());
    return (ErrorNames.isBareSystematic(name) || ErrorNames.isSystematicOfObservable(name))
        && table.rows().stream().noneMatch(row -> row.cell(error.index()).contains("/"));
  }
}
