package org.helifit.monitor;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.pekko.http.javadsl.model.ContentType;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpEntities;
import org.apache.pekko.http.javadsl.model.HttpHeader;
import org.apache.pekko.http.javadsl.model.HttpMethods;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.MediaTypes;
import org.apache.pekko.http.javadsl.model.StatusCode;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.model.headers.RawHeader;
import org.apache.pekko.stream.javadsl.Source;
import org.apache.pekko.util.ByteString;
import org.helifit.error.Resources;
import org.helifit.report.page.Html;

/** What the live page's server answers. No request changes anything, or names a file. */
final class Routes {
  /** Well below the limit on connections, so that the page itself still loads. */
  static final int MOST_STREAMS = 16;

  private static final Duration INTERVAL = Duration.ofMillis(500);
  private static final List<HttpHeader> HEADERS =
      List.of(
          RawHeader.create(
              "Content-Security-Policy",
              "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:;"
                  + " connect-src 'self'; base-uri 'none'; form-action 'none';"
                  + " frame-ancestors 'none'"),
          RawHeader.create("X-Content-Type-Options", "nosniff"),
          RawHeader.create("Cross-Origin-Resource-Policy", "same-origin"),
          RawHeader.create("Cache-Control", "no-store"));

  private record Asset(ContentType type, ByteString bytes) {
    Asset(String type, String resource) {
      this(
          ContentTypes.parse(type + "; charset=UTF-8"),
          ByteString.fromArrayUnsafe(Resources.read(Routes.class, resource)));
    }
  }

  private final CampaignFold fold;
  private final HostCheck hosts;
  private final Set<CompletableFuture<?>> streams = ConcurrentHashMap.newKeySet();
  private final Map<String, Asset> assets =
      Map.of(
          "/", new Asset("text/html", "index.html"),
          "/page.css", new Asset("text/css", "page.css"),
          "/page.js", new Asset("text/javascript", "page.js"),
          "/charts.js", new Asset("text/javascript", "charts.js"),
          "/echarts.js", new Asset("text/javascript", Html.ECHARTS + "dist/echarts.min.js"));

  Routes(CampaignFold fold, HostCheck hosts) {
    this.fold = fold;
    this.hosts = hosts;
  }

  HttpResponse answer(HttpRequest request) {
    return route(request).addHeaders(HEADERS);
  }

  private HttpResponse route(HttpRequest request) {
    if (!hosts.admits(request.getUri().getHost().toString())) {
      return refusal(StatusCodes.FORBIDDEN, "Open this page at the address that helifit printed.");
    }
    // The server presents HEAD as GET, and drops the body.
    if (!request.method().equals(HttpMethods.GET)) {
      return refusal(StatusCodes.METHOD_NOT_ALLOWED, "This page is read-only.")
          .addHeader(RawHeader.create("Allow", "GET, HEAD"));
    }
    String path = request.getUri().getPathString();
    if (path.equals("/events")) {
      return events();
    }
    if (path.equals("/status.json")) {
      return HttpResponse.create()
          .withEntity(ContentTypes.APPLICATION_JSON, Status.here(fold.state()).json());
    }
    Asset asset = assets.get(path);
    return asset == null
        ? refusal(StatusCodes.NOT_FOUND, "There is no such page.")
        : HttpResponse.create().withEntity(asset.type(), asset.bytes());
  }

  /** Ticks that come while the browser is not reading are dropped, so nothing queues up. */
  private HttpResponse events() {
    if (streams.size() >= MOST_STREAMS) {
      return refusal(StatusCodes.SERVICE_UNAVAILABLE, "Too many pages are watching this run.");
    }
    Feed feed = new Feed(fold);
    Source<ByteString, ?> messages =
        Source.tick(Duration.ofMillis(1), INTERVAL, feed)
            .map(Feed::next)
            .takeWhile(message -> !message.last(), true)
            .map(Feed.Message::text)
            .concatLazy(afterword())
            .map(ByteString::fromString)
            .watchTermination((ticks, end) -> track(end.toCompletableFuture()));
    return HttpResponse.create()
        .withEntity(
            HttpEntities.createChunked(MediaTypes.TEXT_EVENT_STREAM.toContentType(), messages));
  }

  /**
   * Stopping the server may discard what is still on its way. So empty comments follow the last
   * message, until one finds that the page has hung up, as it does once it has the final state.
   */
  private static Source<String, ?> afterword() {
    return Source.tick(Duration.ofMillis(1), Duration.ofMillis(50), ":\n\n").take(30);
  }

  private CompletableFuture<?> track(CompletableFuture<?> stream) {
    streams.add(stream);
    return stream.whenComplete((done, failure) -> streams.remove(stream));
  }

  int openStreams() {
    return streams.size();
  }

  /** Completes when every present browser has taken the last message, or has left. */
  CompletableFuture<?> drained() {
    return CompletableFuture.allOf(streams.toArray(CompletableFuture<?>[]::new));
  }

  private static HttpResponse refusal(StatusCode status, String text) {
    return HttpResponse.create().withStatus(status).withEntity(text + "\n");
  }
}
