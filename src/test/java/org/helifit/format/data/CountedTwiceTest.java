package org.helifit.format.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.helifit.Outside;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.DataWarnings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The warnings of measurements that are loaded twice, or that cannot be asymmetries. */
class CountedTwiceTest {
  @TempDir Path folder;

  private static List<String> warnings(LoadedData... data) {
    List<DataSet> sets = Stream.of(data).flatMap(one -> one.sets().stream()).toList();
    return DataWarnings.of(Sources.noCuts().apply(sets).sets()).stream()
        .filter(warning -> warning.matches(".*(twice|exceed 1).*"))
        .toList();
  }

  private static LoadedData read(String name) {
    return Sources.read(StatementsTest.CASES.resolve(name));
  }

  private LoadedData edited(String name, String old, String replacement) throws IOException {
    String text = Files.readString(StatementsTest.CASES.resolve(name));
    return Sources.read(Sources.write(folder.resolve(name), text.replace(old, replacement)));
  }

  @Test
  void aRoundedCopyIsFoundUnlessItsEtaIsAnother() throws IOException {
    assertThat(warnings(read("04-a.csv"), read("04-b.csv")))
        .singleElement()
        .asString()
        .startsWith("04-b: 3 points duplicate those of 04-a");
    assertThat(warnings(read("04-a.csv"), edited("04-b.csv", ",0,1,", ",1,2,"))).isEmpty();
    assertThat(warnings(read("04-a.csv"), edited("04-b.csv", ",0.0058,", ",0.0078,"))).isEmpty();
  }

  @Test
  void twoBinningsOfOnePaperAreFound() throws IOException {
    LoadedData coarse = read("05-DEMO_NC_NOTFIXED_MUP");
    assertThat(warnings(read("05-fine.csv"), coarse))
        .singleElement()
        .asString()
        .contains("the same paper as 05-fine");
    assertThat(warnings(edited("05-fine.csv", "9912.99999", "9912.11111"), coarse)).isEmpty();
    assertThat(warnings(edited("05-fine.csv", "A1p", "A1d"), coarse)).isEmpty();
  }

  /** A1 in pairs of bins, and g1 = 5 A1 in the merged bins, of the same events or of new ones. */
  @Test
  void twoBinningsWithoutAPaperAreFoundByTheirScatter() {
    Random random = new Random(1);
    StringBuilder fine = new StringBuilder("x,Q2,A1p,stat\n");
    StringBuilder same = new StringBuilder("x,Q2,g1p,stat\n");
    StringBuilder other = new StringBuilder(same);
    for (double x : new double[] {0.005, 0.01, 0.02, 0.04, 0.08, 0.16}) {
      double first = 0.02 + 0.01 * random.nextGaussian();
      double second = 0.02 + 0.01 * random.nextGaussian();
      double error = 0.05 / Math.sqrt(2);
      fine.append(x + ",2," + first + ",0.01\n" + x + ",6," + second + ",0.01\n");
      same.append(x + ",4," + 2.5 * (first + second) + "," + error + "\n");
      other.append(x + ",4," + (0.1 + error * random.nextGaussian()) + "," + error + "\n");
    }
    BiFunction<String, StringBuilder, LoadedData> read =
        (name, text) -> Sources.read(Sources.write(folder.resolve(name), text.toString()));
    assertThat(warnings(read.apply("fine.csv", fine), read.apply("same.csv", same)))
        .singleElement()
        .asString()
        .startsWith("same: scatters just as fine does");
    assertThat(warnings(read.apply("fine.csv", fine), read.apply("other.csv", other))).isEmpty();
  }

  @Test
  void anAsymmetryCannotExceedOne() {
    assertThat(warnings(read("07-per-mille.csv")))
        .singleElement()
        .asString()
        .contains("3 of 3 values exceed 1");
    String scatter = "x,Q2,A1p,stat\n0.1,3,0.2,0.1\n0.3,4,0.5,0.1\n0.7,9,1.2,0.4\n";
    assertThat(warnings(Sources.read(Sources.write(folder.resolve("t.csv"), scatter)))).isEmpty();
  }

  /** They are also read back as a user's file, for which no check is left out. */
  @Test
  void theBuiltInSetsRepeatNothing() {
    LoadedData builtin = Sources.builtin("builtin-world", "builtin-jets");
    assertThat(warnings(builtin)).isEmpty();
    StringBuilder text = new StringBuilder();
    DataWriter.write(builtin.sets(), text);
    assertThat(warnings(Sources.read(Sources.write(folder.resolve("all.csv"), text.toString()))))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "commondata/E155_NC_9GEV_EP, e155-2000-p-apar",
    "commondata/COMPASS15_NC_NOTFIXED_MUP, compass-2016-p-a1",
    "commondata/HERMES_NC_7GEV_EP, hermes-2007-p",
    "commondata/E155_NC_9GEV_EN, e155-1999-d-apar",
    "jam-jets/20004.xlsx, 22 points duplicate those of star-2009",
    "jam-jets/20006.xlsx, 14 points duplicate those of star-2012",
    "jam-jets/20007.xlsx, 22 points duplicate those of star-2015",
    "jam-jets/20008.xlsx, 14 points duplicate those of star-2013"
  })
  void publishedFilesOfBuiltInMeasurementsAreFound(String name, String repeated) {
    assertThat(
            warnings(
                Sources.builtin("builtin-world", "builtin-jets"), Sources.read(Outside.path(name))))
        .isNotEmpty()
        .allMatch(warning -> warning.contains(repeated));
  }

  @ParameterizedTest
  @ValueSource(strings = {"20001", "20002", "20003", "20005"})
  void earlierRunsOfRhicAreNew(String name) {
    assertThat(
            warnings(
                Sources.builtin("builtin-jets"),
                Sources.read(Outside.path("jam-jets/" + name + ".xlsx"))))
        .isEmpty();
  }
}
