package org.helifit.cli.option;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.helifit.error.InputException;
import org.helifit.model.Extent;
import org.helifit.model.Validity;
import org.helifit.numerics.Range;
import org.helifit.study.card.ModelCard;
import picocli.CommandLine.Option;

/** The options --x and --q2: every x with every Q2. */
public final class Points {
  @Option(names = "--x", split = ",", paramLabel = "X", description = "Values of x in (0, 1].")
  public List<Double> x = new ArrayList<>();

  @Option(names = "--q2", split = ",", paramLabel = "Q2", description = "Values of Q2 in GeV^2.")
  public List<Double> q2 = new ArrayList<>();

  /** Says so if any of them lies outside the theory's range. */
  public List<String> warnings(Validity validity) {
    return validity
        .warning(
            "these values",
            Range.of(x.stream().mapToDouble(it -> it)),
            Range.of(q2.stream().mapToDouble(it -> it)))
        .stream()
        .toList();
  }

  /** How far the evolution must reach; refuses points at which not every hPDF exists. */
  public Extent extent(ModelCard model) {
    if (x.isEmpty() || q2.isEmpty()) {
      throw new InputException("give both --x and --q2, such as --x 1e-3,1e-4 --q2 10");
    }
    x.forEach(at -> q2.forEach(scale -> model.requireDefined(at, scale)));
    return new Extent(Collections.min(x), Collections.max(q2));
  }
}
