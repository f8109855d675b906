package org.helifit.study.card;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnvironmentTest {
  @TempDir Path folder;

  /** A test cannot set a variable, so it hands over a value with the origin that variables have. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[${DIR}\"/t.csv\"]",
        "[${FILE}]",
        "${FILE}",
        "[\"./\"${FILE}]",
        "[{ path = ${FILE} }]",
        "[{ path = ${DIR}\"/t.csv\" }]"
      })
  void aRelativePathFromAVariableStartsAtTheCard(String sets) {
    ConfigObject variables =
        ConfigValueFactory.fromMap(
            Map.of("DIR", "tables", "FILE", "tables/t.csv"),
            ConfigFactory.systemEnvironment().origin().description());
    Config card =
        new CardParser().text("data.sets = " + sets, folder.resolve("card.conf").toString());
    RunCard read =
        CardReader.read(card.resolveWith(variables.toConfig()).withFallback(DefaultCard.CONFIG));
    assertThat(read.data().sources())
        .extracting(Object::toString)
        .containsExactly(folder.resolve("tables/t.csv").toString());
  }
}
