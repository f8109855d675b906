package org.helifit.engine.cluster;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.helifit.study.Portable;
import org.jspecify.annotations.Nullable;

/** Task messages as CBOR, which keeps every bit of a double. A record travels as its components. */
final class TaskCodec {
  private static final ObjectMapper MAPPER =
      CBORMapper.builder()
          .annotationIntrospector(new ClosedTypes())
          .visibility(PropertyAccessor.IS_GETTER, Visibility.NONE)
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

  private TaskCodec() {}

  static byte[] encode(TaskMessage message) {
    return Uncheck.get(() -> MAPPER.writerFor(TaskMessage.class).writeValueAsBytes(message));
  }

  static TaskMessage decode(byte[] bytes) {
    return Uncheck.get(() -> MAPPER.readValue(bytes, TaskMessage.class));
  }
}
