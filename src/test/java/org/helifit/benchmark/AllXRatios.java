package org.helifit.benchmark;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import org.helifit.allx.DglapPlan;
import org.helifit.collinear.Charm;
import org.helifit.collinear.DglapSettings;
import org.helifit.collinear.HelicityEvolution;
import org.helifit.collinear.Unevolved;
import org.helifit.engine.Task;
import org.helifit.inference.Fit;
import org.helifit.inference.FitSettings;
import org.helifit.inference.RandomStreams;
import org.helifit.numerics.Job;
import org.helifit.process.nlo.TableJob;
import org.helifit.study.Problem;
import org.helifit.study.card.FormerDefaults;

/** The DGLAP and joint models against their baselines, in a warm JVM. */
final class AllXRatios {
  private static final double HIGHEST_JET_Q2 = 61.37 * 61.37;
  private static final double SECONDS = 1;
  private static final int BATCH = 250;

  private AllXRatios() {}

  static void print(Ratios table) {
    Problem joint =
        Workload.joint(
            "data.sets = [builtin-world, builtin-jets], " + FormerDefaults.OF_JOINT_FITS);
    Problem whole = Workload.joint("data.sets = [builtin-world, builtin-rhic]");
    double[] times =
        Ratios.medians(
            5,
            () -> each(i -> shapes(joint)),
            () -> each(i -> Unevolved.proton().at(HIGHEST_JET_Q2)),
            batches(joint),
            batches(Workload.problem()),
            batches(whole));
    table.row(
        "84 shapes evolved to the highest jet / the built-in PDF", times[0], times[1], "<= 10");
    table.row("joint replica as in version 0.1 / small-x replica", times[2], times[3], "<= 30");
    table.row("joint replica with all of RHIC / as in version 0.1", times[4], times[2], "<= 2");
    samplers(table);
    tables(table, whole);
  }

  /** With every parton of every shape read out at one x. */
  private static void shapes(Problem joint) {
    var results =
        HelicityEvolution.jobs(DglapSettings.DEFAULT, HIGHEST_JET_Q2).stream()
            .map(Job::compute)
            .toList();
    new DglapPlan(joint.inputs().card().model().shapes(), Charm.MASSIVE, DglapSettings.DEFAULT, 1)
        .assemble(results)
        .at(HIGHEST_JET_Q2)
        .partons(0.1);
  }

  /**
   * Without jets, which Gibbs steps cannot take. An independent draw costs one autocorrelation
   * time.
   */
  private static void samplers(Ratios table) {
    Problem problem =
        Workload.joint("data.sets = [builtin-world], " + FormerDefaults.OF_JOINT_FITS);
    FitSettings own = problem.settings(0);
    var settings =
        new FitSettings(
            own.blocks(),
            own.tie(),
            own.constraints(),
            own.method(),
            FitSettings.Sampler.GIBBS,
            null);
    Fit gibbs =
        Fit.prepare(
            problem.data(0, problem.fit(0).columns()),
            settings,
            RandomStreams.of(1, "", "").stream(0));
    Fit hamiltonian = problem.fit(0).fit();
    int sweeps = 200;
    double[] times =
        Ratios.medians(
            5,
            draws(
                new Fit(
                    gibbs.posterior(), gibbs.optimizer(), null, gibbs.chain().withSweeps(sweeps))),
            draws(
                new Fit(
                    hamiltonian.posterior(), null, null, hamiltonian.chain().withSweeps(sweeps))));
    table.row(
        "independent draw of 108 parameters: Gibbs / Hamiltonian",
        times[0] / sweeps * gibbs.chain().autocorrelation(),
        times[1] / sweeps * hamiltonian.chain().autocorrelation(),
        ">= 3");
  }

  private static void tables(Ratios table, Problem problem) {
    List<TableJob> jobs =
        problem.inputs().predictor().groups().get(0).stream()
            .flatMap(group -> group.jobs().stream())
            .filter(TableJob.class::isInstance)
            .map(TableJob.class::cast)
            .toList();
    double[] times = Ratios.medians(3, () -> onThreads(jobs, 1), () -> onThreads(jobs, 2));
    table.row("NLO tables: 1 thread / 2 threads", times[0], times[1], ">= 1.8");
  }

  private static double[] onThreads(List<TableJob> jobs, int threads) throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    long start = System.nanoTime();
    pool.invokeAll(jobs.stream().<Callable<double[][]>>map(job -> job::compute).toList());
    pool.shutdown();
    return new double[] {(System.nanoTime() - start) / 1e9};
  }

  /** Seconds for each replica, in batches as a worker makes them. */
  private static Callable<double[]> batches(Problem problem) {
    var source = Workload.replicas(problem);
    return () ->
        new double[] {
          each(i -> new Task.Replicas("", source, BATCH * i, BATCH).compute())[0] / BATCH
        };
  }

  private static Callable<double[]> draws(Fit fit) {
    return () -> each(i -> fit.replica(RandomStreams.of(1, "", "").stream(i)));
  }

  /** Seconds for each call. */
  private static double[] each(IntConsumer call) {
    long start = System.nanoTime();
    int calls = 0;
    do {
      call.accept(calls++);
    } while (System.nanoTime() - start < SECONDS * 1e9);
    return new double[] {(System.nanoTime() - start) / 1e9 / calls};
  }
}
