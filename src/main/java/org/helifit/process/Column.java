package org.helifit.process;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A column of helifit's own table format.
 *
 * @param cell gives a point's number or text, or null where the point leaves the cell empty
 */
public record Column<K>(String name, Function<K, @Nullable Object> cell) {}
