package org.helifit.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helifit.app.Runs;
import org.helifit.collinear.Charm;
import org.helifit.collinear.DglapSettings;
import org.helifit.collinear.EvolvedInputs;
import org.helifit.collinear.Expansion;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.PartonSet;
import org.helifit.format.data.DataReader;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.model.CollinearModel;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.Parameter;
import org.helifit.model.ParameterSpace;
import org.helifit.model.Parton;
import org.helifit.numerics.Vectors;
import org.helifit.process.nlo.RhicRow;
import org.helifit.study.card.CampaignCard;
import org.helifit.study.card.RunCard;
import org.helifit.study.input.Digests;
import org.helifit.study.input.PointGroups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The predictions for builtin-rhic, from its table and a card to the forms that a fit takes,
 * against an independent implementation.
 */
class RhicPredictionsTest {
  /**
   * The parameters of {@link OutsideSets} that give JAMpol25, DSSV, and JAMpol25 with its gluon
   * negated.
   */
  private static final double[] JAM = {1, 0, 0};

  private static final double[] DSSV = {0, 1, 0};
  private static final double[] NEGATED = {1, 0, -2};

  /** A model whose three parameters multiply JAMpol25, DSSV, and the gluon of JAMpol25. */
  private record OutsideSets(PartonSet jam, PartonSet dssv) implements CollinearModel {
    @Override
    public String key() {
      return "outside sets";
    }

    @Override
    public DoubleFunction<double[][]> partonsAt(double q2) {
      PartonSet.Slice first = jam.at(q2);
      PartonSet.Slice second = dssv.at(q2);
      return x -> {
        double[] xf = first.xf(Math.log(x));
        double[] gluon =
            Vectors.of(xf.length, i -> i == Flavours.index(Flavours.GLUON) ? xf[i] : 0);
        return Vectors.transposed(new double[][] {xf, second.xf(Math.log(x)), gluon});
      };
    }

    @Override
    public ParameterSpace parameters() {
      return new ParameterSpace(
          Stream.of("jam", "dssv", "gluon").map(name -> new Parameter("sets", name, "a")).toList());
    }

    @Override
    public double alphaS(double q2) {
      return DglapSettings.DEFAULT.alphaS(q2);
    }

    @Override
    public Charm charm() {
      return Charm.MASSLESS;
    }

    @Override
    public double numericalError() {
      return 0;
    }

    @Override
    public Expansion expansion(double q2, double scale) {
      throw new UnsupportedOperationException();
    }

    @Override
    public EvolvedInputs at(double q2) {
      throw new UnsupportedOperationException();
    }

    @Override
    public LinearForm at(Parton parton, double x, double q2) {
      throw new UnsupportedOperationException();
    }
  }

  /** A point of the built-in data, what is predicted for it, and its row of the reference. */
  private record Compared(DataPoint point, Predicted predicted, RhicRow row) {
    boolean misses(String column, double[] parameters) {
      double expected = row.number(column);
      double tolerance = Math.max(0.01 * Math.abs(expected), point.errors().uncorrelated() / 20);
      return !(Math.abs(predicted.prediction().at(parameters) - expected) <= tolerance);
    }
  }

  private static List<Compared> compared(String process, String... overrides) {
    List<String> settings =
        new ArrayList<>(List.of(Runs.jam("model=dglap", "data.sets=[builtin-rhic]")));
    settings.addAll(List.of(overrides));
    RunCard card = CampaignCard.defaults(settings).base().card();
    List<DataSet> sets =
        card.data()
            .cuts()
            .apply(DataReader.read(card.data().sources(), probe -> true).sets())
            .sets();
    List<DataPoint> points =
        DataSet.points(sets).stream()
            .filter(point -> point.probe().process().label().equals(process))
            .toList();
    List<String> warnings = new ArrayList<>();
    PointGroup<?> group =
        new PointGroups(new Digests())
            .of(card.prediction(), points.stream().map(DataPoint::probe).toList(), warnings)
            .get(0)
            .get(0);
    assertThat(warnings).noneMatch(warning -> warning.contains("cannot be trusted"));

    Model model =
        new OutsideSets(
            RhicRow.outside("JAMpol25-PPDF_proton_nlo"), RhicRow.outside("DSSV_REP_LHAPDF6"));
    List<Predicted> predicted =
        group.predict(new Observables(model, card.data().nuclei()), Runs::cached);
    Map<List<String>, RhicRow> rows =
        Stream.of("rhic-jets.csv", "rhic-pi0.csv", "rhic-w.csv")
            .flatMap(file -> RhicRow.read(file).stream())
            .collect(Collectors.toMap(row -> place(row.probe()), row -> row));
    return IntStream.range(0, points.size())
        .mapToObj(
            i ->
                new Compared(
                    points.get(i),
                    predicted.get(i),
                    Objects.requireNonNull(rows.get(place(points.get(i).probe())))))
        .toList();
  }

  /** All the kinematics of a point, to the five digits that the reference has. */
  private static List<String> place(Probe probe) {
    return Processes.cells(probe).values().stream()
        .map(cell -> cell instanceof Double number ? Rounded.of(number) : cell.toString())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"jets, 61", "dijets, 123", "pi0, 38"})
  void theAsymmetriesAtNlo(String process, int count) {
    List<Compared> all = compared(process);

    assertThat(all)
        .hasSize(count)
        .noneMatch(one -> one.misses("A_nlo", JAM) || one.misses("A_nlo_dssv", DSSV));
    assertThat(all)
        .filteredOn(one -> !one.row().text("A_nlo_negated").isEmpty())
        .noneMatch(one -> one.misses("A_nlo_negated", NEGATED));
    assertThat(all).as("LO").anyMatch(one -> one.misses("A_lo", JAM));
    for (Compared one : all) {
      assertThat(one.predicted().integrationError().applyAsDouble(JAM))
          .isPositive()
          .isLessThan(one.point().errors().uncorrelated() / 30);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "jets, jets=4, A_nlo_two",
    "jets, jets=0.25, A_nlo_half",
    "dijets, jets=4, A_nlo_two",
    "dijets, jets=0.25, A_nlo_half",
    "pi0, hadrons=4, A_nlo_two"
  })
  void theAsymmetriesAtOtherScales(String process, String scale, String column) {
    assertThat(compared(process, "dglap.scales." + scale))
        .noneMatch(one -> one.misses(column, JAM))
        .anyMatch(one -> one.misses("A_nlo", JAM));
  }

  @Test
  void theAsymmetriesOfWBosons() {
    assertThat(compared("W"))
        .hasSize(12)
        .allMatch(one -> one.predicted().prediction() instanceof LinearForm)
        .noneMatch(one -> one.misses("A_lo", JAM) || one.misses("A_lo_dssv", DSSV))
        .anyMatch(one -> one.misses("A_lo", DSSV));
  }
}
