package org.helifit.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.helifit.error.InputException;
import org.helifit.error.OutputException;
import org.helifit.format.CsvWriter;
import org.helifit.study.Problem;
import org.helifit.study.Truths;
import org.helifit.study.card.FormerDefaults;
import org.helifit.study.input.Campaign;
import org.helifit.study.input.Digests;
import org.helifit.study.input.Series;

/** A run directory that this process has locked and may write. Thread-safe. */
public final class RunDirectory implements AutoCloseable {
  private static final String YIELDED =
      " was removed during the run, and the directory has since been deleted or taken by another run; this one stops, and leaves it alone";

  private final Layout layout;
  private final Disk disk;
  private final Journal journal;
  private final Syncs syncs;
  private final List<String> notes;
  private final ResultShelf shelf;

  /**
   * Numbers the scratch files. It starts at random, so that a process that has lost the lock spoils
   * no other's.
   */
  private final AtomicLong scratchFiles =
      new AtomicLong(ThreadLocalRandom.current().nextLong(1L << 62));

  private RunLock lock;
  private volatile Manifest manifest;
  private boolean yielded;
  private boolean closed;

  private RunDirectory(
      Layout layout, Disk disk, RunLock lock, Manifest manifest, List<String> notes)
      throws IOException {
    this.layout = layout;
    this.disk = disk;
    this.lock = lock;
    this.manifest = manifest;
    this.notes = notes;
    journal = new Journal(layout);
    syncs = new Syncs(disk, layout.root());
    shelf = new ResultShelf(layout);
  }

  /** The defaults that the run in this directory began with; today's if there is none. */
  public static FormerDefaults defaults(Path root) {
    return ManifestJson.read(new Layout(root.toAbsolutePath()))
        .map(stored -> new FormerDefaults(stored.defaults(), stored.auto()))
        .orElse(FormerDefaults.TODAY);
  }

  /** One of its finished studies, for reading. */
  StoredRun stored(String study) {
    return new StoredRun(layout, manifest, study);
  }

  /**
   * Starts a campaign here, or continues it. A refusal changes no file.
   *
   * @param afresh whether to remove what helifit wrote here before
   */
  public static RunDirectory open(Path root, Campaign campaign, boolean afresh, Disk disk) {
    Layout layout = new Layout(root.toAbsolutePath());
    String remedy = "choose another --out";
    try {
      // Once before the lock, whose file a refusal must not create, and once under it.
      Admission.of(layout, campaign, afresh);
      RunLock lock = lock(layout, remedy);
      try {
        Admission admission = Admission.of(layout, campaign, afresh);
        RunDirectory directory =
            new RunDirectory(layout, disk, lock, admission.manifest(), admission.notes());
        if (afresh) {
          directory.journal.removeAll();
        }
        directory.journal.removeResults(admission.outdated());
        directory.clearScratch();
        directory.writeManifest(admission.manifest());
        Files.deleteIfExists(layout.failedStudies());
        return directory;
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw OutputException.of(root, e, remedy);
    }
  }

  /** Locks a stored run, to write its reports again. */
  public static RunDirectory reopen(StoredRun run) {
    Layout layout = run.layout();
    String remedy = "copy the run to a folder of your own";
    try {
      return new RunDirectory(layout, Disk.REAL, lock(layout, remedy), run.manifest(), List.of());
    } catch (IOException e) {
      throw OutputException.of(layout.root(), e, remedy);
    }
  }

  private static RunLock lock(Layout layout, String remedy) {
    try {
      // The store may be a link to a folder that can be written, although the run's own cannot.
      if (Files.isDirectory(layout.root()) && !Files.isWritable(layout.root())) {
        throw new AccessDeniedException(layout.root().toString());
      }
      Disk.createFolder(layout.root());
      Disk.createFolder(layout.store());
      return RunLock.acquire(layout);
    } catch (IOException e) {
      throw OutputException.of(layout.store(), e, remedy);
    }
  }

  private void clearScratch() throws IOException {
    for (Path file : Journal.list(layout.scratch())) {
      if (Layout.name(file).matches("\\d+\\.part")) {
        Files.delete(file);
      }
    }
  }

  /**
   * The first copy is on the disk before an older second one is replaced, so one is always whole.
   */
  private void writeManifest(Manifest next) {
    byte[] json = ManifestJson.write(next);
    for (Path file : layout.manifests()) {
      if (Files.exists(file)) {
        syncs.await();
      }
      write(file, out -> out.write(json));
      manifest = next;
    }
  }

  public Layout layout() {
    return layout;
  }

  /** What the user should know of how the stored run is continued. */
  public List<String> notes() {
    return notes;
  }

  ResultShelf shelf() {
    return shelf;
  }

  /** Replaces a file of this directory in one step, unless {@link Overwriting} forbids it. */
  public void write(Path file, Disk.Contents contents) {
    write(file, Overwriting.UNSIGNED, contents);
  }

  /** The same for a kind of file that is known by how it begins. */
  public void write(Path file, byte[] signature, Disk.Contents contents) {
    replace(file, signature, contents);
    // The status is replaced every second, and a damaged one is ignored.
    if (!file.equals(layout.status())) {
      syncs.add(file);
    }
  }

  /** Whether this file exists, and helifit wrote it. */
  public boolean owns(Path file, byte[] signature) {
    try {
      return journal.lists(file) || Overwriting.isSigned(file, signature);
    } catch (IOException unreadable) {
      return false;
    }
  }

  private void replace(Path file, byte[] signature, Disk.Contents contents) {
    if (!file.normalize().startsWith(layout.root().normalize())) {
      throw new IllegalStateException(file + " is not within the run directory");
    }
    try {
      requireLock();
      Disk.createFolder(Objects.requireNonNull(file.getParent()));
      Disk.createFolder(layout.scratch());
      Path scratch = layout.scratch().resolve(scratchFiles.incrementAndGet() + ".part");
      disk.replace(
          file,
          scratch,
          contents,
          () -> {
            // A large file takes long enough for another process to have come in.
            requireLock();
            if (!file.startsWith(layout.store()) && !journal.lists(file)) {
              // With entries lost, a table that has helifit's own header is the best sign that is
              // left.
              boolean byHeader = journal.isIncomplete() && Layout.name(file).endsWith(".csv");
              Overwriting.requireHarmless(
                  file,
                  scratch,
                  byHeader ? Overwriting.firstLine(scratch) : signature,
                  "move it, and repeat the command, which keeps all finished work");
              journal.note(file);
            }
          });
    } catch (IOException e) {
      throw new StoreException(file, e);
    }
  }

  /**
   * Returns once all that was written would survive a power cut, except for the batches. Those have
   * checksums, and a run makes a damaged one again.
   */
  public void sync() {
    journal.save(this::write);
    syncs.await();
  }

  /**
   * Brings the last status to the disk, so that a finished run cannot come back as a running one.
   */
  public void syncStatus() {
    syncs.add(layout.status());
    syncs.await();
  }

  /** A deleted lock is taken again, unless another run has used the gap: this one then yields. */
  private synchronized void requireLock() throws IOException {
    if (closed) {
      throw new IllegalStateException(layout.root() + " is no longer open");
    }
    if (!yielded && !lock.guards()) {
      yielded = true;
      lock.close();
      try {
        lock = RunLock.acquire(layout);
        yielded = !ManifestJson.read(layout).equals(Optional.of(manifest));
      } catch (InputException | NoSuchFileException takenOrGone) {
        throw new StoreException(layout.lock() + YIELDED);
      }
    }
    if (yielded) {
      throw new StoreException(layout.lock() + YIELDED);
    }
  }

  public BatchStore batches(Problem problem, Series series) {
    String study = problem.inputs().name();
    List<String> parts =
        new ArrayList<>(List.of(study, series.name(), manifest.study(study).identity()));
    // More replicas of the fit behind the pseudodata move them, and then these batches are void.
    double[] truth = problem.truth();
    Arrays.stream(truth == null ? new double[0] : truth)
        .forEach(parameter -> parts.add(CsvWriter.format(parameter)));
    Truths truths = series == Series.CLOSURE ? problem.truths() : null;
    if (truths != null) {
      Arrays.stream(truths.moments()).forEach(moments -> parts.add(CsvWriter.format(moments[0])));
    }
    return new BatchStore(
        (file, contents) -> replace(file, Overwriting.UNSIGNED, contents),
        layout.fit(study),
        series,
        Digests.of(String.join("\n", parts)));
  }

  @Override
  public synchronized void close() {
    closed = true;
    try {
      lock.close();
    } catch (IOException e) {
      throw new StoreException(layout.lock(), e);
    }
  }
}
