package org.helifit.process;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.helifit.model.CollinearModel;
import org.helifit.model.QuadraticForm;
import org.helifit.numerics.Memory;

/**
 * The polarized cross sections of one collinear model, as quadratic forms in its parameters. They
 * are large and costly, and the same for any unpolarized PDF and any small-x part. So each is
 * computed once for all who share this instance, and kept for later runs. Thread-safe.
 */
public final class PolarizedSections {
  private final Memory memory;
  private final Map<Object, QuadraticForm> forms = new ConcurrentHashMap<>();

  public PolarizedSections(Memory memory) {
    this.memory = memory;
  }

  Memory memory() {
    return memory;
  }

  /**
   * The form of each point.
   *
   * @param key all that a point's form depends on besides the model, with a faithful toString
   * @param matrix the M of a point's cross section p . M . p
   */
  <K> List<QuadraticForm> of(
      CollinearModel model,
      List<K> points,
      Function<K, Object> key,
      Function<K, double[][]> matrix) {
    List<Object> keys = points.stream().map(key).toList();
    if (!forms.keySet().containsAll(keys)) {
      Function<K, QuadraticForm> form =
          point ->
              forms.computeIfAbsent(
                  key.apply(point), absent -> QuadraticForm.of(matrix.apply(point)));
      double[][] rows =
          memory.recall(
              "polarized cross sections " + model.key() + keys,
              () ->
                  points.stream()
                      .map(form)
                      .flatMap(one -> Arrays.stream(one.triangle()))
                      .toArray(double[][]::new));
      int size = model.parameters().size();
      for (int i = 0; i < keys.size(); i++) {
        forms.putIfAbsent(
            keys.get(i),
            new QuadraticForm(Arrays.copyOfRange(rows, i * size, (i + 1) * size), 0, 1));
      }
    }
    return keys.stream().map(one -> Objects.requireNonNull(forms.get(one))).toList();
  }
}
