package org.helifit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A joint fit of all of RHIC in real processes, with a heap of 1 GB. */
@Tag("long")
class RhicIT {
  private static final String CARD =
      """
      model = joint
      data.sets = [builtin-world, builtin-rhic]
      dglap.input { correlation-length = 3, resolution = 1 }
      fit.replicas = 750
      """;

  @TempDir Path folder;

  private Launched run(String out, String cache, String options) throws IOException {
    var environment = Map.of("HELIFIT_JAVA_OPTS", "-Xmx1g", "HELIFIT_CACHE", cache);
    return Launched.start(
        Launched.SCRIPT,
        folder,
        environment,
        ("run card.conf --out " + out + " " + options).split(" "));
  }

  /**
   * The killed run takes its tables from the cache of the calm one, and resumes with tables from
   * another process.
   */
  @Test
  void oneWorkerAndAKilledRunThatARemoteWorkerFinishesGiveTheSameBytes() throws Exception {
    Files.writeString(folder.resolve("card.conf"), CARD);
    String cache = folder.resolve("cache").toString();
    run("calm", cache, "--workers 1").ends(0);
    try (var killed = run("killed", cache, "--workers 1")) {
      while (killed.process().isAlive()
          && !Files.exists(folder.resolve("killed/store/fits/base/replicas-0000000.bin"))) {
        Thread.sleep(20);
      }
    }
    assertThat(folder.resolve("killed/summary.json")).doesNotExist();

    String address;
    try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      address = "127.0.0.1:" + free.getLocalPort();
    }
    try (var resumed = run("killed", "none", "--workers 0 --listen " + address);
        var worker =
            Launched.start(
                folder, "worker", "--join", address, "--wait", "120", "--workers", "3")) {
      resumed.ends(0);
      worker.ends(0);
    }
    assertThat(Trees.results(folder.resolve("killed")))
        .isEqualTo(Trees.results(folder.resolve("calm")));
  }
}
