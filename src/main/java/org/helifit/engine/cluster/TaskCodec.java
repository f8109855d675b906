package org.helifit.engine.cluster;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.io.function.Uncheck;
import org.helifit.model.QuadraticForm;
import org.helifit.study.Portable;
import org.jspecify.annotations.Nullable;

/** Task messages as CBOR, which keeps every bit of a double. A record travels as its components. */
final class TaskCodec {
  private static final ObjectMapper MAPPER =
      CBORMapper.builder()
          .annotationIntrospector(new ClosedTypes())
          .visibility(PropertyAccessor.IS_GETTER, Visibility.NONE)
          .addMixIn(QuadraticForm.class, NamedTriangle.class)
          .build();

  /** A name selects among a sealed type's records or {@link Portable#TYPES}, and never a class. */
  private static final class ClosedTypes extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    @Override
    public List<NamedType> findSubtypes(Annotated annotated) {
      Class<?> type = annotated.getRawType();
      return !(annotated instanceof AnnotatedClass
              && type.isInterface()
              && type.getName().startsWith("org.helifit."))
          ? List.of()
          : (type.isSealed()
                  ? Arrays.<Class<?>>stream(type.getPermittedSubclasses())
                  : Portable.TYPES.stream().filter(type::isAssignableFrom))
              .map(NamedType::new)
              .toList();
    }

    @Override
    public JsonTypeInfo.@Nullable Value findPolymorphicTypeInfo(
        MapperConfig<?> config, Annotated annotated) {
      return findSubtypes(annotated).isEmpty()
          ? null
          : JsonTypeInfo.Value.construct(
              JsonTypeInfo.Id.SIMPLE_NAME,
              JsonTypeInfo.As.WRAPPER_OBJECT,
              null,
              null,
              false,
              null,
              null);
    }
  }

  /** The triangle of a quadratic form travels as the id of a {@link TaskMessage.Table}. */
  private interface NamedTriangle {
    @JsonSerialize(using = TableWriter.class)
    @JsonDeserialize(using = TableReader.class)
    double[][] triangle();
  }

  /** Gives a table its id. */
  interface TableIds {
    long of(double[][] rows);
  }

  /** Finds a table by its id. */
  interface Tables {
    double @Nullable [][] get(long id);
  }

  private static final class TableWriter extends JsonSerializer<double[][]> {
    @Override
    public void serialize(double[][] rows, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      out.writeNumber(((TableIds) provider.getAttribute(TableIds.class)).of(rows));
    }
  }

  private static final class TableReader extends JsonDeserializer<double[][]> {
    @Override
    public double[][] deserialize(JsonParser in, DeserializationContext context)
        throws IOException {
      return Objects.requireNonNull(
          ((Tables) context.getAttribute(Tables.class)).get(in.getLongValue()), "unknown table");
    }
  }

  private TaskCodec() {}

  /** A message without any quadratic form. */
  static byte[] encode(TaskMessage message) {
    return Uncheck.get(() -> MAPPER.writerFor(TaskMessage.class).writeValueAsBytes(message));
  }

  static byte[] encode(TaskMessage message, TableIds ids) {
    ObjectWriter writer = MAPPER.writerFor(TaskMessage.class).withAttribute(TableIds.class, ids);
    return Uncheck.get(() -> writer.writeValueAsBytes(message));
  }

  /** A message without any quadratic form. */
  static TaskMessage decode(byte[] bytes) {
    return decode(bytes, id -> null);
  }

  static TaskMessage decode(byte[] bytes, Tables tables) {
    ObjectReader reader = MAPPER.readerFor(TaskMessage.class).withAttribute(Tables.class, tables);
    return Uncheck.get(() -> reader.<TaskMessage>readValue(bytes));
  }
}
