package org.helifit.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** Brings what format 2 stored into the present form. */
final class FormatTwo {
  private FormatTwo() {}

  /** Formats 1 and 2 had one record for all probes, with null in the fields of other processes. */
  static JsonNode migratedProbe(ObjectNode old) {
    ObjectNode probe = old.objectNode();
    if (old.hasNonNull("jet")) {
      return probe.put("process", "jets").set("at", old.get("jet"));
    }
    boolean tagged = old.hasNonNull("tagging");
    old.remove(tagged ? List.of("jet") : List.of("jet", "tagging"));
    if (!old.hasNonNull("beamEnergy")) {
      old.put("beamEnergy", Double.NaN);
    }
    return probe.put("process", tagged ? "SIDIS" : "DIS").set("at", old);
  }
}
