package org.helifit.measurement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A data set as the fit sees it: values that are linear in the parameters.
 *
 * @param design for each point, the prediction's coefficient of each parameter
 * @param correlation as in {@link DataSet}
 */
public record LinearData(
    String id, double[][] design, double[] values, List<Errors> errors, double[][] correlation) {

  public static LinearData of(DataSet set, double[][] design) {
    return new LinearData(
        set.id(),
        design,
        set.points().stream().mapToDouble(DataPoint::value).toArray(),
        set.points().stream().map(DataPoint::errors).toList(),
        set.correlation());
  }

  public LinearData withValues(double[] others) {
    return new LinearData(id, design, others, errors, correlation);
  }

  /** The sets in groups that share no error with each other, in the order of their first sets. */
  public static List<List<LinearData>> independentGroups(List<LinearData> sets) {
    List<List<LinearData>> groups = new ArrayList<>();
    List<LinearData> rest = new ArrayList<>(sets);
    while (!rest.isEmpty()) {
      List<LinearData> group = new ArrayList<>(List.of(rest.remove(0)));
      for (int i = 0; i < group.size(); i++) {
        Set<String> names = group.get(i).sharedNames();
        rest.removeIf(
            set ->
                !names.isEmpty()
                    && !Collections.disjoint(names, set.sharedNames())
                    && group.add(set));
      }
      groups.add(group);
    }
    return groups;
  }

  private Set<String> sharedNames() {
    return errors.stream()
        .flatMap(point -> point.shared().stream())
        .map(SharedError::name)
        .collect(Collectors.toSet());
  }
}
