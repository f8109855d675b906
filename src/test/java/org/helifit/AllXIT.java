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

/** The DGLAP and joint models in real processes, with a heap of 512 MB. */
@Tag("long")
class AllXIT {
  private static final String CARD =
"""
model = joint
data.sets = [builtin-world, builtin-jets]
jets.order = lo
fit.replicas = 750
studies.dglap { model = dglap, fit.replicas = 300, closure { fits = 2, replicas = 5 } }
""";

  @TempDir Path folder;

  private Launched run(String out, String options) throws IOException {
    var environment = Map.of("HELIFIT_JAVA_OPTS", "-Xmx512m", "HELIFIT_CACHE", "none");
    return Launched.start(
        Launched.SCRIPT,
        folder,
        environment,
        ("run card.conf --out " + out + " " + options).split(" "));
  }

  @Test
  void oneWorkerAndAKilledRunThatFourAndARemoteOneFinishGiveTheSameBytes() throws Exception {
    Files.writeString(folder.resolve("card.conf"), CARD);
    try (var calm = run("calm", "--workers 1")) {
      try (var killed = run("killed", "--workers 1")) {
        while (killed.process().isAlive()
            && !Files.exists(folder.resolve("killed/store/fits/base/replicas-0000000.bin"))) {
          Thread.sleep(20);
        }
      }
      assertThat(folder.resolve("killed/summary.json")).doesNotExist();
      Trees.copy(folder.resolve("killed"), folder.resolve("far"));
      run("killed", "--workers 4").ends(0);
      calm.ends(0);
    }
    assertThat(Trees.results(folder.resolve("killed")))
        .isEqualTo(Trees.results(folder.resolve("calm")));
    String address;
    try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      address = "127.0.0.1:" + free.getLocalPort();
    }
    try (var far = run("far", "--workers 0 --listen " + address);
        var worker = Launched.start(folder, "worker", "--join", address, "--wait", "120")) {
      far.ends(0);
      worker.ends(0);
    }
    assertThat(Trees.results(folder.resolve("far")))
        .isEqualTo(Trees.results(folder.resolve("calm")));
  }
}
