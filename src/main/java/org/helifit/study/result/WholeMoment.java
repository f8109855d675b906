package org.helifit.study.result;

import java.util.LinkedHashMap;
import java.util.Map;
import org.helifit.model.Quantity;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Moments;
import org.jspecify.annotations.Nullable;

/**
 * Our moment at small x joined to a DGLAP fit's at large x, their errors taken as independent.
 *
 * @param known from neutron and hyperon beta decays, as quoted in arXiv:2308.07461
 */
public record WholeMoment(
    Estimate smallX, Estimate largeX, Estimate total, @Nullable Estimate known) {
  private static final Map<Quantity, Estimate> KNOWN =
      Map.of(
          Quantity.TRIPLET, new Estimate(1.269, 0.003), Quantity.OCTET, new Estimate(0.586, 0.031));

  public static Map<Quantity, WholeMoment> of(Moments moments, DglapComparison dglap) {
    Map<Quantity, WholeMoment> whole = new LinkedHashMap<>();
    dglap
        .largeX()
        .forEach(
            (quantity, large) -> {
              Estimate small = moments.total(quantity);
              Estimate total =
                  new Estimate(
                      small.mean() + large.mean(), StrictMath.hypot(small.std(), large.std()));
              whole.put(quantity, new WholeMoment(small, large, total, KNOWN.get(quantity)));
            });
    return whole;
  }
}
