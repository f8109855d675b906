package org.helifit.process.nlo;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.helifit.Outside;
import org.helifit.Reference;
import org.helifit.collinear.PartonSet;
import org.helifit.format.lhapdf.LhapdfSet;
import org.helifit.numerics.Range;
import org.helifit.process.Probe;
import org.helifit.process.weak.WLepton;

/** A row of one of the reference files for RHIC, by the names of its columns. */
public record RhicRow(Map<String, String> cells) {
  public static List<RhicRow> read(String file) {
    List<String[]> rows = Reference.rows(Reference.path(file));
    String[] header = rows.get(0);
    return rows.stream()
        .skip(1)
        .map(
            row ->
                new RhicRow(
                    IntStream.range(0, header.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> header[i], i -> row[i]))))
        .toList();
  }

  /** Member 0 of somebody else's set. */
  public static PartonSet outside(String name) {
    return LhapdfSet.open(Outside.path("lhapdf/" + name).toString()).member(0);
  }

  public String text(String column) {
    return cells.getOrDefault(column, "");
  }

  public double number(String column) {
    return Double.parseDouble(text(column));
  }

  /** From the columns NAME_min and NAME_max. */
  public Range range(String name) {
    return new Range(number(name + "_min"), number(name + "_max"));
  }

  public Probe probe() {
    return text("boson").isEmpty()
        ? point()
        : new WLepton(number("sqrt_s"), text("boson").equals("W+"), range("eta"), range("pT"));
  }

  NloPoint point() {
    double energy = number("sqrt_s");
    if (text("id").isEmpty()) {
      return new NeutralPion(energy, number("pT"), range("eta"));
    }
    if (text("eta4_min").isEmpty()) {
      return new Jet(energy, number("R"), number("pT_or_M"), range("eta3"));
    }
    return new Dijet(
        energy,
        number("pT_or_M"),
        new DijetCuts(
            number("R"),
            range("eta3"),
            range("eta4"),
            number("pT_lead_min"),
            number("pT_second_min"),
            number("delta_eta_max") == 9 ? DijetCuts.ANY_DELTA_ETA : number("delta_eta_max"),
            120));
  }
}
