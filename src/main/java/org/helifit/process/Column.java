package org.helifit.process;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A column of helifit's own table format.
 *
 * @param cell gives a point's number or text, or null where the point leaves the cell empty
 * @param digested whether the digest of a run's points holds it. A column that a process gains
 *     after a release must stay out, or no stored run could resume
 */
public record Column<K>(String name, Function<K, @Nullable Object> cell, boolean digested) {
  public Column(String name, Function<K, @Nullable Object> cell) {
    this(name, cell, true);
  }
}
