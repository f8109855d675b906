package org.helifit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does what docs/tutorial.md says, in its order. */
class TutorialIT {
  /** A block that the text says to save under a name, or a command. */
  private static final Pattern STEP =
      Pattern.compile("as `([\\w.]+)`[^`]*```\\w*\\n([^`]*)```|(?m)^    helifit (.*)$");

  @Test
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
    Path python =
        Stream.of(System.getenv("PATH").split(":"))
            .map(bin -> Path.of(bin, "python3"))
            .filter(TutorialIT::hasMatplotlib)
            .findFirst()
            .orElse(null);
    Outside.require(python != null, "no python3 on the PATH has Matplotlib");
    String check = "exec(open('band.py').read()); assert len(x) > 50 and error[-1] > 0";
    Launched.start(python, folder, Map.of("MPLBACKEND", "pdf"), "-c", check).ends(0);
    assertThat(folder.resolve("spin.pdf")).isNotEmptyFile();
  }

  private static boolean hasMatplotlib(Path python) {
    try {
      return Launched.start(python, Path.of("."), Map.of(), "-c", "import matplotlib")
              .process()
              .waitFor()
          == 0;
    } catch (IOException | InterruptedException absent) {
      return false;
    }
  }
}
