package org.helifit.format.data.points;

import java.util.ArrayList;
import java.util.List;
import org.helifit.error.InputException;
import org.helifit.format.data.names.ErrorKind;
import org.helifit.format.data.names.ErrorNames;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Findings;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.RawTable;
import org.helifit.process.reading.Heading;

/** Keeps an error that sums others from being counted beside its parts. */
public final class Totals {
  /** Allows for the rounding of a printed sum. */
  private static final double TOLERANCE = 0.02;

  private final RawTable table;
  private final Columns columns;
  private final DataSource source;
  private final Findings findings;
  private final ErrorReader reader;

  public Totals(RawTable table, Columns columns, DataSource source, Findings findings) {
    this.table = table;
    this.columns = columns;
    this.source = source;
    this.findings = findings;
    this.reader = new ErrorReader(new Cells(table), columns, source, table.rows());
  }

  /**
   * The columns with only the errors that count.
   *
   * @param totals further errors, which count only if they cannot repeat the others
   */
  public Columns settle(List<ErrorColumn> totals) {
    List<ErrorColumn> errors = new ArrayList<>(columns.errors());
    for (ErrorColumn error : columns.errors()) {
      List<ErrorColumn> parts = mayBeSum(error) ? parts(error, errors) : List.of();
      boolean assigned = source.kindOf(error.name()) != null;
      if (parts.size() >= 2 && sums(error, parts) || assigned && holdsStatistical(error, parts)) {
        if (assigned) {
          throw refusal(
              "the card adds %s to its own parts; %s"
                  .formatted(DecodedText.quote(error.name()), remedy(error, parts)));
        }
        errors.remove(error);
        noteIgnored(error);
      }
    }
    List<ErrorColumn> certain = List.copyOf(errors);
    for (ErrorColumn total : totals) {
      List<ErrorColumn> parts = parts(total, certain);
      if (parts.isEmpty() && totals.size() == 1) {
        errors.add(total);
      } else if (sums(total, parts)) {
        noteIgnored(total);
      } else if (ErrorNames.saysWhole(total.name())
          || ErrorNames.saysTotal(total.name()) && isSystematic(total)) {
        throw refusal(
            "cannot tell how the error %s enters, since it is not the sum of the others; %s"
                .formatted(DecodedText.quote(total.name()), remedy(total, parts)));
      } else {
        throw refusal(source.askForKind(total.name()));
      }
    }
    return columns.with(errors);
  }

  private boolean mayBeSum(ErrorColumn error) {
    String name = error.name();
    return !isOurs(error)
        && (ErrorNames.saysWhole(name)
            || ErrorNames.saysTotal(name)
            || ErrorNames.isTotal(name)
            || ErrorNames.isBareSystematic(name)
            || ErrorNames.isSystematicOfObservable(name));
  }

  private static boolean isSystematic(ErrorColumn error) {
    return Heading.of(error.name()).key().contains("sys") && !ErrorNames.saysWhole(error.name());
  }

  private boolean isOurs(ErrorColumn error) {
    return ErrorNames.isOurs(table.header().cell(error.index()));
  }

  /** The other errors that it could hold, and that some row has beside it. */
  private List<ErrorColumn> parts(ErrorColumn total, List<ErrorColumn> errors) {
    return errors.stream()
        .filter(part -> part.index() != total.index() && !isOurs(part))
        .filter(part -> part.kind() != ErrorKind.STATISTICAL || !isSystematic(total))
        .filter(
            part ->
                table.rows().stream()
                    .anyMatch(
                        row -> reader.magnitude(row, part) * reader.magnitude(row, total) > 0))
        .toList();
  }

  /** A total may or may not hold the scale error. */
  private boolean sums(ErrorColumn total, List<ErrorColumn> parts) {
    List<ErrorColumn> unscaled =
        parts.stream().filter(part -> part.kind() != ErrorKind.SCALE).toList();
    return isQuadrature(total, parts) || unscaled.size() >= 2 && isQuadrature(total, unscaled);
  }

  private boolean isQuadrature(ErrorColumn total, List<ErrorColumn> parts) {
    return table.rows().stream()
        .noneMatch(
            row -> {
              double sum =
                  parts.stream()
                      .mapToDouble(part -> reader.magnitude(row, part))
                      .reduce(0, StrictMath::hypot);
              return Math.abs(reader.magnitude(row, total) - sum) > TOLERANCE * sum;
            });
  }

  private static boolean holdsStatistical(ErrorColumn total, List<ErrorColumn> parts) {
    return ErrorNames.saysWhole(total.name())
        && parts.stream().anyMatch(part -> part.kind() == ErrorKind.STATISTICAL);
  }

  /** Keeps the parts if there are some of each kind, and else the total. */
  private String remedy(ErrorColumn total, List<ErrorColumn> parts) {
    List<ErrorColumn> uncorrelated = parts.stream().filter(ErrorColumn::isUncorrelated).toList();
    long statistical = parts.stream().filter(part -> part.kind() == ErrorKind.STATISTICAL).count();
    boolean complete = isSystematic(total) || statistical > 0 && statistical < parts.size();
    StringBuilder kinds =
        new StringBuilder("\"" + total.name() + "\" = " + (complete ? "ignored" : "statistical"));
    if (!complete) {
      uncorrelated.forEach(part -> kinds.append(", \"" + part.name() + "\" = ignored"));
    }
    return source.remedy("errors { " + kinds + " }");
  }

  private void noteIgnored(ErrorColumn total) {
    findings.note(
        table.file(), "ignored " + DecodedText.quote(total.name()) + ", the sum of other errors");
  }

  private InputException refusal(String cause) {
    return InputException.at(table.file(), table.header().line(), cause);
  }
}
