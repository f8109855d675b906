package org.helifit.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.helifit.app.Runs;
import org.helifit.measurement.DataSet;
import org.helifit.statistics.Accumulator;
import org.helifit.study.FittedReplicas;
import org.helifit.study.FittedStudy;
import org.helifit.study.Problem;
import org.helifit.study.Studies;
import org.helifit.study.analysis.Derivations;
import org.helifit.study.card.CampaignCard;
import org.helifit.study.input.Campaign;
import org.helifit.study.input.Series;
import org.helifit.study.input.StudyInputs;

/** A fit of the paper's size, from the built-in data so that it runs anywhere. */
final class Workload {
  /** This lower cut lets 226 points pass. */
  private static final String CUT = "data.q2-min=1.265";

  static final int POINTS = 226;

  private Workload() {}

  static Campaign campaign(String... overrides) {
    var all = new ArrayList<>(List.of(CUT));
    all.addAll(List.of(overrides));
    var campaign = Campaign.load(CampaignCard.defaults(all));
    int points = DataSet.probes(campaign.base().sets()).size();
    if (points != POINTS) {
      throw new IllegalStateException(points + " points");
    }
    return campaign;
  }

  static Problem joint(String card) {
    return problem(Runs.campaign("model = joint, " + card).base());
  }

  static Problem problem(String... overrides) {
    return problem(campaign(overrides).base());
  }

  private static Problem problem(StudyInputs inputs) {
    return Studies.prepared(inputs).problem();
  }

  static FittedReplicas replicas(Problem problem) {
    return new FittedStudy(problem, List.of(problem.fit(0)), List.of(), new double[0][]).replicas();
  }

  static List<Accumulator<?>> statistics(Problem problem) {
    return List.copyOf(
        Derivations.accumulators(
                new FittedStudy(problem, List.of(), List.of(), new double[0][]), Series.REPLICAS)
            .values());
  }

  static Path scratch() {
    try {
      return Files.createTempDirectory(Path.of("target/benchmark"), "scratch").toAbsolutePath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void remove(Path folder) {
    try {
      PathUtils.deleteDirectory(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
