package org.helifit.cli;

import java.time.Duration;
import java.util.concurrent.Callable;
import org.helifit.cli.option.Protection;
import org.helifit.cli.output.Terminal;
import org.helifit.engine.Cores;
import org.helifit.engine.FaultHooks;
import org.helifit.engine.cluster.Endpoint;
import org.helifit.engine.cluster.WorkerProcess;
import org.helifit.error.InputException;
import org.helifit.store.Build;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "worker",
    description = "Lend this machine's cores to a 'helifit run --listen', until its campaign ends.",
    footer = {
      "  helifit worker --join node1:7355 --tls certificates",
      "  helifit worker --join localhost:7355 --workers 2"
    })
final class WorkerCommand extends Subcommand implements Callable<Integer> {

  @Option(
      names = "--join",
      required = true,
      paramLabel = "HOST:PORT",
      description = "Where the run listens.")
  private String join;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Numerical threads (default: the cores that this process may use).")
  private int threads = Cores.available();

  @Option(
      names = "--wait",
      paramLabel = "SECONDS",
      description = "How long to wait for the run to start, or to come back (default: 60).")
  private int seconds = 60;

  @Option(
      names = "--advertise",
      paramLabel = "HOST[:PORT]",
      description =
          "Where the run can reach this worker (default: its address on the way to the run, and"
              + " any free port).")
  private @Nullable String advertise;

  @Mixin private Protection protection;

  @Override
  public Integer call() {

    WorkerProcess worker =
        new WorkerProcess(options(), text -> err().println(Terminal.printable(text)));
    Runtime.getRuntime().addShutdownHook(new Thread(worker::leave, "helifit leave"));
    WorkerProcess.Ending ending = worker.run();
    err().println((ending.orderly() ? "" : "helifit: ") + Terminal.printable(ending.text()));
    return ending.orderly() ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private WorkerProcess.Options options() {
    Cores.requireThreads("--workers", threads, 1);
    if (seconds < 0) {
      throw new InputException("--wait must be 0 or more seconds, not " + seconds);
    }
    return new WorkerProcess.Options(
        Endpoint.parse("--join", join),
        advertise == null ? null : Endpoint.parseHost("--advertise", advertise),
        protection.security(),
        threads,
        Duration.ofSeconds(seconds),
        Build.CODE,
        FaultHooks.NONE);
  }
}
