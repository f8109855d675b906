package org.helifit.cli.option;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Stack;
import org.helifit.cli.progress.Bar;
import org.helifit.cli.progress.Display;
import org.helifit.cli.progress.JsonDisplay;
import org.helifit.cli.progress.Screen;
import org.helifit.cli.progress.TextDisplay;
import org.helifit.engine.ProgressEvent;
import org.helifit.engine.ProgressObserver;
import org.helifit.error.InputException;
import org.helifit.monitor.CampaignFold;
import org.helifit.monitor.LivePage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options for watching a campaign: --progress, --monitor and --monitor-host. */
public final class Watching {
  private static final String DEFAULT_PORT = "default";
  private static final int LAST_PORT = 65535;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--progress",
      paramLabel = "bar|json|none",
      description = "Progress on standard error (default: bar on a terminal, else none).")
  private @Nullable String progress;

  @Option(
      names = "--monitor",
      arity = "0..1",
      paramLabel = "PORT",
      fallbackValue = DEFAULT_PORT,
      preprocessor = OnlyNumbers.class,
      description =
          "Serve a live page (default: port " + LivePage.DEFAULT_PORT + " if free; 0: any port).")
  private @Nullable String port;

  @Option(
      names = "--monitor-host",
      paramLabel = "HOST",
      description = "Where the live page listens (default: 127.0.0.1, this machine only).")
  private @Nullable String host;

  /** Keeps {@code --monitor my.conf} from taking the card for a port. */
  static final class OnlyNumbers implements IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> arguments, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      boolean attached = "=".equals(info.get("separator"));
      if (!attached && !arguments.isEmpty() && !arguments.peek().matches("[-+]?\\d+")) {
        arguments.push(DEFAULT_PORT);
      }
      return false;
    }
  }

  /** Starts the displays. To be called before any work, since it refuses a bad or busy port. */
  public Session open(PrintWriter err) {
    CampaignFold fold = new CampaignFold();
    Display display = display(err, fold);
    if (host != null && (port == null || host.isBlank())) {
      throw new InputException("--monitor-host needs a name or address, and --monitor with it");
    }
    LivePage page =
        port == null ? null : new LivePage(fold, host == null ? "127.0.0.1" : host, port(port));
    boolean overwrites = command.commandLine().getParseResult().hasMatchedOption("--overwrite");
    Session session = new Session(fold, display, page, overwrites);
    if (page != null) {
      display.announce(page.url());
      if (!page.isLoopback()) {
        display.onEvent(
            new ProgressEvent.Notice(
                "the live page has no password; whoever can reach this machine can read it", true));
      }
    }
    return session;
  }

  private Display display(PrintWriter err, CampaignFold fold) {
    if (progress == null) {
      OptionalInt width = Screen.width();
      return new TextDisplay(err, width.isPresent() ? new Bar(err, fold, width) : null);
    }
    return switch (progress.toLowerCase(Locale.ROOT)) {
      case "bar" -> new TextDisplay(err, new Bar(err, fold, Screen.width()));
      case "json" -> new JsonDisplay(err, fold);
      case "none" -> new TextDisplay(err, null);
      default ->
          throw new InputException("--progress must be bar, json or none, not '" + progress + "'");
    };
  }

  private static OptionalInt port(String text) {
    if (text.equals(DEFAULT_PORT)) {
      return OptionalInt.empty();
    }
    if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > LAST_PORT) {
      throw new InputException(
          "--monitor takes a port from 0 to " + LAST_PORT + ", not '" + text + "'");
    }
    return OptionalInt.of(Integer.parseInt(text));
  }

  /** The displays of one campaign. Until it is closed, it also answers Ctrl-C and SIGTERM. */
  public static final class Session implements AutoCloseable {
    private final CampaignFold fold;
    private final Display display;
    private final @Nullable LivePage page;
    private final boolean overwrites;
    private final Thread hook = new Thread(this::onSignal, "helifit interrupted");

    private Session(
        CampaignFold fold, Display display, @Nullable LivePage page, boolean overwrites) {
      this.fold = fold;
      this.display = display;
      this.page = page;
      this.overwrites = overwrites;
      Runtime.getRuntime().addShutdownHook(hook);
    }

    public List<ProgressObserver> observers() {
      return List.of(fold, display);
    }

    private void onSignal() {
      boolean cleared = overwrites && !fold.state().studies().isEmpty();
      String advice = "the same command" + (cleared ? " without --overwrite" : "") + " resumes";
      // A pipe that nobody reads would block this line, and must not keep the process alive.
      Thread farewell = new Thread(() -> display.interrupted(advice), "helifit farewell");
      farewell.start();
      if (page != null) {
        page.close();
      }
      try {
        farewell.join(1000);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }

    @Override
    public void close() {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException signalled) {
        return;
      }
      display.close();
      if (page != null) {
        page.close();
      }
    }
  }
}
