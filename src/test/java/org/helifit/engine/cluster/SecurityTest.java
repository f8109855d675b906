package org.helifit.engine.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.helifit.engine.cluster.TestCoordinator.PLAIN;

import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.helifit.engine.FaultHooks;
import org.helifit.error.InputException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecurityTest {
  @TempDir static Path folder;
  private static Security ours;
  private static Security theirs;

  @BeforeAll
  static void makeCertificates() {
    ours = new Security(Certificates.create(folder.resolve("our ${keys}")), false);
    theirs = new Security(Certificates.create(folder.resolve("theirs")), false);
  }

  /** None of this opens a socket. */
  @ParameterizedTest
  @ValueSource(strings = {"0.0.0.0:7355", "[::]:7355", "192.0.2.1:7355", "[2001:db8::1]:7355"})
  void offLoopbackTlsIsRequiredUnlessWaived(String text) {
    var endpoint = Endpoint.parse("--listen", text);
    assertThatThrownBy(() -> Coordinator.listening(endpoint, PLAIN))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(text, "helifit certificates", "--insecure");
    var options = TestCoordinator.options(endpoint, PLAIN, 1, FaultHooks.NONE);
    assertThatThrownBy(() -> new WorkerProcess(options, news -> {}))
        .hasMessageContaining("mutual TLS is required");
    assertThatCode(() -> ours.requireFor(endpoint)).doesNotThrowAnyException();
    assertThatCode(() -> new Security(null, true).requireFor(endpoint)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @ValueSource(strings = {"localhost:1", "127.3.2.1:65535", "[::1]:7355"})
  void loopbackNeedsNothing(String text) {
    assertThatCode(() -> PLAIN.requireFor(Endpoint.parse("--listen", text)))
        .doesNotThrowAnyException();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "7355", ":7355", "::1:7355", "localhost:0", "localhost:65536"})
  void aMalformedAddressIsRefused(String text) {
    assertThatThrownBy(() -> Endpoint.parse("--join", text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("--join");
  }

  @Test
  void aTakenPortIsRefused() throws IOException {
    try (var taken = new ServerSocket(0, 1, TestCoordinator.LOOPBACK)) {
      var endpoint = Endpoint.parse("--listen", "localhost:" + taken.getLocalPort());
      assertThatThrownBy(() -> Coordinator.listening(endpoint, PLAIN))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("another port");
    }
  }

  @Test
  void theKeyIsPrivateAndNeverOverwritten() throws IOException {
    Path file = ours.certificates().file();
    byte[] before = Files.readAllBytes(file);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThatThrownBy(() -> Certificates.create(file.getParent()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("already exists");
    assertThat(file).hasBinaryContent(before);
    assertThat(file.getParent().toFile().list()).hasSize(1);
  }

  @Test
  void missingOrDamagedCertificatesAreRefused() throws IOException {
    Path damaged = Files.writeString(folder.resolve("damaged.p12"), "no key");
    for (Path place : List.of(folder.resolve("absent"), damaged)) {
      assertThatThrownBy(() -> Certificates.read(place))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(place.toString(), "helifit certificates");
    }
  }

  @Test
  void aWorkerIsToldWhyItsCertificateDoesNotFit() {
    try (var coordinator =
        TestCoordinator.open(TestCoordinator.freeEndpoint(), ours, TestCoordinator.USUAL)) {
      assertRefused(coordinator, PLAIN, "requires TLS");
      assertRefused(coordinator, theirs, "has another certificate");
    }
    try (var coordinator =
        TestCoordinator.open(TestCoordinator.freeEndpoint(), PLAIN, TestCoordinator.USUAL)) {
      assertRefused(coordinator, ours, "does not use TLS");
    }
  }

  private static void assertRefused(TestCoordinator coordinator, Security security, String reason) {
    assertThatThrownBy(() -> TestQueue.get(coordinator.worker(security, 1, FaultHooks.NONE)))
        .cause()
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  /** These workers skip the trial connection, so it is the coordinator that keeps them out. */
  @Test
  void onlyAWorkerWithTheKeyGetsWork() {
    var trusting =
        ConfigFactory.parseMap(
            Map.of(
                "pekko.remote.artery.ssl.config-ssl-engine.trust-store",
                ours.certificates().file().toString()));
    try (var coordinator =
            TestCoordinator.open(TestCoordinator.freeEndpoint(), ours, TestCoordinator.USUAL);
        var plain = coordinator.unprobedWorker(0, PLAIN, FaultHooks.NONE, TestCoordinator.USUAL);
        var foreign = coordinator.unprobedWorker(0, theirs, FaultHooks.NONE, trusting)) {
      var task = SampleTasks.replicas(1);
      var result = coordinator.queue().submit(task);
      coordinator.worker(ours, 1, FaultHooks.NONE);
      assertThat(TestQueue.get(result).encode()).isEqualTo(task.compute().encode());
      assertThat(plain.outcome().welcomed()).isNotDone();
      assertThat(foreign.outcome().welcomed()).isNotDone();
      assertThat(coordinator.queue().notices("worker"))
          .singleElement()
          .asString()
          .contains("joined");
    }
  }
}
