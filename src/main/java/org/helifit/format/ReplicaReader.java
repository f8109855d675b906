package org.helifit.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.helifit.error.InputException;
import org.helifit.format.table.Content;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Numbers;
import org.helifit.format.table.Row;
import org.helifit.format.table.TextTable;

/** Reads replicas, one a row, under our names ({@code Qu.a}) or JAM's ({@code up1 a}). */
public final class ReplicaReader {
  private static final Pattern PARAMETER =
      Pattern.compile(
          "(qt?[uds]|ns[uds]|g[t2]|[uds][pm]1|[a-z][a-z0-9]*(?=\\.))[ ._]*([a-f]|(?<=(?:uv|dv|bar|^s|^g)\\.)\\d{1,3})");
  private static final Map<String, String> JAM_AMPLITUDES =
      Map.of("up1", "qu", "dp1", "qd", "sp1", "qs", "um1", "nsu", "dm1", "nsd", "sm1", "nss");

  private ReplicaReader() {}

  /**
   * Hands each replica to the consumer as it is read, in a new array in the order of the names.
   * Columns that name no parameter are ignored.
   *
   * @param fixed the values of the parameters that may lack a column
   * @return the number of replicas, at least 1
   */
  public static int read(
      Path path,
      List<String> parameterNames,
      Map<String, Double> fixed,
      Consumer<double[]> consumer) {
    String file = path.toString();
    try (InputStream in = Files.newInputStream(path)) {
      TextTable table = open(file, in);
      int[] columns = columns(file, table.header(), parameterNames, fixed.keySet());
      Numbers numbers = new Numbers(file);
      int count = 0;
      for (Row row = table.next(); row != null; row = table.next()) {
        double[] replica = new double[columns.length];
        for (int i = 0; i < columns.length; i++) {
          int column = columns[i];
          replica[i] =
              column < 0
                  ? Objects.requireNonNull(fixed.get(parameterNames.get(i)))
                  : numbers.parse(row.cell(column), row.line(), table.header().cell(column));
        }
        consumer.accept(replica);
        count++;
      }
      if (count == 0) {
        throw InputException.at(file, table.header().line(), "no replicas below the header");
      }
      return count;
    } catch (IOException e) {
      throw Content.unreadable(file, e);
    }
  }

  /** The cells of the header, with those that name one of these parameters spelt as it is. */
  public static List<String> header(Path path, List<String> parameterNames) {
    try (InputStream in = Files.newInputStream(path)) {
      return open(path.toString(), in).header().cells().stream()
          .map(
              cell ->
                  parameterNames.stream()
                      .filter(parameter(cell)::equalsIgnoreCase)
                      .findFirst()
                      .orElse(cell))
          .toList();
    } catch (IOException e) {
      throw Content.unreadable(path.toString(), e);
    }
  }

  private static TextTable open(String file, InputStream in) throws IOException {
    return TextTable.open(file, in, ReplicaReader::countParameters)
        .orElseThrow(
            () ->
                new InputException(
                    file
                        + ": found no header; the first line should name the columns, as in replica,Qu.a,Qu.b,..."));
  }

  private static int[] columns(String file, Row header, List<String> names, Set<String> fixed) {
    List<String> wanted = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    int[] columns = new int[names.size()];
    Arrays.fill(columns, -1);
    for (int column = 0; column < header.width(); column++) {
      String plain = header.cell(column).strip().toLowerCase(Locale.ROOT);
      String parameter = wanted.contains(plain) ? plain : parameter(header.cell(column));
      if (parameter.isEmpty()) {
        continue;
      }
      String cell = DecodedText.quote(header.cell(column));
      int index = wanted.indexOf(parameter);
      if (index < 0) {
        throw InputException.at(
            file,
            header.line(),
            "column "
                + cell
                + " is none of the "
                + names.size()
                + " parameters; set model, evolution.kernel, fit.quadratic-terms and dglap.input to those of the fit, or remove the column");
      }
      if (columns[index] >= 0) {
        throw InputException.at(
            file, header.line(), "column " + cell + " repeats " + names.get(index) + "; keep one");
      }
      columns[index] = column;
    }
    List<String> missing =
        names.stream()
            .filter(name -> columns[names.indexOf(name)] < 0 && !fixed.contains(name))
            .toList();
    if (!missing.isEmpty()) {
      throw InputException.at(
          file,
          header.line(),
          "no column for "
              + String.join(", ", missing)
              + "; the chosen model and evolution.kernel need all of their "
              + names.size()
              + " parameters, unless fit.prior fixes them, as in fit.prior."
              + missing.get(0)
              + " = [0, 0]");
    }
    return columns;
  }

  private static int countParameters(List<String> cells) {
    return (int) cells.stream().filter(cell -> !parameter(cell).isEmpty()).count();
  }

  /** Our name in lower case, or empty if the cell names no parameter. */
  private static String parameter(String cell) {
    Matcher name = PARAMETER.matcher(cell.toLowerCase(Locale.ROOT));
    // A column of a nuisance that this card lacks is ignored, since no curve depends on it.
    return name.matches() && !name.group(1).equals("theory")
        ? JAM_AMPLITUDES.getOrDefault(name.group(1), name.group(1)) + "." + name.group(2)
        : "";
  }
}
