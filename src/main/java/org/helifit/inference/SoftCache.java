package org.helifit.inference;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * What a chain has worked out and may need again, by number. It changes no result and does not
 * travel with its fit. Entries are held softly, since a study may have hundreds of fits.
 */
@JsonAutoDetect(fieldVisibility = Visibility.NONE, getterVisibility = Visibility.NONE)
public final class SoftCache<V> {
  private final Map<Integer, SoftReference<V>> entries = new ConcurrentHashMap<>();

  V get(int number, Supplier<V> make) {
    SoftReference<V> held = entries.get(number);
    V value = held == null ? null : held.get();
    if (value == null) {
      value = make.get();
      entries.put(number, new SoftReference<>(value));
    }
    return value;
  }
}
