package org.helifit.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BeanSerializerFactory;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.function.Uncheck;
import org.helifit.process.Probe;

/** JSON of records, maps and lists, with the same bytes on every JVM and system. */
public final class Json {
  /** Jackson's own digits for doubles: those of the JDK changed in version 19. */
  public static final JsonMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                  .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                  .build())
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .addModule(new SimpleModule().addDeserializer(Probe.class, new ProbeJson.Reader()))
          .serializerFactory(
              BeanSerializerFactory.instance.withAdditionalSerializers(new PlainRecords()))
          .build();

  private static final DefaultPrettyPrinter PRETTY =
      new DefaultPrettyPrinter(
              Separators.createDefaultInstance()
                  .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
          .withObjectIndenter(new DefaultIndenter("  ", "\n"));

  private Json() {}

  public static byte[] compact(Object value) {
    return Uncheck.get(() -> MAPPER.writeValueAsBytes(value));
  }

  public static byte[] pretty(Object value) {
    return Uncheck.get(
        () ->
            (MAPPER.writer(PRETTY).writeValueAsString(value) + "\n")
                .getBytes(StandardCharsets.UTF_8));
  }

  static <T> T read(byte[] json, Class<T> type) {
    return Uncheck.get(() -> MAPPER.readValue(json, type));
  }
}
