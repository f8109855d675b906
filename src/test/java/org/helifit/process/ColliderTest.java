package org.helifit.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.helifit.Outside;
import org.helifit.collinear.BuiltinSets;
import org.helifit.collinear.Charm;
import org.helifit.study.card.Defaults;
import org.junit.jupiter.api.Test;

class ColliderTest {
  @Test
  void binsKeepToThePapersRanges() {
    var bins = ColliderBin.of(Defaults.CARD.collider(), Defaults.CARD.data().cuts()::accepts);
    assertThat(
            bins.stream()
                .map(bin -> Arrays.asList(bin.beam(), bin.energy(), Probes.tagging(bin.probe())))
                .distinct())
        .hasSize(4 + 3 + 3 + 4);
    assertThat(bins.stream().map(bin -> bin.probe().x()).distinct())
        .hasSize(15)
        .allMatch(x -> x > 1e-4 && x < 0.1);
    assertThat(bins)
        .allMatch(bin -> bin.probe().y() > 0.01 && bin.probe().y() < 0.95 && bin.probe().q2() < 50);
  }

  /** ATHENA's bins are also five a decade; those that the limits in y cut through hold less. */
  @Test
  void yieldsAgreeWithAthenasSimulation() throws IOException {
    var inputs = new CollinearInputs(BuiltinSets.proton(), Map.of(), Charm.MASSIVE);
    double width = Math.pow(10, 0.1) - Math.pow(10, -0.1);
    int compared = 0;
    try (var book = new ReadableWorkbook(Outside.path("jam-other/ATHENA_ALL_EP.xlsx").toFile())) {
      var rows = book.getFirstSheet().read();
      var header = rows.get(0).stream().map(cell -> cell == null ? "" : cell.getText()).toList();
      for (var row : rows.subList(1, rows.size())) {
        ToDoubleFunction<String> cell =
            name -> Double.parseDouble(row.getCellRawValue(header.indexOf(name)).orElse("NaN"));
        double x = cell.applyAsDouble("x");
        double q2 = cell.applyAsDouble("Q2");
        double energy =
            2 * cell.applyAsDouble("El") * cell.applyAsDouble("Eh") / LeptonProbe.NUCLEON_MASS;
        var probe = Probes.lepton(Observable.A_PARALLEL, Target.PROTON, x, q2, energy, null);
        if (x < 0.1 && q2 > 1.69 && q2 < 50 && probe.y() > 0.016 && probe.y() < 0.6) {
          var beam =
              new ColliderSettings.Beam(
                  "p",
                  Observable.A_PARALLEL,
                  Target.PROTON,
                  new double[0],
                  cell.applyAsDouble("lum"),
                  List.of());
          double events =
              new ColliderBin(beam, 0, probe, width * x * width * q2)
                  .events(Denominators.compute(List.of(probe), inputs).get(0));
          assertThat(events / cell.applyAsDouble("unpol_yield"))
              .as(probe.toString())
              .isBetween(1 / 1.5, 1.5);
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(100);
  }
}
