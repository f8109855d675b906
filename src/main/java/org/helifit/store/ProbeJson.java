package org.helifit.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.helifit.error.InputException;
import org.helifit.process.Probe;
import org.helifit.process.Process;
import org.helifit.process.Processes;

/** Stores a probe as {"process": LABEL, "at": {the components of its record}}. */
final class ProbeJson {
  private ProbeJson() {}

  /** Wraps what writes the components of a probe's record. */
  static JsonSerializer<Object> writer(JsonSerializer<Object> components) {
    return new JsonSerializer<>() {
      @Override
      public void serialize(Object probe, JsonGenerator json, SerializerProvider provider)
          throws IOException {
        json.writeStartObject();
        json.writeStringField("process", ((Probe) probe).process().label());
        json.writeFieldName("at");
        components.serialize(probe, json, provider);
        json.writeEndObject();
      }
    };
  }

  /** Reads a probe of any format. */
  static final class Reader extends JsonDeserializer<Probe> {
    @Override
    public Probe deserialize(JsonParser json, DeserializationContext context) throws IOException {
      ObjectNode tree = (ObjectNode) context.readTree(json);
      JsonNode stored = tree.has("process") ? tree : FormatTwo.migratedProbe(tree);
      String label = stored.path("process").asText();
      Process<?> process =
          Processes.labelled(label)
              .orElseThrow(
                  () ->
                      new InputException(
                          "the run holds data of '"
                              + label
                              + "', a process that this helifit lacks"));
      return context.readTreeAsValue(stored.path("at"), process.kinematics());
    }
  }
}
