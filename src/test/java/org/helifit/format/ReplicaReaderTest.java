package org.helifit.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.helifit.Outside;
import org.helifit.Reference;
import org.helifit.error.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplicaReaderTest {
  private static final List<String> NAMES = List.of("Qu.a", "Gt.b", "NSs.c");
  private static final String CLEAN = "replica,Qu.a,Gt.b,NSs.c\n0,1.5,-2,3\n1,4,5,6.25\n";

  @TempDir Path folder;

  private List<double[]> read(byte[] bytes) throws IOException {
    List<double[]> replicas = new ArrayList<>();
    int count =
        ReplicaReader.read(
            Files.write(folder.resolve("r.csv"), bytes), NAMES, Map.of(), replicas::add);
    assertThat(replicas).hasSize(count);
    return replicas;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "\uFEFFnss.c;chi2;GT.B;Qu.a\r\n3;9;-2;1,5\r\n\r\n6,25;9;5;4",
        "Plot replica #,  up1 a,  GT b,  sm1 c,\n  1,  1.5,  -2,  3,\n  2,  4,  5,  6.25,\n",
        "A fit\n  Plot replica #   up1 a   GT b   sm1 c\n 1 1.5D0 -2 3\n 2 4 5 6.25\n"
      })
  void everySpellingGivesTheSameReplicas(String text) throws IOException {
    for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      assertThat(read(text.getBytes(charset)))
          .containsExactly(new double[] {1.5, -2, 3}, new double[] {4, 5, 6.25});
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Gt.b    | other | :1: no column for Gt.b
          replica | up1 a | :1: column 'Qu.a' repeats Qu.a
          replica | Qtu.a | :1: column 'Qtu.a' is none of the 3 parameters
          6.25    | nan   | :3: column 'NSs.c' has 'nan'
          ,6.25   | ``    | :3: 3 cells
          (?s)0.* | ``    | :1: no replicas
          (?s).*  | ``    | found no header
          """)
  void aFaultIsNamed(String right, String wrong, String message) {
    assertThatThrownBy(
            () -> read(CLEAN.replaceFirst(right, wrong).getBytes(StandardCharsets.UTF_8)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void writeThenReadKeepsEveryBit() throws IOException {
    Random random = new Random(1);
    List<double[]> replicas = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text, NAMES);
    while (replicas.size() < 3000) {
      replicas.add(
          random
              .longs()
              .mapToDouble(Double::longBitsToDouble)
              .filter(Double::isFinite)
              .limit(3)
              .toArray());
      csv.row(replicas.get(replicas.size() - 1));
    }
    assertThat(read(text.toString().getBytes(StandardCharsets.UTF_8)).toArray())
        .isEqualTo(replicas.toArray());
  }

  @Test
  void aDamagedFileGivesReplicasOrAnInputError() throws IOException {
    for (long seed = 0; seed < 500; seed++) {
      try {
        assertThat(read(Mutations.mutate(CLEAN.getBytes(StandardCharsets.UTF_8), seed << 20)))
            .isNotEmpty()
            .allMatch(replica -> Arrays.stream(replica).allMatch(Double::isFinite));
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("r.csv");
      }
    }
  }

  @Test
  void thePublishedReplicasAreReordered() {
    Path file = Outside.path("jam-replicas/replica_params_dis.csv");
    List<String> names =
        Stream.of("Qu", "Qd", "Qs", "Gt", "G2", "NSu", "NSd", "NSs")
            .flatMap(amplitude -> Stream.of(".a", ".b", ".c").map(amplitude::concat))
            .toList();
    List<double[]> replicas = new ArrayList<>();
    assertThat(ReplicaReader.read(file, names, Map.of(), replicas::add)).isEqualTo(500);
    String[] last = Reference.rows(file).get(500);
    int[] firstColumns = {1, 4, 7, 19, 22, 10, 13, 16};
    for (int i = 0; i < names.size(); i++) {
      assertThat(replicas.get(499)[i]).isEqualTo(Double.valueOf(last[firstColumns[i / 3] + i % 3]));
    }
  }

  @Test
  void anotherHeaderStops() {
    byte[] bytes =
        (CLEAN + "# replica,Gt.b,Qu.a,NSs.c\n2,1,2,3\n").getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(() -> read(bytes)).hasMessageContaining(":4: another header");
  }
}
