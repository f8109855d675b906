package org.helifit.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;
import org.helifit.model.CollinearModel;
import org.helifit.model.LinearForm;
import org.helifit.numerics.Vectors;
import org.helifit.process.reading.Reading;
import org.helifit.process.reading.WReading;
import org.helifit.process.weak.WCrossSection;
import org.helifit.process.weak.WLepton;

/**
 * The single-spin asymmetry of the leptons from W bosons, at LO. It is linear in the helicity PDFs.
 */
final class WBosons implements Process<WLepton> {
  @Override
  public String label() {
    return "W";
  }

  @Override
  public Class<WLepton> kinematics() {
    return WLepton.class;
  }

  @Override
  public List<Column<WLepton>> columns() {
    return List.of(
        new Column<>("sqrt_s", WLepton::energy),
        new Column<>("eta_min", point -> point.eta().lower()),
        new Column<>("eta_max", point -> point.eta().upper()),
        new Column<>("boson", WLepton::boson),
        new Column<>("pT_min", point -> point.pT().lower()),
        new Column<>("pT_max", point -> point.pT().upper()));
  }

  @Override
  public Reading reading() {
    return WReading.INSTANCE;
  }

  @Override
  public Presentation<WLepton> presentation() {
    return new Presentation<>(
        "W bosons",
        new Presentation.Coordinate<>("*η* of the lepton", false, WLepton::middleEta),
        new Presentation.Coordinate<>("least *p*_{T} (GeV)", false, point -> point.pT().lower()),
        point -> point.observable().symbol() + (point.positive() ? "^{W+}" : "^{W−}"),
        "LO",
        List.of("W bosons are taken at LO, and no theory error covers the missing NLO."));
  }

  @Override
  public boolean needsAllX() {
    return true;
  }

  @Override
  public Optional<String> cut(WLepton point, KinematicCuts cuts) {
    return Optional.empty();
  }

  /**
   * The scale is the mass of the W, which is never low; all that can be done is to leave a set out.
   */
  @Override
  public Optional<String> belowNnlo() {
    return Optional.of(NloProcess.BELOW_NNLO);
  }

  @Override
  public String scaleCutKey() {
    return "data.exclude";
  }

  @Override
  public Object dependence(ProcessSettings settings) {
    return "";
  }

  @Override
  public List<String> check(List<WLepton> group, ProcessInputs inputs) {
    PartonSet pdf = inputs.pdf().set().get();
    Extrapolations extrapolations = new Extrapolations();
    for (WLepton point : group) {
      if (!point.canOccur()) {
        throw new InputException("at " + point.describe() + ", no lepton can pass the cuts on pT");
      }
      extrapolations.read(point, pdf, "x", point.leastX(), point.q2());
    }
    return extrapolations.warnings(group.size());
  }

  /** A point's row holds its unpolarized cross section, and then {@link WCrossSection#weights}. */
  @Override
  public List<UnpolarizedJob> jobs(List<WLepton> group, ProcessInputs inputs) {
    return List.of(
        UnpolarizedJob.of(
            group,
            inputs,
            1,
            sets -> {
              PartonSet.Slice pdfs = sets.pdf().at(WCrossSection.Q2);
              return point -> {
                WCrossSection section = new WCrossSection(point, pdfs);
                UnpolarizedJob.requirePositive(
                    section.unpolarized(), "cross section", sets.names(), point);
                return Vectors.joined(
                    Stream.of(new double[] {section.unpolarized()}, section.weights()));
              };
            }));
  }

  @Override
  public List<Predicted> predict(
      List<WLepton> group,
      ProcessInputs inputs,
      Observables observables,
      List<double[][]> results) {
    CollinearModel part = observables.model().collinear().orElseThrow();
    DoubleFunction<double[][]> evolved = part.partonsAt(WCrossSection.Q2);
    // Points with the same energy and cuts read the partons at the same x.
    Map<Double, double[][]> partons = new HashMap<>();
    List<Predicted> predicted = new ArrayList<>();
    for (WLepton point : group) {
      double[] row = results.get(0)[predicted.size()];
      double[] polarized =
          WCrossSection.polarizedRow(
              point,
              Arrays.copyOfRange(row, 1, row.length),
              x -> partons.computeIfAbsent(x, evolved::apply));
      LinearForm asymmetry = new LinearForm(polarized).times(1 / row[0]);
      predicted.add(
          new Predicted(
              point, observables.model().widened(part, asymmetry), new double[] {row[0]}));
    }
    return predicted;
  }
}
