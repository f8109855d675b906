package org.helifit.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.helifit.format.ReplicaReader;
import org.helifit.model.Replica;
import org.helifit.study.FittedReplicas;
import org.helifit.study.FittedStudy;
import org.helifit.study.input.Series;
import org.helifit.study.input.StudyInputs;

/** The batches of one series, a file each, under a key that stands for all that they depend on. */
public final class BatchStore {

  private final BiConsumer<Path, Disk.Contents> writer;
  private final Path folder;
  private final Series series;
  private final String key;

  BatchStore(BiConsumer<Path, Disk.Contents> writer, Path folder, Series series, String key) {
    this.writer = writer;
    this.folder = folder;
    this.series = series;
    this.key = key;
  }

  String key() {
    return key;
  }

  public Series series() {
    return series;
  }

  public int batchSize() {
    return series.batchSize();
  }

  /** How many batches this many replicas take. */
  public int batches(int replicas) {
    return (replicas + series.batchSize() - 1) / series.batchSize();
  }

  public void write(int number, Batch batch) {
    writer.accept(file(number), Sealed.contents(key + "-" + number, batch.encode()));
  }

  /** Nothing if it is missing, damaged, or belongs to other settings. */
  public Optional<Batch> read(int number) {
    return Sealed.read(file(number), key + "-" + number).map(Batch::decode);
  }

  /** The batches that have a file now, intact or not. */
  public BitSet present() {
    BitSet numbers = new BitSet();
    Pattern name = Pattern.compile(prefix() + "(\\d{7})\\.bin");
    for (String file : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      Matcher parts = name.matcher(file);
      if (parts.matches()) {
        numbers.set(Integer.parseInt(parts.group(1)));
      }
    }
    return numbers;
  }

  /** A batch that this run has already stored or found. */
  public Batch require(int number) {
    return read(number)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    file(number).getFileName()
                        + " was damaged or removed during the run; run again to recompute it"));
  }

  /** Stores the replicas of a user's file as if they had been made here. */
  public void importFile(StudyInputs.GivenReplicas given, FittedStudy study) {
    FittedReplicas variants = study.replicas();
    List<Replica> pending = new ArrayList<>();
    int[] count = {0};
    List<String> extras = study.problem().extraLabels();
    List<String> labels =
        Stream.concat(study.grid().parameters().labels().stream(), extras.stream()).toList();
    Map<String, Double> defaults = new HashMap<>(given.optional());
    extras.forEach(label -> defaults.put(label, 0.0));
    ReplicaReader.read(
        given.file(),
        labels,
        defaults,
        values -> {
          pending.add(variants.adopt(count[0]++, values));
          if (pending.size() == batchSize()) {
            flush(pending);
          }
        });
    flush(pending);
  }

  private void flush(List<Replica> pending) {
    if (!pending.isEmpty()) {
      write(pending.get(0).index() / batchSize(), new Batch(List.copyOf(pending), List.of()));
      pending.clear();
    }
  }

  private Path file(int number) {
    return folder.resolve(prefix() + Integer.toString(10_000_000 + number).substring(1) + ".bin");
  }

  private String prefix() {
    return series.name().toLowerCase(Locale.ROOT) + "-";
  }
}
