package org.helifit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does what docs/tutorial.md says, in its order. */
class TutorialIT {
  /** A block that the text says to save under a name, or a command. */
  private static final Pattern STEP =
      Pattern.compile("as `([\\w.]+)`[^`]*```\\w*\\n([^`]*)```|(?m)^    helifit (.*)$");

  @Test
  @Tag("long")
  void everyCommandSucceeds(@TempDir Path folder) throws Exception {
    var steps = STEP.matcher(Files.readString(Path.of("docs/tutorial.md"))).results().toList();
    assertThat(steps).hasSizeGreaterThan(10);
    for (var step : steps) {
      if (step.group(1) != null) {
        Files.writeString(folder.resolve(step.group(1)), step.group(2));
      } else {
        Launched.start(
                Path.of("sh"),
                folder,
                Map.of(),
                "-c",
                "\"$0\" " + step.group(3),
                Launched.SCRIPT.toString())
            .ends(0);
      }
    }
    assertThat(folder.resolve("band.py"))
        .content()
        .contains("with-mine/fig-running-spin.csv", "\"series\"] == \"joint\"");
    assertThat(folder.resolve("with-mine/fig-running-spin.csv"))
        .content()
        .startsWith("panel,series,item,x,y,error")
        .contains(",joint,");
  }
}
