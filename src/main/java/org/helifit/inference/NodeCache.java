package org.helifit.inference;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/**
 * What a chain has worked out for the nodes that it visits. It changes no result and does not
 * travel with its fit. Entries are held softly, since a study may have hundreds of fits.
 */
@JsonAutoDetect(fieldVisibility = Visibility.NONE, getterVisibility = Visibility.NONE)
public final class NodeCache {
  private final Map<Integer, SoftReference<NodeFrame>> frames = new ConcurrentHashMap<>();

  NodeFrame get(int node, IntFunction<NodeFrame> make) {
    SoftReference<NodeFrame> held = frames.get(node);
    NodeFrame frame = held == null ? null : held.get();
    if (frame == null) {
      frame = make.apply(node);
      frames.put(node, new SoftReference<>(frame));
    }
    return frame;
  }
}
