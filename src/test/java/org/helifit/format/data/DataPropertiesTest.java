package org.helifit.format.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.helifit.error.InputException;
import org.helifit.format.Mutations;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.Errors;
import org.helifit.measurement.SharedError;
import org.helifit.model.Quantity;
import org.helifit.numerics.Range;
import org.helifit.process.Hadron;
import org.helifit.process.Moment;
import org.helifit.process.Observable;
import org.helifit.process.Probe;
import org.helifit.process.Probes;
import org.helifit.process.Tagging;
import org.helifit.process.Target;
import org.helifit.process.nlo.Dijet;
import org.helifit.process.nlo.DijetCuts;
import org.helifit.process.nlo.Jet;
import org.helifit.process.nlo.NeutralPion;
import org.helifit.process.weak.WLepton;

class DataPropertiesTest {
  private static final List<String> NAMES =
      List.of(
          "plain",
          "=SUM(A1)",
          "-",
          "+1",
          "@a",
          "#1",
          "'",
          "'=",
          "a # b",
          "a, \"b\"; c",
          "\"",
          "% x",
          "//",
          "norm",
          "stat_u",
          "5%",
          "x",
          "1 2 3 4",
          "\u00c5\u03c0 \u4e2d",
          "#N/A",
          "a [MeV]");
  private static final String JAM =
      """
      X;Q2;obs;target;hadron;Z;value;stat_u;%syst_c;norm_c;Elab;col
      0,01;2,5;Apa;p;h+;0,4;0,1;0,02;3;0,008;160;SMC
      0,02;3,5;A1;d;Ksum;0,5;0;0,03;3;0;160;SMC
      """;
  private static final String MATRIX =
      """
      independent_variables:
      - {header: {name: x}, values: [{value: 0.01}, {value: 0.01}, {value: 0.02}]}
      - {header: {name: bin}, values: [{value: 1}, {value: 2}, {value: 2}]}
      dependent_variables:
      - {header: {name: rho}, values: [{value: 1}, {value: 0.4}, {value: 1}]}
      """;
  private static final byte[] WORKBOOK = Samples.workbook(book -> Samples.sheet(book, "data"));

  private Path folder;

  @BeforeProperty
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("helifit");
  }

  @AfterProperty
  void removeFolder() throws IOException {
    try (var files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }

  @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
  void writeThenReadIsTheIdentity(@ForAll long seed) {
    assertSurvivesWriting(randomSets(new Random(seed)));
  }

  @Property(tries = 400, seed = "2", shrinking = ShrinkingMode.OFF)
  void aDamagedTextGivesPointsOrAnInputError(@ForAll long seed) throws IOException {
    StringBuilder ours = new StringBuilder();
    DataWriter.write(randomSets(new Random(seed)), ours);
    Map<String, String> samples =
        Map.of(
            "ours.csv",
            ours.toString(),
            "jam.csv",
            JAM,
            "jam.dat",
            JAM.replace(';', ' '),
            "t.yaml",
            Samples.YAML,
            "t.json",
            Samples.JSON,
            "t.csv",
            Samples.CSV);
    for (var sample : samples.entrySet()) {
      Path file = damaged(sample.getKey(), bytes(sample.getValue()), seed);
      assertSoundOrRefused(() -> Sources.read(file));
    }
    Path data = Sources.write(folder.resolve("jam.csv"), JAM);
    for (Path matrix :
        List.of(damaged("m.yaml", bytes(MATRIX), seed), damaged("m", bytes("1 .4\n.4 1"), seed))) {
      assertSoundOrRefused(() -> Sources.read(data, "correlations = " + Sources.quoted(matrix)));
    }
  }

  @Property(tries = 150, seed = "3", shrinking = ShrinkingMode.OFF)
  void aDamagedArchiveGivesPointsOrAnInputError(@ForAll long seed) throws IOException {
    Map<String, String> submission = new TreeMap<>(Samples.submission("a/"));
    Map<String, String> parts = Samples.parts(WORKBOOK);
    List<Path> files = new ArrayList<>();
    files.add(damaged("a.zip", Samples.zip(submission), seed));
    files.add(damaged("a.tar", Samples.tar(submission, false), seed));
    files.add(damaged("a.tgz", Samples.tar(submission, true), seed));
    submission.compute("a/submission.yaml", (name, text) -> damaged(text, seed));
    files.add(Files.write(folder.resolve("b.zip"), Samples.zip(submission)));
    parts.compute("xl/worksheets/sheet1.xml", (name, text) -> damaged(text, seed));
    files.add(Files.write(folder.resolve("b.xlsx"), Samples.zip(parts)));
    files.forEach(file -> assertSoundOrRefused(() -> Sources.read(file)));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static String damaged(String text, long seed) {
    return new String(Mutations.mutate(bytes(text), seed), StandardCharsets.UTF_8);
  }

  private Path damaged(String name, byte[] bytes, long seed) throws IOException {
    return Files.write(folder.resolve(name), Mutations.mutate(bytes, seed));
  }

  /** Whatever is read must be physical, and must pass through our own format unchanged. */
  private void assertSoundOrRefused(Supplier<LoadedData> reading) {
    LoadedData data;
    try {
      data = reading.get();
    } catch (InputException e) {
      assertThat(e).hasMessageContaining(folder.toString());
      return;
    }
    assertThat(Sources.points(data))
        .isNotEmpty()
        .allMatch(p -> p.probe().x() > 0 && p.probe().x() < 1 && p.probe().q2() > 0)
        .allMatch(p -> Double.isFinite(p.value()) && Double.isFinite(p.errors().uncorrelated()))
        .allMatch(p -> p.errors().statistical() >= 0 && p.errors().scale() >= 0);
    assertSurvivesWriting(data.sets());
  }

  private void assertSurvivesWriting(List<DataSet> sets) {
    StringBuilder text = new StringBuilder();
    DataWriter.write(sets, text);
    List<DataSet> back =
        Sources.read(Sources.write(folder.resolve("back.csv"), text.toString())).sets();
    assertThat(back.stream().map(DataPropertiesTest::contents))
        .as("%s", text)
        .isEqualTo(sets.stream().map(DataPropertiesTest::contents).toList());
  }

  private static List<Object> contents(DataSet set) {
    return List.of(
        set.id(),
        set.experiment(),
        set.reference(),
        Sources.points(List.of(set)).stream()
            .map(point -> point.with(point.errors().with(null)))
            .toList(),
        set.hasMatrix() ? Arrays.deepToString(Sources.correlation(set)) : "");
  }

  private static List<DataSet> randomSets(Random random) {
    List<DataSet> sets = new ArrayList<>();
    int firstName = random.nextInt(NAMES.size());
    for (int s = random.nextInt(3); s >= 0; s--) {
      int size = 1 + random.nextInt(3);
      double neighbours = random.nextDouble();
      double[][] matrix = new double[random.nextBoolean() ? size : 0][size];
      for (int i = 0; i < matrix.length; i++) {
        for (int j = 0; j < size; j++) {
          matrix[i][j] = StrictMath.pow(-0.9 * neighbours, Math.abs(i - j));
        }
      }
      List<DataPoint> points = new ArrayList<>();
      while (points.size() < size) {
        points.add(randomPoint(random));
      }
      String id = NAMES.get((firstName + s) % NAMES.size());
      String experiment = random.nextBoolean() ? "" : pick(NAMES, random);
      sets.add(new DataSet(id, experiment, pick(NAMES, random), points).with(matrix));
    }
    return sets;
  }

  private static Probe randomCollision(Observable observable, double z, Random random) {
    Range eta = new Range(-z, random.nextDouble());
    if (observable == Observable.A_L) {
      return new WLepton(
          510,
          random.nextBoolean(),
          random.nextBoolean() ? eta : Range.at(z),
          new Range(25, 40 + z));
    }
    double deltaEta = random.nextBoolean() ? 1 + z : DijetCuts.ANY_DELTA_ETA;
    return pick(
        List.<Probe>of(
            new Jet(510, z, 5 + 100 * z, eta),
            new NeutralPion(200, 10 * z, eta),
            new Dijet(
                510, 20 + 100 * z, new DijetCuts(z, eta, new Range(z, 2), 8, 6, deltaEta, 120))),
        random);
  }

  private static DataPoint randomPoint(Random random) {
    Observable observable = pick(List.of(Observable.values()), random);
    double z = 0.1 + random.nextDouble() / 2;
    Tagging tagging =
        observable == Observable.G1_GAMMA_Z || random.nextBoolean()
            ? null
            : new Tagging(pick(List.of(Hadron.values()), random), z, random.nextBoolean() ? z : 1);
    Probe probe =
        observable == Observable.MOMENT
            ? new Moment(
                pick(List.of(Quantity.values()), random),
                new Range(random.nextInt(2) * z, 1),
                2 + z)
            : observable.isOfProtons()
                ? randomCollision(observable, z, random)
                : Probes.lepton(
                    observable,
                    pick(List.of(Target.values()), random),
                    StrictMath.exp(-1 - 15 * random.nextDouble()),
                    StrictMath.exp(9 * random.nextDouble()),
                    random.nextBoolean() ? null : 1 + 1e4 * random.nextDouble(),
                    tagging);
    Map<String, Double> shifts = new TreeMap<>();
    while (random.nextBoolean()) {
      shifts.put(pick(NAMES, random), random.nextInt(3) * random.nextGaussian());
    }
    List<SharedError> shared = new ArrayList<>();
    for (String name : new TreeSet<>(List.of(pick(NAMES, random), pick(NAMES, random)))) {
      for (boolean relative : List.of(false, true)) {
        if (random.nextInt(4) == 0) {
          shared.add(
              new SharedError(name, random.nextInt(3) * random.nextGaussian() + 0.0, relative));
        }
      }
    }
    Errors errors =
        new Errors(
            random.nextDouble(),
            random.nextInt(2) * random.nextDouble(),
            random.nextInt(2) * StrictMath.exp(-20 * random.nextDouble()),
            shifts,
            shared);
    return new DataPoint(probe, random.nextInt(4) * random.nextGaussian(), errors, "");
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
