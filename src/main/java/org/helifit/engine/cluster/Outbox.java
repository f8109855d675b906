package org.helifit.engine.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The messages that one end of a {@link ReliableChannel} has sent and that the other has yet to
 * confirm, as a row of numbered chunks.
 *
 * <p>Only a window of chunks is underway at a time. It is as wide as the number that were confirmed
 * in the present heartbeat interval or the one before. So it doubles with each round trip on a fast
 * link, and on a slow one a heartbeat waits behind about one interval's worth of chunks.
 */
final class Outbox {
  static final int CHUNK_BYTES = 16 * 1024;
  static final int NARROWEST_WINDOW = 2;
  static final int WIDEST_WINDOW = 256;

  /**
   * A message, whose chunks have the numbers from first to just before end.
   *
   * @param ahead the first chunk that was not confirmed when it joined the line
   */
  private record Entry(ReliableChannel.Send send, long ahead, long first, long end) {}

  private final NavigableMap<Long, Entry> entries = new TreeMap<>();
  private long end;
  private long next;
  private long confirmed;

  /** What {@link #confirmed} and {@link #end} were at the last heartbeat. */
  private long confirmedAtBeat;

  private long endAtBeat;
  private long confirmedInLastInterval;

  /** The messages that begin before this chunk have been told that they are slow to arrive. */
  private long slowBefore;

  void add(ReliableChannel.Send send) {
    long chunks = Math.max(1, (send.message().length + (long) CHUNK_BYTES - 1) / CHUNK_BYTES);
    entries.put(end, new Entry(send, confirmed, end, end + chunks));
    end += chunks;
  }

  /** Takes the chunks that the window lets out now. */
  List<Wire.Chunk> release() {
    long lately = Math.max(confirmedInLastInterval, confirmed - confirmedAtBeat);
    long window = Math.max(NARROWEST_WINDOW, Math.min(WIDEST_WINDOW, lately));
    List<Wire.Chunk> chunks = new ArrayList<>();
    for (; next < Math.min(end, confirmed + window); next++) {
      Entry entry = entries.floorEntry(next).getValue();
      byte[] message = entry.send().message();
      int from = (int) (next - entry.first()) * CHUNK_BYTES;
      byte[] bytes =
          Arrays.copyOfRange(message, from, from + Math.min(CHUNK_BYTES, message.length - from));
      chunks.add(new Wire.Chunk(next, bytes, next + 1 == entry.end()));
    }
    return chunks;
  }

  /** The number of the next chunk to go out. */
  long next() {
    return next;
  }

  /** Notes that the other end has so many chunks. Returns whether that is news. */
  boolean confirm(long received) {
    if (received <= confirmed) {
      return false;
    }
    confirmed = received;
    next = Math.max(next, confirmed);
    while (!entries.isEmpty() && entries.firstEntry().getValue().end() <= confirmed) {
      Entry arrived = entries.pollFirstEntry().getValue();
      if (arrived.first() < slowBefore) {
        arrived.send().delayed().accept(1);
      }
    }
    return true;
  }

  /** Goes back to the first chunk that is not confirmed. */
  void rewind() {
    next = confirmed;
  }

  /** Begins a heartbeat interval. Messages that have outlasted a whole one hear of any advance. */
  void beat() {
    confirmedInLastInterval = confirmed - confirmedAtBeat;
    if (confirmedInLastInterval > 0) {
      slowBefore = endAtBeat;
      entries
          .headMap(slowBefore)
          .values()
          .forEach(
              entry ->
                  entry
                      .send()
                      .delayed()
                      .accept(
                          (double) (confirmed - entry.ahead()) / (entry.end() - entry.ahead())));
    }
    confirmedAtBeat = confirmed;
    endAtBeat = end;
  }
}
