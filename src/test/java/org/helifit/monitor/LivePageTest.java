package org.helifit.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.helifit.engine.ProgressEvent;
import org.helifit.error.InputException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every connection here is to the test's own server on loopback, whatever its Host header says. */
class LivePageTest {
  private static final String LOOPBACK = "127.0.0.1";
  private static final LivePage PAGE = serve(new CampaignFold());

  @AfterAll
  static void stop() {
    PAGE.close();
  }

  private static LivePage serve(CampaignFold fold) {
    return new LivePage(fold, LOOPBACK, OptionalInt.of(0));
  }

  private static int port(LivePage page) {
    return URI.create(page.url()).getPort();
  }

  private static Socket ask(LivePage page, String request, String host) throws IOException {
    Socket socket = new Socket();
    socket.setReceiveBufferSize(4096);
    socket.setSoTimeout(60_000);
    socket.connect(new InetSocketAddress(LOOPBACK, port(page)));
    String text = request + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
    socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
    return socket;
  }

  private static String answer(LivePage page, String request, String host) throws IOException {
    try (Socket socket = ask(page, request, host)) {
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "GET /, localhost, 200",
    "GET /status.json, LocalHost:9000, 200",
    "GET /page.js, 127.0.0.1:9000, 200",
    "GET /page.css, [::1]:9000, 200",
    "GET /, other.invalid, 403",
    "GET /events, localhost.other.invalid, 403",
    "GET /status.json, 127.0.0.1.other.invalid:9000, 403",
    "POST /, localhost, 405",
    "PUT /status.json, localhost, 405",
    "DELETE /events, localhost, 405",
    "OPTIONS /, localhost, 405",
    "GET /monitor.conf, localhost, 404",
    "GET /../engine/engine.conf, localhost, 404"
  })
  void answersOnlyReadsOfItsOwnPagesUnderItsOwnName(String request, String host, int status)
      throws IOException {
    assertThat(answer(PAGE, request, host))
        .startsWith("HTTP/1.1 " + status)
        .contains("Content-Security-Policy: default-src 'none'")
        .doesNotContain("unsafe-inline", "Access-Control-Allow");
  }

  @Test
  void headHasNoBody() throws IOException {
    for (String path : List.of("/", "/events")) {
      assertThat(answer(PAGE, "HEAD " + path, "localhost"))
          .startsWith("HTTP/1.1 200")
          .endsWith("\r\n\r\n")
          .doesNotContain("helifit", "formatVersion");
    }
  }

  @Test
  void offLoopbackAddressesAndTheMachinesNameAreAdmittedButNoOtherName() {
    HostCheck open = new HostCheck("0.0.0.0", false, "node7");
    assertThat(List.of("192.0.2.1", "[2001:db8::1]", "NODE7", "localhost")).allMatch(open::admits);
    assertThat(List.of("node7.other.invalid", "other.invalid", "")).noneMatch(open::admits);
    HostCheck closed = new HostCheck(LOOPBACK, true, "node7");
    assertThat(List.of("192.0.2.1", "node7")).noneMatch(closed::admits);
  }

  @Test
  void aBusyPortIsRefusedUnlessItIsOnlyTheDefault() {
    assertThatThrownBy(() -> new LivePage(new CampaignFold(), LOOPBACK, OptionalInt.of(port(PAGE))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(LOOPBACK + ":" + port(PAGE), "--monitor");
    try (LivePage first = new LivePage(new CampaignFold(), LOOPBACK, OptionalInt.empty());
        LivePage second = new LivePage(new CampaignFold(), LOOPBACK, OptionalInt.empty())) {
      assertThat(port(second)).isNotIn(port(first), LivePage.DEFAULT_PORT);
    }
  }

  @Test
  void clientsThatNeverReadHoldUpNothingAndAreBounded() throws Exception {
    CampaignFold fold = new CampaignFold();
    fold.onEvent(Events.started(1000, "base"));
    // One message is then larger than the sockets' buffers.
    fold.onEvent(Events.band("base", 250, 5000));
    List<Socket> stalled = new ArrayList<>();
    try (LivePage page = serve(fold);
        Socket reader = ask(page, "GET /events", "localhost")) {
      while (stalled.size() < Routes.MOST_STREAMS - 1) {
        stalled.add(ask(page, "GET /events", "localhost"));
      }
      Barrier.await(() -> page.openStreams() == Routes.MOST_STREAMS);
      assertThat(answer(page, "GET /events", "localhost")).startsWith("HTTP/1.1 503");
      assertThat(answer(page, "GET /", "localhost")).startsWith("HTTP/1.1 200");
      stalled.get(0).close();
      Barrier.await(() -> page.openStreams() == Routes.MOST_STREAMS - 1);

      fold.onEvent(Events.advanced("base", 1000, 0, 1000));
      fold.onEvent(new ProgressEvent.CampaignFinished(0, ""));
      List<String> messages =
          new BufferedReader(new InputStreamReader(reader.getInputStream(), StandardCharsets.UTF_8))
              .lines()
              .filter(line -> line.startsWith("data: "))
              .toList();
      assertThat(messages.get(messages.size() - 1))
          .contains("\"state\":\"finished\"", "\"done\":1000");
    } finally {
      for (Socket socket : stalled) {
        socket.close();
      }
    }
  }
}
