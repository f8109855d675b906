package org.helifit.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.helifit.app.CampaignRun;
import org.helifit.cli.output.ResultTable;
import org.helifit.engine.Cores;
import org.helifit.engine.Engine;
import org.helifit.engine.FaultHooks;
import org.helifit.engine.RemoteWorkers;
import org.helifit.store.Cache;
import org.helifit.store.Disk;
import org.helifit.study.card.FormerDefaults;
import org.helifit.study.input.Campaign;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.Failure;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options and the course that run and analyze share. */
public final class Execution {

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Numerical threads (default: the cores that this process may use).")
  private int workers = Cores.available();

  @Option(
      names = "--overwrite",
      description = "Start afresh: first remove what helifit wrote in the directory.")
  private boolean overwrite;

  @Mixin private Watching watching;

  public int execute(
      CommandLine line,
      Path out,
      Function<FormerDefaults, Campaign> campaign,
      RemoteWorkers remote) {
    Engine.Options options = new Engine.Options(workers, Cache.ofUser(), remote, FaultHooks.NONE);
    Cores.share(workers);
    CampaignResult result;
    try (Watching.Session session = watching.open(line.getErr())) {
      result =
          new CampaignRun(out, overwrite, options, session.observers(), Disk.REAL).run(campaign);
    }
    new ResultTable(line.getOut()).print(result, out);
    return exitCode(result.failures());
  }

  public static int exitCode(List<Failure> failures) {
    if (failures.isEmpty()) {
      return ExitCode.OK;
    }
    return failures.stream().allMatch(Failure::inputFault) ? ExitCode.USAGE : ExitCode.SOFTWARE;
  }
}
