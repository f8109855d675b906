package org.helifit.monitor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.List;
import java.util.Optional;
import org.helifit.store.Json;

/**
 * What status.json holds: a campaign's state, and the process that it is of.
 *
 * @param pid 0 if there is no record of a process, and then the times mean nothing either
 */
public record Status(String host, long pid, CampaignState state) {
  private static final int FORMAT_VERSION = 1;

  private static final class Here {
    private static final String HOST = hostName();
    private static final long PID = ProcessHandle.current().pid();

    /** Not from InetAddress, which may wait for a name server. */
    private static String hostName() {
      try {
        return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
      } catch (IOException notLinux) {
        return System.getenv().getOrDefault("HOSTNAME", "");
      }
    }
  }

  static Status here(CampaignState state) {
    return new Status(Here.HOST, Here.PID, state);
  }

  /** This machine's name; empty if it is unknown. */
  static String thisHost() {
    return Here.HOST;
  }

  public boolean isRecorded() {
    return pid != 0;
  }

  public String json() {
    return JsonText.line(fields());
  }

  ObjectNode fields() {
    ObjectNode json =
        JsonText.object().put("formatVersion", FORMAT_VERSION).put("host", host).put("pid", pid);
    json.setAll(JsonText.object(state));
    json.remove("evolution");
    json.get("failures").forEach(failure -> ((ObjectNode) failure).remove("inputFault"));
    if (state.error().isEmpty()) {
      json.remove("error");
    }
    if (state.stall().isEmpty()) {
      json.remove("stall");
    }
    for (JsonNode worker : json.get("workers")) {
      if (worker.get("step").asText().isEmpty()) {
        ((ObjectNode) worker).remove(List.of("step", "fraction"));
      }
    }
    for (JsonNode study : json.get("studies")) {
      if (study.get("headline").isEmpty()) {
        ((ObjectNode) study).remove(List.of("momentRange", "headline"));
      }
    }
    return isRecorded() ? json : json.remove(List.of("host", "pid", "started", "updated"));
  }

  /** Empty if the file is missing, damaged or of another version. */
  static Optional<Status> read(Path file) {
    try {
      ObjectNode json = Json.MAPPER.readTree(Files.readAllBytes(file)).withObject("");
      if (json.path("formatVersion").asInt() != FORMAT_VERSION) {
        return Optional.empty();
      }
      // Puts back what fields() leaves out.
      json.put("error", json.path("error").asText());
      json.put("stall", json.path("stall").asText());
      for (JsonNode study : json.path("studies")) {
        study.withArrayProperty("momentRange");
        study.withArrayProperty("headline");
      }
      for (JsonNode worker : json.path("workers")) {
        worker
            .withObject("")
            .put("step", worker.path("step").asText())
            .put("fraction", worker.path("fraction").asDouble());
      }
      json.set("evolution", JsonText.object(CampaignState.Progress.of(0, 0)));
      json.path("failures").forEach(failure -> failure.withObject("").put("inputFault", false));
      CampaignState state = JsonText.read(json, CampaignState.class);
      return Optional.of(
          new Status(
              json.required("host").asText(),
              Long.parseLong(json.required("pid").asText()),
              state));
    } catch (IOException
        | IllegalArgumentException
        | UnsupportedOperationException
        | DateTimeException unusable) {
      return Optional.empty();
    }
  }
}
