package org.helifit.study.card;

import java.util.List;
import java.util.Map;
import org.helifit.collinear.Charm;
import org.helifit.process.Hadron;

/**
 * The block {@code collinear}.
 *
 * @param member the number, where {@code members} is {@link Members#NUMBERED}
 * @param insist the keys whose sets are used even if they do not suit their roles
 */
public record CollinearBlock(
    String pdf,
    Map<Hadron.Species, String> fragmentation,
    Members members,
    int member,
    Charm charm,
    List<String> insist) {
  /** Which members of LHAPDF sets are used. */
  public enum Members {
    NUMBERED,
    MEAN,
    RANDOM
  }
}
