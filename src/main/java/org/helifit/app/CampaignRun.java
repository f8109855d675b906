package org.helifit.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.helifit.engine.Engine;
import org.helifit.engine.ProgressObserver;
import org.helifit.monitor.StatusFile;
import org.helifit.report.Reports;
import org.helifit.store.Disk;
import org.helifit.store.RunDirectory;
import org.helifit.study.card.FormerDefaults;
import org.helifit.study.input.Campaign;
import org.helifit.study.result.CampaignResult;

/**
 * A campaign from its inputs to its reports.
 *
 * @param overwrite whether to start afresh, where the directory holds a run
 */
public record CampaignRun(
    Path directory,
    boolean overwrite,
    Engine.Options engine,
    List<ProgressObserver> observers,
    Disk disk) {

  /**
   * Runs a campaign that was read over today's defaults, and reads it again if the run has others.
   */
  public CampaignResult run(Supplier<Campaign> inputs) {
    return run(defaults -> inputs.get().over(defaults));
  }

  /**
   * Runs the campaign that a card gives over the defaults of this directory's run. Every fault of
   * the inputs is found before the directory is touched.
   */
  public CampaignResult run(Function<FormerDefaults, Campaign> inputs) {
    try (Engine actors = new Engine(engine)) {
      Campaign campaign =
          inputs.apply(overwrite ? FormerDefaults.TODAY : RunDirectory.defaults(directory));
      campaign.requireMemory(engine.workers(), Runtime.getRuntime().maxMemory());
      actors.awaitStart();
      try (RunDirectory run = RunDirectory.open(directory, campaign, overwrite, disk)) {
        List<ProgressObserver> all = new ArrayList<>(observers);
        all.add(new StatusFile(run));
        return actors.run(campaign, run, all, result -> Reports.write(run, result));
      }
    }
  }
}
