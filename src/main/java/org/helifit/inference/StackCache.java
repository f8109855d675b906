package org.helifit.inference;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import java.lang.ref.SoftReference;
import org.helifit.model.PredictionStack;
import org.jspecify.annotations.Nullable;

/**
 * The predictions of a likelihood's quadratic terms, laid out for a chain. Like a {@link
 * NodeCache}, it changes no result, does not travel with its fit, and gives way when the heap is
 * short.
 */
@JsonAutoDetect(fieldVisibility = Visibility.NONE, getterVisibility = Visibility.NONE)
public final class StackCache {
  private volatile SoftReference<@Nullable PredictionStack> held = new SoftReference<>(null);

  /** Those of all terms, one after the other. */
  PredictionStack of(Likelihood likelihood) {
    PredictionStack stack = held.get();
    if (stack == null) {
      stack =
          new PredictionStack(
              likelihood.others().stream().flatMap(term -> term.predictions().stream()).toList());
      held = new SoftReference<>(stack);
    }
    return stack;
  }
}
