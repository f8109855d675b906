package org.helifit.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.helifit.model.Quantity;
import org.junit.jupiter.api.Test;

class JsonTest {
  record Inner(Quantity quantity, Double absent, double[] numbers) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Sparse(String absent, long count) {}

  record Renamed(@JsonProperty("other") int name) {}

  record Outer(List<Inner> list, Map<Quantity, Object> map, Renamed renamed) {}

  @Test
  void recordsAreWrittenAsJacksonWritesThem() throws IOException {
    var inner = new Inner(Quantity.GLUON, null, new double[] {0.1, Double.NaN});
    var value =
        new Outer(List.of(inner), Map.of(Quantity.SPIN, new Sparse(null, 3)), new Renamed(1));
    assertThat(Json.compact(value)).isEqualTo(new ObjectMapper().writeValueAsBytes(value));
  }
}
