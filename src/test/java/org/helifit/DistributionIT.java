package org.helifit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged product, as users start it. */
class DistributionIT {
  private static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

  @TempDir Path folder;

  /** This JDK, and any others from 17 on that are installed beside it. */
  private static List<Path> jdks() throws IOException {
    var homes = new LinkedHashSet<>(List.of(JAVA_HOME.toRealPath()));
    try (Stream<Path> siblings = Files.list(JAVA_HOME.getParent())) {
      for (Path home : siblings.sorted().toList()) {
        Path release = home.resolve("release");
        if (Files.exists(release)
            && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d).*")) {
          homes.add(home.toRealPath());
        }
      }
    }
    return List.copyOf(homes);
  }

  @Test
  void archiveAndCheckoutGiveTheSameBytesOnEveryJdkInAGermanLocale() throws Exception {
    Path unpacked = Files.createDirectory(folder.resolve("mein Ordner"));
    String archive =
        Path.of("target/helifit-" + Helifit.version() + ".tar.gz").toAbsolutePath().toString();
    Launched.start(Path.of("tar"), unpacked, Map.of(), "xzf", archive).ends(0);
    Path link =
        Files.createSymbolicLink(
            folder.resolve("link"),
            unpacked.resolve("helifit-" + Helifit.version() + "/bin/helifit"));
    Path plain = Files.createDirectory(folder.resolve("plain"));
    Path script = Files.createSymbolicLink(folder.resolve("script"), Launched.SCRIPT);
    String table = Launched.start(script, plain, Map.of(), "run").ends(0).out();
    // JUnit would warn of a link that leads out of its folder.
    Files.delete(script);
    for (Path jdk : jdks()) {
      Path empty = Files.createTempDirectory(unpacked, "leer ");
      var environment =
          Map.of(
              "JAVA_HOME",
              jdk.toString(),
              "LC_ALL",
              "de_DE.UTF-8",
              "HELIFIT_CACHE",
              folder.resolve("cache" + jdk.hashCode()).toString(),
              "HELIFIT_JAVA_OPTS",
              "-Xmx512m -Duser.language=de -Duser.country=DE");
      var run = Launched.start(link, empty, environment, "run").ends(0);
      assertThat(run.err()).as(jdk.toString()).isEmpty();
      assertThat(run.out()).isEqualTo(table).contains("0.9");
      assertThat(Trees.results(empty.resolve("helifit-run")))
          .isEqualTo(Trees.results(plain.resolve("helifit-run")));
    }
    assertThat(Path.of("target/helifit-sources.jar")).exists();
    assertThat(Path.of("target/helifit-javadoc.jar")).exists();
  }

  @Test
  void theExampleCompilesAgainstTheJarAndRuns() throws Exception {
    var example =
        Launched.start(
                JAVA_HOME.resolve("bin/java"),
                Path.of("."),
                Map.of(),
                "-cp",
                "target/helifit.jar",
                "src/example/java/FitExample.java",
                folder.toString())
            .ends(0);
    assertThat(example.err()).contains("1000 of 1000");
    List<String> lines = example.out().lines().toList();
    assertThat(lines.get(0)).endsWith("for 172 points");
    assertThat(lines.get(2)).contains(lines.get(3).replace("from the basis", ""));
  }

  @Test
  @Tag("long")
  void killedCampaignsResumeToTheSameBytes() throws Exception {
    assertThat(
            Launched.start(
                    Path.of("scripts/kill-test").toAbsolutePath(),
                    folder,
                    Map.of(),
                    "4",
                    "1",
                    "5000")
                .ends(0)
                .out())
        .contains("identical: 4 kills");
  }

  @Test
  void aLiveProcessKeepsOthersOutAndATerminatedOneDoesNot() throws Exception {
    var arguments =
        new ArrayList<>(List.of("run", "--workers", "1", "--set", "fit.replicas=100000000"));
    try (var first = Launched.start(folder, arguments.toArray(String[]::new))) {
      while (first.process().isAlive()
          && !Files.exists(folder.resolve("helifit-run/store/fits/base/replicas-0000000.bin"))) {
        Thread.sleep(50);
      }
      assertThat(Launched.start(folder, "run", "--overwrite").ends(2).err())
          .contains("another helifit process");
      first.process().destroy();
      first.ends(143);
    }
    Launched.start(folder, "run", "--overwrite").ends(0);
  }

  /** Their parameters alone would take 200 MB. */
  @Test
  @Tag("long")
  void aMillionReplicasStreamThroughASmallHeap() throws Exception {
    var run =
        Launched.start(
                Launched.SCRIPT,
                folder,
                Map.of("HELIFIT_JAVA_OPTS", "-Xmx96m"),
                "run",
                "--set",
                "fit.replicas=1000000",
                "--set",
                "fit.method=optimizer")
            .ends(0);
    assertThat(run.out()).contains("1000000 replicas");
    assertThat(Files.size(folder.resolve("helifit-run/report.html"))).isLessThan(5 << 20);
  }
}
