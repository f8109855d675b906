package org.helifit.engine.cluster;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** On the coordinator: which sources and tables one worker process holds, and so which it needs. */
final class HeldSources {
  private final long mostBytes;

  /** The size of each by its id, the least recently used first. */
  private final Map<Long, Integer> sizes = new LinkedHashMap<>(16, 0.75f, true);

  private long bytes;

  HeldSources(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  /**
   * The messages after which the worker holds this source: they make room, and bring what it lacks.
   */
  List<byte[]> toHold(SerializedSources.Entry source) {
    List<byte[]> lacking =
        Stream.concat(source.tables().stream(), Stream.of(source))
            .filter(entry -> !sizes.containsKey(entry.id()))
            .map(SerializedSources.Entry::bytes)
            .toList();
    // A source keeps its tables alive in the worker, so they count as used later and go after it.
    use(source);
    source.tables().forEach(this::use);
    List<byte[]> messages = new ArrayList<>();
    Iterator<Map.Entry<Long, Integer>> oldest = sizes.entrySet().iterator();
    while (bytes > mostBytes && sizes.size() > 1 + source.tables().size()) {
      Map.Entry<Long, Integer> evicted = oldest.next();
      messages.add(TaskCodec.encode(new TaskMessage.Forget(evicted.getKey())));
      bytes -= evicted.getValue();
      oldest.remove();
    }
    messages.addAll(lacking);
    return messages;
  }

  private void use(SerializedSources.Entry entry) {
    if (sizes.put(entry.id(), entry.bytes().length) == null) {
      bytes += entry.bytes().length;
    }
  }
}
