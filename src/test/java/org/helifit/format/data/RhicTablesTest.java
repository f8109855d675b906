package org.helifit.format.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helifit.Outside;
import org.helifit.Trees;
import org.helifit.error.InputException;
import org.helifit.measurement.CorrelationRow;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.DataWarnings;
import org.helifit.numerics.Range;
import org.helifit.process.Probe;
import org.helifit.process.nlo.Dijet;
import org.helifit.process.nlo.DijetCuts;
import org.helifit.process.nlo.Jet;
import org.helifit.process.nlo.NeutralPion;
import org.helifit.process.weak.WLepton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in data of RHIC, and users' tables of dijets, pi0 and W bosons. */
class RhicTablesTest {
  private static final LoadedData BUILTIN = Sources.builtin("builtin-rhic");

  private static final Map<String, String> TABLES =
      Map.of(
          "DIJET",
              "sqrt_s,R,M,eta1_min,eta1_max,eta2_min,eta2_max,pT_lead_min,pT_second_min,delta_eta_max,delta_phi_min,ALL,stat\n510,0.4,30,-0.9,-0.3,0.3,0.9,7,5,1.6,120,0.004,0.002\n",
          "PION", "hadron,sqrt_s,pT,eta_min,eta_max,ALL,stat\npi0,510,5,-0.35,0.35,0.004,0.002\n",
          "W",
              "boson,sqrt_s,eta_min,eta_max,pT_min,pT_max,A_L,stat\nW-,510,0.5,1.1,25,50,0.3,0.05\n",
          "JET", "sqrt_s,pT,eta_min,eta_max,ALL,stat\n510,15,0,0.9,0.004,0.002\n");

  @TempDir Path folder;

  private Path table(String name, String old, String replacement) {
    assertThat(TABLES.get(name)).contains(old);
    return Sources.write(
        folder.resolve("t.csv"), TABLES.get(name).replace(old, replacement.replace('~', '\n')));
  }

  private static Probe only(LoadedData data) {
    assertThat(Sources.points(data)).hasSize(1);
    return Sources.points(data).get(0).probe();
  }

  private static Path sample(String name) {
    return Outside.path("rhic/commondata/" + name);
  }

  @Test
  void theBuiltInPointsAreReadWithoutRemarkAndWrittenBack() {
    assertThat(
            Sources.points(BUILTIN).stream()
                .collect(
                    Collectors.groupingBy(
                        point -> point.probe().process().label(), Collectors.counting())))
        .isEqualTo(Map.of("jets", 72L, "dijets", 138L, "pi0", 40L, "W", 12L));
    assertThat(BUILTIN.notes()).isEmpty();
    assertThat(DataWarnings.of(BUILTIN.sets())).isEmpty();

    LoadedData all = Sources.builtin("builtin-world", "builtin-rhic");
    StringBuilder text = new StringBuilder();
    DataWriter.write(all.sets(), text);
    assertThat(
            Sources.points(Sources.read(Sources.write(folder.resolve("all.csv"), text.toString()))))
        .isEqualTo(Sources.points(all));
  }

  @Test
  void theJetsOfBothBuiltInTablesAreTheSameAndCountTwice() {
    LoadedData both = Sources.builtin("builtin-jets", "builtin-rhic");

    assertThat(DataSet.probes(BUILTIN.sets()))
        .containsAll(DataSet.probes(Sources.builtin("builtin-jets").sets()));
    assertThat(DataWarnings.of(both.sets()))
        .hasSize(6)
        .allMatch(warning -> warning.contains("counts twice"));
  }

  /** Commondata give a run's covariance as shifts, from which that of two sets is summed here. */
  @Test
  void theDijetsOfCommondataHaveTheBuiltInCutsValuesAndCovariance() {
    Map<String, String> topologies =
        Map.of(
            "A",
            "eta1 = [0.3, 0.9], eta2 = [0.3, 0.9]",
            "B",
            "eta1 = [-0.3, 0.3], eta2 = [0.3, 0.9]",
            "C",
            "eta1 = [-0.3, 0.3], eta2 = [-0.3, 0.3]",
            "D",
            "eta1 = [-0.9, -0.3], eta2 = [0.3, 0.9]");
    List<DataPoint> theirs = new ArrayList<>();
    List<DataPoint> ours = new ArrayList<>();
    topologies.forEach(
        (name, etas) -> {
          theirs.addAll(
              Sources.points(
                  Sources.read(
                      sample("STAR-2012_2JET_510GEV"),
                      "table = " + name + "-ALL",
                      etas,
                      "pt-lead-min = 8, pt-second-min = 6, delta-eta-max = 1.6, delta-phi-min = 120")));
          ours.addAll(Sources.set(BUILTIN, "star-2012-dijet-" + name).points());
        });

    assertSamePoints(theirs, ours, 42);
    for (int i = 0; i < ours.size(); i++) {
      for (int j = 0; j <= i; j++) {
        double size =
            Math.sqrt(covariance(ours.get(i), ours.get(i)) * covariance(ours.get(j), ours.get(j)));
        assertThat(covariance(theirs.get(i), theirs.get(j)))
            .isCloseTo(covariance(ours.get(i), ours.get(j)), within(0.002 * size));
      }
    }
  }

  /** That of the additive errors. */
  private static double covariance(DataPoint one, DataPoint other) {
    CorrelationRow row = one.errors().correlation();
    double sum =
        row == null
            ? 0
            : row.with(other.errors().correlation(), false)
                * one.errors().statistical()
                * other.errors().statistical();
    Map<String, Double> shifts = other.errors().sharedShifts();
    return sum
        + one.errors().sharedShifts().entrySet().stream()
            .mapToDouble(shift -> shift.getValue() * shifts.getOrDefault(shift.getKey(), 0.0))
            .sum();
  }

  private static void assertSamePoints(List<DataPoint> theirs, List<DataPoint> ours, int count) {
    assertThat(theirs)
        .hasSize(count)
        .zipSatisfy(
            ours,
            (one, other) -> {
              assertThat(one.probe())
                  .usingRecursiveComparison()
                  .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
                  .isEqualTo(other.probe());
              assertThat(one.value()).isCloseTo(other.value(), within(1e-12));
            });
  }

  private static List<DataPoint> builtin(String... ids) {
    return Stream.of(ids).flatMap(id -> Sources.set(BUILTIN, id).points().stream()).toList();
  }

  @Test
  void sameAndOppositeSignsInADescriptionGiveTheTopology() {
    LoadedData data =
        Sources.read(
            sample("STAR-2009_2JET_200GEV_MIDRAP"),
            "pt-lead-min = 8, pt-second-min = 6, delta-phi-min = 120");

    assertSamePoints(Sources.points(data), builtin("star-2009-dijet-OS", "star-2009-dijet-SS"), 14);
    assertThat(Sources.remarks(data))
        .contains("R = 0.6 that STAR uses", "no cut on the jets' distance in eta");
    List<DataSet> twice = Stream.concat(BUILTIN.sets().stream(), data.sets().stream()).toList();
    assertThat(DataWarnings.of(twice))
        .hasSize(2)
        .allMatch(warning -> warning.contains("7 points duplicate"));
  }

  @Test
  void thePionsAndWBosonsOfCommondataAreTheBuiltInOnes() {
    assertSamePoints(
        Sources.points(Sources.read(sample("STAR-2013_SHP_510GEV_PI0"))),
        builtin("star-pi0-fms-510-low", "star-pi0-fms-510-high"),
        8);

    LoadedData bosons = Sources.read(sample("STAR_WMWP_510GEV"), "lepton-pt = [25, 50]");
    assertThat(Sources.remarks(bosons)).contains("at its mean eta");
    assertThat(Sources.points(bosons))
        .hasSize(12)
        .zipSatisfy(
            builtin("star-w-minus-510", "star-w-plus-510"),
            (one, other) -> {
              WLepton bin = (WLepton) other.probe();
              double eta = ((WLepton) one.probe()).middleEta();
              assertThat(eta).isBetween(bin.eta().lower(), bin.eta().upper());
              assertThat(one.probe())
                  .isEqualTo(new WLepton(510, bin.positive(), Range.at(eta), bin.pT()));
              assertThat(one.value()).isEqualTo(other.value());
              assertThat(one.errors().uncorrelated()).isEqualTo(other.errors().uncorrelated());
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      STAR_WMWP_510GEV             | '' | lepton-pt = [LOW, HIGH]
      STAR-2009_2JET_200GEV_MIDRAP | '' | pt-lead-min = NUMBER
      STAR-2009_2JET_200GEV_MIDRAP | eta1 = [0, 0.8], eta2 = [0, 0.8] | have opposite signs
      STAR-2012_2JET_510GEV        | '' | does not tell their topology
      STAR-2012_2JET_510GEV        | eta1 = [0.3, 0.9], eta2 = [0.3, 0.9], pt-lead-min = 8, pt-second-min = 6 | which eta1 and eta2 do not give
      STAR-2013_SHP_510GEV_PI0     | sqrt-s = 200 | but the card sqrt-s = 200
      """)
  void commondataThatLackACutOrContradictAKeyStop(String name, String keys, String cause) {
    Path path = sample(name);
    assertThatThrownBy(() -> Sources.read(path, keys)).hasMessageContaining(cause);
  }

  @Test
  void otherHadronsOfCommondataAreNoPi0() throws IOException {
    Path set = folder.resolve("set");
    Trees.copy(sample("STAR-2013_SHP_510GEV_PI0"), set);
    Path metadata = set.resolve("metadata.yaml");
    Files.writeString(
        metadata, Files.readString(metadata).replace("_PI0", "_PIP").replace("Neutral", "Charged"));

    assertThatThrownBy(() -> Sources.read(set)).hasMessageContaining("hadron production in pp");
  }

  @Test
  void aPlainTableIsKnownByItsColumnsOrByItsProcess() {
    assertThat(only(Sources.read(table("DIJET", "", ""))))
        .isEqualTo(
            new Dijet(
                510,
                30,
                new DijetCuts(0.4, new Range(-0.9, -0.3), new Range(0.3, 0.9), 7, 5, 1.6, 120)));
    assertThat(only(Sources.read(table("W", "", ""))))
        .isEqualTo(new WLepton(510, false, new Range(0.5, 1.1), new Range(25, 50)));
    Probe pion = new NeutralPion(510, 5, new Range(-0.35, 0.35));
    assertThat(only(Sources.read(table("PION", "", "")))).isEqualTo(pion);
    assertThat(only(Sources.read(table("PION", "hadron", "process")))).isEqualTo(pion);
    assertThat(only(Sources.read(table("JET", "", ""), "hadron = pi0")))
        .isInstanceOf(NeutralPion.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sqrt_s    | sqrt_s                   | ''           | 0.5 | R = 0.5 that STAR uses
      510,      | 200,                     | ''           | 0.6 | R = 0.6 that STAR uses
      sqrt_s    | '# anti-kT, R = 0.7~sqrt_s' | ''          | 0.7 | that the table mentions
      sqrt_s    | sqrt_s                   | radius = 0.4 | 0.4 | ''
      """)
  void aJetsRadiusComesFromItsTableOrIsStars(
      String old, String replacement, String keys, double radius, String note) {
    LoadedData data = Sources.read(table("JET", old, replacement), keys);

    assertThat(((Jet) only(data)).radius()).isEqualTo(radius);
    assertThat(Sources.remarks(data)).contains(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      DIJET | ,0.4,30,  | ,4,30,      | the jet radius R is 4.0
      DIJET | ,30,      | ,600,       | no dijet has M = 600
      DIJET | -0.9,-0.3 | -0.3,-0.9   | must be a range, in order
      DIJET | ,7,5,     | ,-7,5,      | pt-lead-min is -7.0
      DIJET | ,120,     | ,2.09,      | give it in degrees
      DIJET | ,M,       | ,M [TeV],   | M [TeV]
      DIJET | pT_second_min | note    | pt-second-min = NUMBER
      DIJET | eta1_min  | note        | a column process that says dijets
      PION  | ,5,       | ,300,       | no pi0 has pT = 300
      PION  | pi0       | pi+         | hadron production in pp
      PION  | hadron,   | '# p+Au~hadron,' | other than pp
      W     | W-        | Z           | W or Z production
      W     | 25,50     | 300,400     | no lepton has pT
      """)
  void aFaultyTableStopsWithItsCause(String name, String old, String replacement, String cause) {
    Path file = table(name, old, replacement);
    assertThatThrownBy(() -> Sources.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
