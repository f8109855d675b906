package org.helifit.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.commons.io.function.Uncheck;
import org.helifit.Outside;
import org.helifit.engine.Engine;
import org.helifit.engine.FaultHooks;
import org.helifit.engine.ProgressObserver;
import org.helifit.engine.RemoteWorkers;
import org.helifit.numerics.Job;
import org.helifit.store.Cache;
import org.helifit.store.Disk;
import org.helifit.store.NumberRows;
import org.helifit.study.ReplicaSource;
import org.helifit.study.card.CampaignCard;
import org.helifit.study.card.FormerDefaults;
import org.helifit.study.input.Campaign;
import org.helifit.study.result.CampaignResult;

/** Campaigns within the test's own JVM. */
public final class Runs {
  /** Shared by all tests, so that each basis is evolved once. */
  public static final Cache CACHE = new Cache(Path.of("target/test-cache"));

  private Runs() {}

  public static CampaignRun in(
      Path directory, int workers, FaultHooks hooks, ProgressObserver... observers) {
    var options = new Engine.Options(workers, CACHE, RemoteWorkers.NONE, hooks);
    return new CampaignRun(directory, false, options, List.of(observers), Disk.REAL);
  }

  /** The result of a job, from the cache that the runs share too. */
  public static double[][] cached(Job job) {
    return CACHE
        .read(job.key())
        .map(NumberRows::decode)
        .orElseGet(
            () -> {
              double[][] rows = job.compute();
              Uncheck.run(() -> CACHE.write(job.key(), NumberRows.encode(rows)));
              return rows;
            });
  }

  /** Runs a card, given as text. */
  public static CampaignResult run(Path directory, String card, String... overrides) {
    return in(directory, 2, FaultHooks.NONE).run(() -> campaign(card, overrides));
  }

  public static Campaign campaign(String card, String... overrides) {
    return Campaign.load(CampaignCard.parse(card, List.of(overrides)));
  }

  /** The overrides for JAM's tables with the JAM20 mean sets, and then the given ones. */
  public static String[] jam(String... further) {
    var overrides = new ArrayList<String>();
    overrides.add("data.sets=" + Outside.path("jam-data"));
    overrides.add("collinear.pdf=" + Outside.path("lhapdf/JAM20-SIDIS_PDF_proton_nlo_mean"));
    for (String hadron : List.of("pion", "kaon", "hadron")) {
      overrides.add(
          "collinear."
              + hadron
              + "="
              + Outside.path("lhapdf/JAM20-SIDIS_FF_" + hadron + "_nlo_mean"));
    }
    overrides.addAll(List.of(further));
    return overrides.toArray(String[]::new);
  }

  /** Runs a campaign to a clean end, and counts the replicas that it had to make, by study. */
  public static Map<String, Integer> made(
      Path directory, Supplier<Campaign> campaign, ProgressObserver... observers) {
    var counts = new ConcurrentHashMap<String, Integer>();
    var counting =
        new FaultHooks() {
          @Override
          public ReplicaSource source(String study, ReplicaSource source) {
            return index -> {
              counts.merge(study, 1, Integer::sum);
              return source.make(index);
            };
          }
        };
    assertThat(in(directory, 3, counting, observers).run(campaign).failures()).isEmpty();
    return counts;
  }

  /** The settings with which a model gives the results of version 0.1. */
  public static String released(String model) {
    return switch (model) {
      case "joint" -> FormerDefaults.OF_JOINT_FITS;
      case "dglap" -> FormerDefaults.OF_DGLAP_FITS;
      default -> "data.revision = 1";
    };
  }
}
