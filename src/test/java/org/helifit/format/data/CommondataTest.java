package org.helifit.format.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.helifit.Outside;
import org.helifit.error.InputException;
import org.helifit.measurement.Covariance;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.Errors;
import org.helifit.measurement.FitData;
import org.helifit.numerics.Vectors;
import org.helifit.process.Target;
import org.helifit.process.nlo.Jet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommondataTest {
  private static final Map<String, String> TOY =
      Map.of(
          "metadata.yaml",
              """
      setname: TOY_NC_7GEV_MUD
      implemented_observables:
      - observable_name: G1
        <<: {process_type: DIS_POL, ndata: 3}
        kinematics: {file: kinematics.yaml}
        data_central: data.yaml
        data_uncertainties: [uncertainties.yaml]
      """,
          "kinematics.yaml",
              """
      bins:
      - {x: {min: null, mid: 0.01, max: null}, Q2: {min: null, mid: 2, max: null}}
      - {x: {min: 0.01, mid: null, max: 0.03}, Q2: {min: null, mid: 3, max: null}}
      - {x: {min: null, mid: 0.04, max: null}, Q2: {min: 1, mid: 4, max: null}}
      """,
          "data.yaml", "data_central: [0.5, -0.25, 0.1]\n",
          "uncertainties.yaml",
              """
      definitions:
        stat: {treatment: ADD, type: UNCORR}
        a: {treatment: ADD, type: CORR}
        b: {treatment: ADD, type: CORR}
        c: {treatment: ADD, type: THEORYCORR}
        tilt: {treatment: MULT, type: CORR}
        norm: {treatment: MULT, type: CORR}
        lumi: {treatment: ADD, type: TOYLUMI}
        old: {treatment: ADD, type: SKIP}
      bins:
      - {stat: 0, a: 0.1, b: 0.02, c: 0, tilt: 0.05, norm: 0.01, lumi: 0.007, old: 9}
      - {stat: 0, a: -0.03, b: 0.2, c: 0.01, tilt: 0.05, norm: -0.005, lumi: 0.007, old: 9}
      - {stat: 0, a: 0.01, b: -0.04, c: 0.3, tilt: 0, norm: 0.002, lumi: -0.007, old: 9}
      """,
          "rawdata/table.csv", "x,Q2,g1d,stat\n0.01,2,0.5,0.1\n");

  @TempDir Path folder;

  private Path toy(String old, String replacement) {
    TOY.forEach(
        (name, text) ->
            Sources.write(folder.resolve("toy").resolve(name), text.replace(old, replacement)));
    return folder.resolve("toy");
  }

  private static JsonNode yaml(Path set, String name) throws IOException {
    return new YAMLMapper().readTree(set.resolve(name + ".yaml").toFile());
  }

  /** Straight from the files: an outer product for each type of error. */
  private static RealMatrix expected(List<Path> sets, int size, String... files)
      throws IOException {
    Map<String, double[]> sources = new HashMap<>();
    int point = 0;
    for (int s = 0; s < sets.size(); s++) {
      Path set = sets.get(s);
      JsonNode file = yaml(set, files.length == 0 ? "uncertainties" : files[s]);
      for (JsonNode bin : file.get("bins")) {
        for (var error : bin.properties()) {
          String type = file.get("definitions").get(error.getKey()).get("type").asText();
          String name =
              type.equals("UNCORR")
                  ? point + error.getKey()
                  : type.endsWith("CORR") ? set + error.getKey() : type;
          sources.computeIfAbsent(name, key -> new double[size])[point] =
              error.getValue().asDouble();
        }
        point++;
      }
    }
    sources.remove("SKIP");
    RealMatrix factor = new Array2DRowRealMatrix(sources.values().toArray(double[][]::new));
    return factor.transpose().multiply(factor);
  }

  /** Compares the inverse of the covariance that the fit uses, with the data as t0. */
  private static void assertCovariance(List<DataSet> sets, List<Path> folders, String... files)
      throws IOException {
    double[] values = Sources.points(sets).stream().mapToDouble(DataPoint::value).toArray();
    Covariance covariance =
        new Covariance(
            Sources.noCuts().apply(sets).sets().stream()
                .map(set -> FitData.of(set, List.of()))
                .toList(),
            values);
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(values.length);
    RealMatrix root = new Array2DRowRealMatrix(covariance.whiten(identity.getData()).rows());
    assertThat(
            root.transpose()
                .multiply(root)
                .multiply(expected(folders, values.length, files))
                .subtract(identity)
                .getNorm())
        .isLessThan(1e-9);
  }

  @Test
  void thePublishedSetsGiveTheirPointsAndCovariance() throws IOException {
    LoadedData all = Sources.read(Outside.path("commondata"));
    LoadedData data = new LoadedData(all.sets().subList(0, 4), all.notes(), List.of(), List.of());
    assertThat(data.sets())
        .extracting(
            set ->
                set.id()
                    + " "
                    + set.points().get(0).probe().observable().label()
                    + " "
                    + set.points().get(0).probe().target().label())
        .containsExactly(
            "COMPASS15_NC_NOTFIXED_MUP_G1 g1 p",
            "E155_NC_9GEV_EN_G1F1RATIO g1/F1 n",
            "E155_NC_9GEV_EP_G1F1RATIO g1/F1 p",
            "HERMES_NC_7GEV_EP_G1 g1 p");
    assertThat(data.notes()).hasSize(2).allMatch(note -> note.contains("R = 0.6 that STAR uses"));
    List<Path> folders =
        data.sets().stream()
            .map(set -> Outside.path("commondata/" + set.id().replaceFirst("_[^_]*$", "")))
            .toList();
    for (int s = 0; s < folders.size(); s++) {
      JsonNode values = yaml(folders.get(s), "data").get("data_central");
      JsonNode bins = yaml(folders.get(s), "kinematics").get("bins");
      List<DataPoint> points = data.sets().get(s).points();
      assertThat(points).hasSize(values.size());
      for (int i = 0; i < values.size(); i++) {
        assertThat(
                List.of(
                    points.get(i).value(), points.get(i).probe().x(), points.get(i).probe().q2()))
            .containsExactly(
                values.get(i).asDouble(),
                bins.get(i).at("/x/mid").asDouble(),
                bins.get(i).at("/Q2/mid").asDouble());
      }
    }
    assertCovariance(data.sets(), folders);
    assertThat(Sources.points(data.sets().subList(1, 3)))
        .allMatch(
            point ->
                point.errors().shared().get(0).name().equals("E155BEAM")
                    && point.errors().shared().get(0).relative());
  }

  @Test
  void jetsWithOnlySharedErrorsKeepTheirCovarianceAcrossSets() throws IOException {
    Path star = Outside.path("commondata/STAR-2015_1JET_200GEV");
    List<DataSet> sets = Sources.read(star).sets();
    assertThat(Sources.points(sets)).hasSize(22);
    assertThat(sets.get(0).points().get(0).probe()).isEqualTo(new Jet(200, 6, 0, 0.5));
    assertThat(sets.get(1).points().get(0).probe()).isEqualTo(new Jet(200, 6.15, 0.5, 1));
    assertCovariance(sets, List.of(star, star), "uncertainties_CC", "uncertainties_CF");
  }

  @Test
  void aSetWithOnlyCorrelatedErrorsKeepsItsCovariance() throws IOException {
    Path toy = toy("", "");
    LoadedData data = Sources.read(toy);
    assertThat(Sources.points(data))
        .extracting(point -> point.probe().x())
        .containsExactly(0.01, 0.02, 0.04);
    assertThat(Sources.points(data)).allMatch(point -> point.probe().target() == Target.DEUTERON);
    assertCovariance(data.sets(), List.of(toy));
    StringBuilder text = new StringBuilder();
    DataWriter.write(data.sets(), text);
    assertCovariance(
        Sources.read(Sources.write(folder.resolve("back.csv"), text.toString())).sets(),
        List.of(toy));
  }

  private static final Path ONLY_CORRELATED = Path.of("src/test/resources/cases/only-correlated");

  /** The covariance as the fit has it, group by group, with the data as t0. */
  private static RealMatrix fitted(List<DataSet> sets) {
    List<FitData> data = sets.stream().map(set -> FitData.of(set, List.of())).toList();
    int size = DataSet.points(sets).size();
    RealMatrix covariance = MatrixUtils.createRealMatrix(size, size);
    int first = 0;
    for (List<FitData> group : FitData.independentGroups(data)) {
      double[] values = Vectors.joined(group.stream().map(FitData::values));
      double[][] identity = MatrixUtils.createRealIdentityMatrix(values.length).getData();
      RealMatrix root =
          new Array2DRowRealMatrix(new Covariance(group, values).whiten(identity).rows());
      covariance.setSubMatrix(
          MatrixUtils.inverse(root.transpose().multiply(root)).getData(), first, first);
      first += values.length;
    }
    return covariance;
  }

  @Test
  void aMatrixAcrossSetsSurvivesCutsExclusionAndOurOwnFormat() throws IOException {
    List<Path> folders =
        Stream.of("A_NC_20GEV_MUP", "B_NC_20GEV_MUD", "C_NC_7GEV_EP")
            .map(ONLY_CORRELATED::resolve)
            .toList();
    String file = "uncertainties_G1F1RATIO";
    RealMatrix whole = expected(folders, 8, file, file, file);
    BiConsumer<List<DataSet>, int[]> check =
        (sets, kept) ->
            assertThat(fitted(sets).subtract(whole.getSubMatrix(kept, kept)).getNorm())
                .isLessThan(1e-12);
    List<DataSet> sets = Sources.noCuts().apply(Sources.read(ONLY_CORRELATED).sets()).sets();
    assertThat(sets.get(1).errors()).allMatch(Errors::spansSets);
    check.accept(sets, new int[] {0, 1, 2, 3, 4, 5, 6, 7});
    check.accept(sets.subList(1, 3), new int[] {3, 4, 5, 6, 7});
    check.accept(Sources.noCuts(sets.get(1).id()).apply(sets).sets(), new int[] {0, 1, 2, 5, 6, 7});

    List<DataSet> cut = sets.stream().map(set -> set.filter(Sources::passesDefaultCuts)).toList();
    StringBuilder text = new StringBuilder();
    DataWriter.write(cut, text);
    Path back = Sources.write(folder.resolve("back.csv"), text.toString());
    check.accept(cut, new int[] {0, 2, 3, 4, 6, 7});
    check.accept(Sources.read(back).sets(), new int[] {0, 2, 3, 4, 6, 7});
    check.accept(Sources.read(back, "target = d").sets(), new int[] {3, 4});

    Sources.write(
        folder.resolve("copy.csv"),
        text.toString()
            .replace("\n" + "A_", "\nD_")
            .replace("\nB_", "\nE_")
            .replace("\nC_", "\nF_"));
    assertThatThrownBy(() -> Sources.read(folder))
        .hasMessageContaining("a matrix must be whole in one table");
  }

  @Test
  void onlyThePointsThatAreFittedNeedAPositiveCovariance() {
    Path file =
        Sources.write(
            folder.resolve("t.csv"),
            "x,Q2,A1p,shift:a,shift:b\n0.01,2,0.1,0.03,0.04\n0.02,3,0.1,0.05,0\n0.3,9,0.4,0.01,0.02\n");
    List<DataSet> sets = Sources.read(file).sets();
    assertThatThrownBy(() -> Sources.noCuts().apply(sets))
        .hasMessageContaining("t.csv:4")
        .hasMessageContaining("too few for a positive covariance");
    DataSet cut =
        Sources.noCuts()
            .apply(List.of(sets.get(0).filter(Sources::passesDefaultCuts)))
            .sets()
            .get(0);
    assertThat(cut.errors().get(0).statistical()).isCloseTo(0.05, within(1e-15));
    assertThat(Sources.correlation(cut)[0][1]).isCloseTo(0.6, within(1e-15));
  }

  @Test
  void aSetIsFoundHoweverItIsGiven() throws IOException {
    List<DataPoint> points = Sources.points(Sources.read(toy("", "")));
    assertThat(Sources.points(Sources.read(folder))).isEqualTo(points);
    assertThat(Sources.points(Sources.read(folder.resolve("toy/metadata.yaml")))).isEqualTo(points);
    assertThat(
            Sources.points(Sources.read(Files.write(folder.resolve("toy.zip"), Samples.zip(TOY)))))
        .isEqualTo(points);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ndata: 3 | ndata: 4 | 3 values, but ndata is 4
          DIS_POL | DIJET_POL | of the process DIJET_POL, for which there is no prediction
          name: G1 | name: F2 | is F2 of the process DIS_POL
          _MUD | _MU | does not give the target
          b: 0.2, | `` | uncertainties.yaml:12: the errors of this bin
          b: 0.2, | b: .nan, | column 'b in
          treatment: MULT | treatment: SCALE | ADD or MULT
          data.yaml | ../data.yaml | is not beside it
          """)
  void aFaultIsNamed(String right, String wrong, String cause) {
    assertThatThrownBy(() -> Sources.read(toy(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
