package org.helifit.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.helifit.error.InputException;
import org.helifit.format.CsvWriter;
import org.helifit.study.Problem;
import org.helifit.study.Series;
import org.helifit.study.input.Campaign;
import org.helifit.study.input.Digests;
import org.helifit.study.input.StudyInputs;

/** A run directory that this process has locked and may write. Thread-safe. */
public final class RunDirectory implements AutoCloseable {
  private static final int MOST_OBSTACLES_NAMED = 4;

  private final Layout layout;
  private final Disk disk;
  private final RunLock lock;
  private final Journal journal;
  private final AtomicLong scratchFiles = new AtomicLong();
  private Manifest manifest;
  private volatile boolean closed;

  private RunDirectory(Layout layout, Disk disk, RunLock lock, Journal journal, Manifest manifest) {
    this.layout = layout;
    this.disk = disk;
    this.lock = lock;
    this.journal = journal;
    this.manifest = manifest;
  }

  /**
   * Starts a campaign here, or continues it. A refusal changes no file.
   *
   * @param afresh whether to remove what helifit wrote here before
   */
  public static RunDirectory open(Path root, Campaign campaign, boolean afresh, Disk disk) {
    Layout layout = new Layout(root.toAbsolutePath());
    Manifest wanted = Manifest.of(campaign);
    try {
      // Once before the lock, whose file a refusal must not create, and once under it.
      admit(layout, wanted, afresh);
      Files.createDirectories(layout.store());
      RunLock lock = RunLock.acquire(layout);
      try {
        Manifest manifest = admit(layout, wanted, afresh);
        Journal journal = new Journal(layout);
        if (afresh) {
          journal.removeAll();
        }
        RunDirectory directory = new RunDirectory(layout, disk, lock, journal, manifest);
        directory.clearScratch();
        directory.writeManifest();
        Files.deleteIfExists(layout.failedStudies());
        return directory;
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (AccessDeniedException | FileAlreadyExistsException e) {
      throw new InputException(
          "cannot write to "
              + root
              + ": "
              + e.getFile()
              + " is not a folder that you may write in; choose another --out",
          e);
    } catch (IOException e) {
      throw new StoreException(root, e);
    }
  }

  /** Locks a stored run, to write its reports again. */
  public static RunDirectory reopen(StoredRun run) {
    Layout layout = run.layout();
    try {
      Files.createDirectories(layout.scratch());
      Journal journal = new Journal(layout);
      return new RunDirectory(layout, Disk.REAL, RunLock.acquire(layout), journal, run.manifest());
    } catch (IOException e) {
      throw new InputException(
          "cannot write to " + layout.root() + " (" + e + "); copy the run to a folder of your own",
          e);
    }
  }

  /** The manifest to go on with, or the reason why the campaign cannot use this directory. */
  private static Manifest admit(Layout layout, Manifest wanted, boolean afresh) throws IOException {
    for (Path path = layout.root();
        path != null && !Files.isDirectory(path);
        path = path.getParent()) {
      if (Files.exists(path)) {
        throw new InputException(path + " is a file, not a folder; choose another --out");
      }
    }
    Optional<Manifest> stored = Manifest.read(layout);
    if (stored.isEmpty() && !Files.exists(layout.lock()) && !Files.exists(layout.journal())) {
      refuseForeign(layout.occupied());
      return wanted;
    }
    List<Path> written = new Journal(layout).files();
    requireInputsSafe(written, wanted);
    if (afresh || stored.isEmpty()) {
      return wanted;
    }
    List<String> obstacles = stored.get().obstacles(wanted);
    if (!obstacles.isEmpty()) {
      int more = obstacles.size() - MOST_OBSTACLES_NAMED;
      throw new InputException(
          "cannot resume "
              + layout.root()
              + ": "
              + String.join("; ", obstacles.stream().limit(MOST_OBSTACLES_NAMED).toList())
              + (more > 0 ? "; and " + more + " more" : "")
              + ". Choose another --out, or pass --overwrite to start afresh");
    }
    for (String study : wanted.studies().keySet()) {
      if (!stored.get().studies().containsKey(study)
          && !layout.folder(study).equals(layout.root())) {
        refuseForeign(
            new Layout(layout.folder(study))
                .occupied().stream().filter(file -> !written.contains(file)).toList());
      }
    }
    return wanted.continuing(stored.get());
  }

  private static void refuseForeign(List<Path> files) {
    if (!files.isEmpty()) {
      throw new InputException(
          files.get(0)
              + " exists and is no part of a helifit run there; move it, or choose another --out");
    }
  }

  private static void requireInputsSafe(List<Path> written, Manifest wanted) throws IOException {
    List<Path> real = new ArrayList<>();
    for (Path file : written) {
      real.add(file.toRealPath());
    }
    for (String input : wanted.inputs().keySet()) {
      if (!input.startsWith(StudyInputs.POINTS) && real.contains(Path.of(input).toRealPath())) {
        throw new InputException(
            input + " is an input, and would be overwritten by this run; choose another --out");
      }
    }
  }

  private void clearScratch() throws IOException {
    Files.createDirectories(layout.scratch());
    for (Path file : Journal.walk(layout.scratch())) {
      if (Layout.name(file).matches("\\d+\\.part")) {
        Files.delete(file);
      }
    }
  }

  private synchronized void writeManifest() {
    byte[] json = manifest.sealed();
    layout.manifests().forEach(file -> write(file, out -> out.write(json)));
  }

  /** Lets the card change these studies, which have stored nothing, at the next run. */
  synchronized void forget(List<String> studies) {
    if (!studies.isEmpty()) {
      manifest = manifest.without(studies);
      writeManifest();
    }
  }

  public Layout layout() {
    return layout;
  }

  /** Replaces a file of this directory in one step. */
  public void write(Path file, Disk.Contents contents) {
    if (closed || !file.normalize().startsWith(layout.root().normalize())) {
      throw new IllegalStateException(file + " is not within an open run directory");
    }
    try {
      journal.note(file);
      Path folder = Objects.requireNonNull(file.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      disk.replace(
          file, layout.scratch().resolve(scratchFiles.incrementAndGet() + ".part"), contents);
    } catch (IOException e) {
      throw new StoreException(file, e);
    }
  }

  public BatchStore batches(Problem problem, Series series) {
    StudyInputs inputs = problem.inputs();
    List<String> parts = new ArrayList<>(List.of(inputs.name(), series.name()));
    Manifest.Study.of(inputs).settings().forEach((key, value) -> parts.add(key + "=" + value));
    parts.addAll(inputs.hashes().values());
    // More replicas of the fit behind the pseudodata move them, and then these batches are void.
    double[] truth = problem.truth();
    Arrays.stream(truth == null ? new double[0] : truth)
        .forEach(parameter -> parts.add(CsvWriter.format(parameter)));
    return new BatchStore(
        this::write, layout.fit(inputs.name()), series, Digests.of(String.join("\n", parts)));
  }

  @Override
  public void close() {
    closed = true;
    try {
      lock.close();
    } catch (IOException e) {
      throw new StoreException(layout.lock(), e);
    }
  }
}
