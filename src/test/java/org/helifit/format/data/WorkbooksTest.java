package org.helifit.format.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.helifit.measurement.DataSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbooksTest {
  @TempDir Path folder;

  private Path file(Consumer<Workbook> filler) throws IOException {
    return Files.write(folder.resolve("book.xlsx"), Samples.workbook(filler));
  }

  private Path withColumn(String name, Consumer<Worksheet> cell) throws IOException {
    return file(
        workbook -> {
          Worksheet sheet = Samples.sheet(workbook, "data");
          sheet.value(2, 5, name);
          cell.accept(sheet);
        });
  }

  @Test
  void aFormulaWithoutItsResultIsRefusedOnlyWhereItIsUsed() throws IOException {
    Path used = withColumn("norm_c", sheet -> sheet.formula(3, 5, "D4*0.08"));
    assertThatThrownBy(() -> Sources.read(used))
        .hasMessageContainingAll("book.xlsx:4", "'=D4*0.08'", "recalculate");
    Path unused = withColumn("W", sheet -> sheet.formula(3, 5, "C4/B4"));
    assertThat(Sources.points(Sources.read(unused))).hasSize(1);
  }

  @Test
  void aStoredResultCountsUnlessAllAreZero() throws IOException {
    Path file = withColumn("norm_c", sheet -> sheet.formula(3, 5, "D4*0.08"));
    Map<String, String> parts = Samples.parts(Files.readAllBytes(file));
    parts.replaceAll((name, xml) -> xml.replace("</f>", "</f><v>0.04</v>"));
    assertThat(
            Sources.points(Sources.read(Files.write(file, Samples.zip(parts))))
                .get(0)
                .errors()
                .scale())
        .isEqualTo(0.08);
    parts.replaceAll((name, xml) -> xml.replace("<v>0.04</v>", "<v>0</v>"));
    Files.write(file, Samples.zip(parts));
    assertThatThrownBy(() -> Sources.read(file)).hasMessageContaining("recalculate");
  }

  @Test
  void aCellShownAsAPercentageIsOne() throws IOException {
    Path file =
        withColumn(
            "norm_percent",
            sheet -> {
              sheet.value(3, 5, 0.08);
              sheet.style(3, 5).format("0.0%").set();
            });
    assertThat(Sources.points(Sources.read(file)).get(0).errors().scale()).isEqualTo(0.08);
  }

  @Test
  void eachSheetOfDataIsASet() throws IOException {
    Path file =
        file(
            workbook -> {
              workbook.newWorksheet("notes").value(0, 0, "Read me");
              Samples.sheet(workbook, "2007");
              Samples.sheet(workbook, "2011");
            });
    assertThat(Sources.read(file).sets())
        .extracting(DataSet::id)
        .containsExactly("book-2007", "book-2011");
    assertThat(Sources.read(file, "table = 2011").sets().get(0).points().get(0).origin())
        .endsWith("book.xlsx[2011]:4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.0%;[Red]-0.0%|0.05|0.025",
        "0.0\\ %|0.05|0.025",
        "0.0\"%\"|5|0.025",
        "0.0\\%|5|0.025",
        "0.00_%|0.05|0.05"
      })
  void aCellMeansWhatItsFormatShows(String format, double stored, double error) throws IOException {
    Path file =
        withColumn(
            "syst_u",
            sheet -> {
              sheet.value(3, 5, stored);
              sheet.style(3, 5).format(format).set();
            });
    assertThat(Sources.points(Sources.read(file)).get(0).errors().systematic()).isEqualTo(error);
  }

  @Test
  void hiddenRowsAreLeftOutAndALaterHeaderStartsASet() throws IOException {
    LoadedData data =
        Sources.read(
            file(
                workbook -> {
                  Worksheet sheet = Samples.sheet(workbook, "data");
                  for (int column = 1; column <= 4; column++) {
                    sheet.value(4, column, 0.03);
                    sheet.value(5, column, List.of("Q2", "x", "A1d", "stat").get(column - 1));
                    sheet.value(6, column, 0.04);
                  }
                  sheet.hideRow(4);
                }));
    assertThat(Sources.summary(data)).isEqualTo("p A1 0.5 0.02 0; d A1 0.04 0.04 0");
    assertThat(data.notes()).singleElement().asString().contains("1 hidden rows, from row 5");
  }

  @Test
  void aSpreadsheetsZeroIsZeroButALibrarysBlankIsNoResult() throws IOException {
    Map<String, String> parts =
        Samples.parts(Files.readAllBytes(Path.of("src/test/resources/cases/empty-formula.xlsx")));
    parts.replaceAll(
        (name, xml) -> xml.replace("<v>0.003</v>", "<v>0</v>").replace("<v></v>", "<v>0</v>"));
    Path file = Files.write(folder.resolve("book.xlsx"), Samples.zip(parts));
    assertThat(Sources.summary(Sources.read(file))).isEqualTo("p A1 0.03 0.01 0; p A1 0.06 0.02 0");
    parts.replaceAll((name, xml) -> xml.replace("<v>0</v>", "<v/>"));
    Files.write(file, Samples.zip(parts));
    assertThatThrownBy(() -> Sources.read(file)).hasMessageContaining("recalculate");
  }
}
