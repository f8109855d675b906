package org.helifit.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.helifit.Helifit;
import org.helifit.allx.JointPlan;
import org.helifit.app.Runs;
import org.helifit.format.data.DataReader;
import org.helifit.format.data.DataWriter;
import org.helifit.format.data.LoadedData;
import org.helifit.format.data.source.DataSource;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.DataWarnings;
import org.helifit.model.Extent;
import org.helifit.model.Integrals;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.Quantity;
import org.helifit.numerics.Range;
import org.helifit.numerics.Vectors;
import org.helifit.store.Json;
import org.helifit.study.card.CampaignCard;
import org.helifit.study.input.Campaign;
import org.helifit.study.input.StudyInputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MomentDataTest {
  private static final String HEADER = "process,moment,x_min,x_max,Q2,value,stat\n";

  @TempDir Path folder;

  private static LoadedData read(Object source) {
    return DataReader.read(
        List.of(DataSource.from(ConfigValueFactory.fromAnyRef(source.toString()))), probe -> true);
  }

  private Path table(String text) throws IOException {
    return Files.writeString(folder.resolve("moments.csv"), text);
  }

  private static double[] predicted(Model model, Moment moment) {
    return new MomentData()
        .predict(List.of(moment), null, new Observables(model, null), List.of())
        .get(0)
        .prediction()
        .gradient(null);
  }

  private static Model model(String card) {
    return CampaignCard.parse(card, List.of()).base().card().plan(new Extent(1e-3, 10)).solve();
  }

  private static double distance(double[] one, double[] other) {
    double[] difference = Vectors.difference(one, other);
    return Math.sqrt(Vectors.dot(difference, difference) / Vectors.dot(other, other));
  }

  @Test
  void aFullMomentOfTheTripletIsTheConservedCharge() {
    Model model = model("model = dglap");
    double[] charge = model.charges().get(Quantity.TRIPLET).coefficients();
    assertThat(distance(predicted(model, new Moment(Quantity.TRIPLET, new Range(0, 1), 4)), charge))
        .isLessThan(5e-3);
    assertThat(
            distance(predicted(model, new Moment(Quantity.TRIPLET, new Range(0.01, 1), 4)), charge))
        .isGreaterThan(0.05);
  }

  @Test
  void aJointMomentIsSplitAtTheHandover() {
    Model model = model("model = joint, overlap.handover = 0.02, fit.quadratic-terms = 0");
    double[] found = predicted(model, new Moment(Quantity.U_PLUS, new Range(1e-3, 1), 4));
    DoubleFunction<LinearForm> curve = x -> model.at(Quantity.U_PLUS, x, 4);
    double[] ends = {1e-3, 3e-3, 0.01, 0.02, 0.04, 0.3, 1};
    LinearForm fine = model.parameters().zero();
    for (int i = 1; i < ends.length; i++) {
      fine = fine.plus(1, Integrals.of(curve, ends[i - 1], ends[i]));
    }
    assertThat(distance(found, fine.coefficients())).isLessThan(1e-4);
    assertThat(distance(Integrals.of(curve, 1e-3, 1).coefficients(), fine.coefficients()))
        .isGreaterThan(1e-3);
  }

  @Test
  void theLatticeValuesAreWrittenAndReadBack() throws IOException {
    LoadedData lattice = read("builtin-lattice");
    assertThat(lattice.notes())
        .singleElement()
        .asString()
        .contains("from x = 1e-7; nothing below is known");
    assertThat(DataWarnings.of(lattice.sets())).isEmpty();
    StringBuilder text = new StringBuilder();
    DataWriter.write(
        Stream.concat(read("builtin").sets().stream(), lattice.sets().stream()).toList(), text);
    List<DataPoint> back = DataSet.points(read(table(text.toString())).sets());
    assertThat(
            back.subList(back.size() - 3, back.size()).stream()
                .map(
                    point ->
                        List.<Object>of(
                            point.probe(), point.value(), point.errors().uncorrelated())))
        .containsExactly(
            List.of(new Moment(Quantity.U_PLUS, new Range(0, 1), 4), 0.864, 0.016),
            List.of(new Moment(Quantity.D_PLUS, new Range(0, 1), 4), -0.426, 0.016),
            List.of(new Moment(Quantity.S_PLUS, new Range(0, 1), 4), -0.046, 0.008));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          moments,Lq,0,1,4,0.1,0.1     | there is no moment
          moments,,0,1,4,0.1,0.1       | names no moment
          moments,g,0.5,0.1,4,0.1,0.1  | x_min < x_max
          moments,g,-1,1,4,0.1,0.1     | x_min < x_max
          moments,g,0,100,4,0.1,0.1    | x_min < x_max
          moments,g,0,1e-8,4,0.1,0.1   | must lie above 1e-7
          moments,g,,1,4,0.1,0.1       | x_min
          moments,g,0,1,-4,0.1,0.1     | Q2 must be positive
          """)
  void aBadRowIsRefusedWithItsLineAndCause(String row, String cause) throws IOException {
    Path table = table(HEADER + "moments,u+,0,1,4,0.8,0.1\n" + row + "\n");
    assertThatThrownBy(() -> read(table))
        .hasMessageContaining("moments.csv:3")
        .hasMessageContaining(cause);
  }

  @Test
  void aMomentNeedsItsRangeAndIsOfTheProton() throws IOException {
    Path bare = table("process,moment,Q2,value,stat\nmoments,g,4,0.2,0.1\n");
    assertThatThrownBy(() -> read(bare)).hasMessageContaining("a full one has x_min = 0");
    Path neutron = table("target," + HEADER + "n,moments,u+,0,1,4,0.8,0.1\n");
    assertThatThrownBy(() -> read(neutron)).hasMessageContaining("a moment is of the proton");
  }

  @Test
  void aMomentIsNeverTakenForAnotherProcess() throws IOException {
    Path unlabelled = table("moment,x_min,x_max,Q2,value,stat\nu+,0,1,4,0.8,0.1\n");
    assertThat(DataSet.probes(read(unlabelled).sets()))
        .containsExactly(new Moment(Quantity.U_PLUS, new Range(0, 1), 4));
    for (String process : List.of("", "DIS")) {
      Path mistaken =
          table(
              "process,observable,target,x,Q2,value,stat\n"
                  + process
                  + ",moment,p,0.1,4,0.8,0.1\n");
      assertThatThrownBy(() -> read(mistaken)).hasMessageContaining("needs process = moments");
    }
  }

  @Test
  void theSmallXModelCutsThemWithOneNote() {
    Campaign campaign = Runs.campaign("data.sets = [builtin, builtin-lattice]");
    assertThat(DataSet.probes(campaign.base().sets())).hasSize(172);
    assertThat(campaign.notes())
        .filteredOn(note -> note.contains("cannot predict moments"))
        .hasSize(1);
  }

  /**
   * A variation of the theory has only a DGLAP model, which cannot give a moment of the joint one.
   */
  @Test
  void aJointFitEvolvesAsFarAsAMomentReachesAndVariesOnlyThoseAboveTheHandover()
      throws IOException {
    Path table = table(HEADER + "moments,u+,0,1,300,0.8,0.1\nmoments,g,0.05,1,4,0.2,0.1\n");
    StudyInputs study =
        Runs.campaign("model = joint, data.sets = [\"%s\"]".formatted(table)).base();
    Extent extent = ((JointPlan) study.model()).smallX().extent();
    assertThat(extent.including(1e-7, 300)).isEqualTo(extent);
    assertThat(
            study.variations().stream().flatMap(variation -> variation.moved().stream()).distinct())
        .containsExactly(new Moment(Quantity.GLUON, new Range(0.05, 1), 4));
  }

  @Test
  void aPreciseMomentFixesTheFitsOwn() throws IOException {
    Path table = table(HEADER + "moments,g,0.05,1,10,0.15,0.002\n");
    Path run = folder.resolve("run");
    Runs.run(
        run,
        "model = dglap, theory-errors = none, fit.replicas = 100, data.sets = [builtin, \"%s\"]"
            .formatted(table));
    var gluon = Helifit.open(run).base().truncatedMoments(0.05).get("g");
    assertThat(gluon.mean()).isCloseTo(0.15, within(0.001));
    assertThat(gluon.std()).isCloseTo(0.002, withinPercentage(30));
    assertThat(
            Json.MAPPER
                .readTree(run.resolve("summary.json").toFile())
                .at("/groups/moments/points")
                .asInt())
        .isEqualTo(1);
    assertThat(run.resolve("fig-data-moments.csv")).exists();
  }
}
