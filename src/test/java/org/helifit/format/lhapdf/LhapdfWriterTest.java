package org.helifit.format.lhapdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.helifit.collinear.Order;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;
import org.helifit.error.OutputException;
import org.helifit.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LhapdfWriterTest {
  private static final List<Integer> FLAVOURS = List.of(-3, -2, -1, 1, 2, 3, 21);

  @TempDir Path folder;

  private static LhapdfWriter writer(String name, String description, int xKnots, int qKnots) {
    double[] x = Vectors.logSpaced(3e-8, 0.1, xKnots);
    double[] q = Vectors.logSpaced(1.3, 100, qKnots);
    return new LhapdfWriter(
        name, description, x, q, FLAVOURS, q2 -> 1 / StrictMath.log(9 * q2), Order.LO, List.of());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void writeThenReadIsTheIdentity(long seed) {
    Random random = new Random(seed);
    LhapdfWriter writer = writer("set", "", 4 + random.nextInt(5), 2 + random.nextInt(4));
    int count = 1 + random.nextInt(4);
    double size = StrictMath.pow(10, random.nextInt(30) - 15);
    double[] values = random.doubles(count * 25 * 100, -size, size).toArray();
    Path written =
        writer.write(
            folder, count, r -> (id, i, j) -> values[(r * 25 + id + 3) * 100 + 10 * i + j]);
    LhapdfSet set = LhapdfSet.open(written.toString());
    assertThat(set.replicaMembers()).hasSize(count);
    List<PartonSet> members = set.members().stream().map(set::member).toList();
    for (int j = 0; j < writer.q().length; j++) {
      double q2 = writer.q()[j] * writer.q()[j];
      assertThat(members.get(1).alphaS(q2))
          .isCloseTo(writer.alphaS().applyAsDouble(q2), withinPercentage(1e-12));
      for (int i = 0; i < writer.x().length; i++) {
        for (int id : FLAVOURS) {
          double mean = 0;
          for (int r = 0; r < count; r++) {
            double value = values[(r * 25 + id + 3) * 100 + 10 * i + j];
            assertThat(members.get(r + 1).xf(id, writer.x()[i], q2))
                .isCloseTo(value, within(2e-7 * size));
            mean += value / count;
          }
          assertThat(members.get(0).xf(id, writer.x()[i], q2)).isCloseTo(mean, within(2e-7 * size));
        }
      }
    }
  }

  @Test
  void meetsTheRulesOfTheFormat() throws IOException {
    Path set =
        writer("my-set_1.0", "it's \"\u0394q\": 5%\n---\n# more", 5, 3)
            .write(folder.resolve("new"), 2, r -> (id, i, j) -> r - 0.25);
    assertThat(set.getParent().toFile().list()).containsExactly("my-set_1.0");
    JsonNode info = new YAMLMapper().readTree(set.resolve("my-set_1.0.info").toFile());
    String required =
        "SetDesc Authors Format DataVersion NumMembers Particle Flavors OrderQCD FlavorScheme"
            + " NumFlavors ErrorType XMin XMax QMin QMax AlphaS_MZ AlphaS_OrderQCD AlphaS_Type"
            + " AlphaS_Qs AlphaS_Vals";
    assertThat(info.fieldNames())
        .toIterable()
        .contains(required.split(" "))
        .doesNotContain("ForcePositive");
    assertThat(info.get("SetDesc").asText()).isEqualTo("it's \"\u0394q\": 5% --- # more");
    assertThat(info.get("NumMembers").intValue()).isEqualTo(3);
    assertThat(info.get("Particle").intValue()).isEqualTo(2212);
    assertThat(info.get("NumFlavors").intValue()).isEqualTo(3);
    assertThat(info.get("XMin").doubleValue()).isEqualTo(3e-8);
    assertThat(info.get("QMax").doubleValue()).isEqualTo(100);
    assertThat(info.get("AlphaS_Vals")).hasSameSizeAs(info.get("AlphaS_Qs"));
    assertThat(info.get("AlphaS_Qs")).last().matches(scale -> scale.doubleValue() > 5e4);
    assertThat(info.get("Extrapolator").asText()).isEqualTo("error");
    assertThat(Files.readString(set.resolve("my-set_1.0_0000.dat")))
        .startsWith("PdfType: central\n")
        .endsWith(" 0.25\n---\n")
        .hasLineCount(3 + 3 + 5 * 3 + 1);
    assertThat(Files.readString(set.resolve("my-set_1.0_0002.dat"))).startsWith("PdfType: replica");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", ".", "..", "../up", "a/b", "a\\b", "/root", "a b", "-x", "a\n", "a:b"})
  void refusesANameThatIsNoPlainFileName(String name) {
    assertThatThrownBy(() -> writer(name, "", 4, 2))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot name an LHAPDF set");
  }

  @Test
  void overwritesNothingAndLeavesNothingHalfWritten() {
    LhapdfWriter writer = writer("set", "", 4, 2);
    assertThatThrownBy(() -> writer.write(folder, 2, r -> (id, i, j) -> 1.0 / (r - 1)))
        .hasMessageContaining("Infinity");
    assertThat(folder).isEmptyDirectory();
    Path set = writer.write(folder, 1, r -> (id, i, j) -> 1);
    assertThatThrownBy(() -> writer.write(folder, 1, r -> (id, i, j) -> 2))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("already exists");
    assertThat(LhapdfSet.open(set.toString()).member(1).xf(2, 0.01, 10))
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void aFullDiskIsNoFaultOfTheInput() {
    var full = new UncheckedIOException(new IOException("No space left on device"));
    assertThatThrownBy(
            () ->
                writer("set", "", 4, 2)
                    .write(
                        folder,
                        1,
                        replica -> {
                          throw full;
                        }))
        .isInstanceOf(OutputException.class)
        .hasMessageContaining("No space left");
    assertThat(folder).isEmptyDirectory();
  }
}
