package org.helifit.process.nlo;

import java.util.List;
import java.util.stream.Stream;
import org.helifit.numerics.Range;

/** Points and tables that the tests share. */
final class TestTables {
  static final Jet JET = new Jet(200, 0.6, 15, new Range(0, 0.5));
  static final NeutralPion PION = new NeutralPion(510, 5, new Range(-0.35, 0.35));
  static final NeutralPion FORWARD_PION = new NeutralPion(510, 4, new Range(2.65, 3.15));
  static final Dijet DIJET = (Dijet) row("star-2015-dijet-SS.2").point();
  static final Dijet ASYMMETRIC_DIJET = (Dijet) row("star-2013-dijet-B.4").point();
  static final Jet NARROW_JET = new Jet(510, 0.4, 30, new Range(0.5, 1.5));

  /** The points that have values with the toy PDFs. */
  static final List<NloPoint> TOY =
      List.of(JET, NARROW_JET, DIJET, ASYMMETRIC_DIJET, PION, FORWARD_PION);

  private TestTables() {}

  /** The default tables of all reference and toy points, computed when first asked for. */
  static NloTables standard() {
    return Standard.TABLES;
  }

  private static final class Standard {
    static final NloTables TABLES = compute(everyPoint(), EventSampling.DEFAULT);
  }

  static List<RhicRow> references() {
    return Stream.of("rhic-jets.csv", "rhic-pi0.csv")
        .flatMap(file -> RhicRow.read(file).stream())
        .toList();
  }

  static List<NloPoint> everyPoint() {
    return Stream.concat(TOY.stream(), references().stream().map(RhicRow::point)).toList();
  }

  static RhicRow row(String id) {
    return references().stream().filter(row -> row.text("id").equals(id)).findFirst().orElseThrow();
  }

  static EventSampling sampling(int scrambles, int points, long seed) {
    return new EventSampling(scrambles, points, seed, EventSampling.Cutoffs.DEFAULT);
  }

  static NloTables compute(List<? extends NloPoint> points, EventSampling sampling) {
    List<TableJob> jobs = NloTables.jobs(points, sampling);
    return new NloTables(jobs, jobs.stream().map(TableJob::compute).toList());
  }

  /** With the toy coupling and fragmentation function, at mu = kappa times pT or M. */
  static NloCrossSection toy(NloTables tables, NloPoint point, double kappa, boolean nlo) {
    return tables.at(
        point,
        new NloScale(point.q2(kappa * kappa), ToyPartons.ALPHA_S, nlo),
        ToyPartons::fragmentation);
  }

  static Scrambles asymmetry(NloCrossSection crossSection) {
    return crossSection
        .polarized(ToyPartons::polarized)
        .over(crossSection.unpolarized(ToyPartons::unpolarized));
  }
}
