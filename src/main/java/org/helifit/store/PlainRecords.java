package org.helifit.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.Serializers;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import org.helifit.process.Probe;
import org.jspecify.annotations.Nullable;

/**
 * Writes a record without annotations as its components. Jackson would write the same, but its
 * search for the properties of each type takes a twentieth of a short run.
 */
final class PlainRecords extends Serializers.Base {
  @Override
  public @Nullable JsonSerializer<?> findSerializer(
      SerializationConfig config, JavaType type, BeanDescription unused) {
    RecordComponent[] components = type.getRawClass().getRecordComponents();
    boolean probe = Probe.class.isAssignableFrom(type.getRawClass());
    if (components == null
        || !probe
            && (type.getRawClass().getAnnotations().length > 0
                || Arrays.stream(type.getRawClass().getDeclaredMethods())
                    .anyMatch(method -> method.getAnnotations().length > 0))) {
      return null;
    }
    Arrays.stream(components).forEach(component -> component.getAccessor().setAccessible(true));
    JsonSerializer<Object> plain =
        new JsonSerializer<>() {
          @Override
          public void serialize(Object record, JsonGenerator json, SerializerProvider provider)
              throws IOException {
            json.writeStartObject(record);
            for (RecordComponent component : components) {
              try {
                provider.defaultSerializeField(
                    component.getName(), component.getAccessor().invoke(record), json);
              } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
              }
            }
            json.writeEndObject();
          }
        };
    return probe ? ProbeJson.writer(plain) : plain;
  }
}
