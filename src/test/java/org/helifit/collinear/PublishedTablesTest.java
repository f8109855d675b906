package org.helifit.collinear;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helifit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Les Houches tables as published, which also have LO and a fixed number of flavours. */
class PublishedTablesTest {
  private static final double[] X = {1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 0.1, 0.3, 0.5, 0.7};

  @Test
  void unpolarizedWithFourFlavours() throws IOException {
    List<double[]> rows =
        markdownTable("## Unpolarized NLO, FFNS").stream()
            .map(PublishedTablesTest::withoutBottom)
            .toList();
    LesHouches.assertMeets(LesHouches.unpolarizedSet(), rows);
  }

  @Test
  void unpolarizedWithVariableFlavours() throws IOException {
    LesHouches.assertMeets(
        LesHouches.unpolarizedSet(4.5, 175), markdownTable("## Unpolarized NLO, VFNS"));
  }

  @ParameterizedTest
  @CsvSource({
    "/table16/part2, LO, false",
    "/table16/part3, LO, true",
    "/table17/part1, NLO, false",
    "/table18/part1, NLO, true"
  })
  void polarized(String pointer, Order order, boolean variable) throws IOException {
    var table =
        new YAMLMapper().readTree(Outside.path("dglap/LHA_polarized.yaml").toFile()).at(pointer);
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < X.length; i++) {
      double[] row = new double[1 + LesHouches.COLUMNS.size()];
      row[0] = X[i];
      for (int column = 1; column < row.length; column++) {
        row[column] = table.get(LesHouches.COLUMNS.get(column - 1)).get(i).asDouble();
      }
      if (pointer.equals("/table16/part2") && X[i] == 0.01) {
        // This entry of the published table lacks its minus sign.
        row[1 + LesHouches.COLUMNS.indexOf("L_m")] *= -1;
      }
      rows.add(row);
    }
    double[] masses = variable ? new double[] {4.5} : new double[0];
    LesHouches.assertMeets(LesHouches.polarizedSet(order, masses), rows);
  }

  /** The rows up to x = 0.7 of the first table after the line that starts with the title. */
  private static List<double[]> markdownTable(String title) throws IOException {
    List<double[]> rows =
        BenchmarkTables.after(Outside.path("dglap/les-houches.md"), title).subList(0, X.length);
    assertThat(rows.stream().mapToDouble(row -> row[0]).toArray()).containsExactly(X);
    return rows;
  }

  /** A table for four flavours has no column for b, which is zero; the gluon stays last. */
  private static double[] withoutBottom(double[] row) {
    double[] longer = Arrays.copyOf(row, row.length + 1);
    longer[row.length] = row[row.length - 1];
    longer[row.length - 1] = 0;
    return longer;
  }
}
