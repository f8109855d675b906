package org.helifit.store;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.helifit.format.CsvWriter;
import org.helifit.format.data.DataWriter;
import org.helifit.study.Problem;
import org.helifit.study.Pseudodata;
import org.helifit.study.input.Campaign;
import org.helifit.study.input.Series;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.Failure;
import org.helifit.study.result.StudyResult;
import org.helifit.study.result.Summary;

/** Writes the results of studies and of their campaign. */
public record Outputs(RunDirectory directory) {
  private static final int BATCHES_AT_ONCE = 64;

  static final String RESULT_KEY = "result";
  static final String INDEX_KEY = "index";
  static final String FAILURES_KEY = "failures";

  /** Which batches hold a finished study's replicas. */
  record Index(String key, int batches) {}

  public void start(Campaign campaign) {
    text(directory.layout().root().resolve(Layout.CARD), out -> out.append(campaign.card()));
  }

  /** For a study whose replicas are the first so many batches. Returns the result as shelved. */
  public StudyResult study(Problem problem, StudyResult result, int batches) {
    Layout layout = directory.layout();
    Path folder = layout.folder(result.name());
    BatchStore store = directory.batches(problem, Series.REPLICAS);
    directory.write(folder.resolve(Layout.REPLICAS), out -> replicas(problem, store, batches, out));
    Pseudodata pseudodata = problem.pseudodata();
    if (pseudodata != null) {
      text(folder.resolve(Layout.PSEUDODATA), out -> DataWriter.write(pseudodata.sets(), out));
    }
    if (!problem.inputs().plan().isBase()) {
      text(folder.resolve(Layout.CARD), out -> out.append(problem.inputs().plan().text()));
    }
    directory.write(
        folder.resolve(Layout.SUMMARY), out -> out.write(Json.pretty(Summary.of(result))));
    // These two come last: the journal takes them as proof that the files above are helifit's.
    Index index = new Index(store.key(), batches);
    directory.write(layout.index(result.name()), Sealed.contents(INDEX_KEY, Json.compact(index)));
    byte[] json = Json.compact(result);
    directory.write(layout.result(result.name()), Sealed.contents(RESULT_KEY, json));
    return directory.shelf().shelve(result, json);
  }

  /**
   * Printing the numbers takes far longer than writing them, so batches are printed in parallel.
   */
  private static void replicas(Problem problem, BatchStore store, int batches, OutputStream out)
      throws IOException {
    boolean variants = problem.designs().size() > 1;
    List<String> header = new ArrayList<>(List.of("replica"));
    header.addAll(problem.grid().parameters().labels());
    header.addAll(variants ? List.of("variant") : List.of());
    header.addAll(problem.extraLabels());
    for (int first = 0; first < batches; first += BATCHES_AT_ONCE) {
      List<byte[]> parts =
          IntStream.range(first, Math.min(batches, first + BATCHES_AT_ONCE))
              .parallel()
              .mapToObj(number -> rows(store.require(number), header, number == 0, variants))
              .toList();
      for (byte[] part : parts) {
        out.write(part);
      }
    }
  }

  private static byte[] rows(
      Batch batch, List<String> header, boolean withHeader, boolean variants) {
    StringBuilder text = new StringBuilder(batch.size() * header.size() * 20);
    CsvWriter csv = new CsvWriter(text, header);
    if (!withHeader) {
      text.setLength(0);
    }
    batch
        .replicas()
        .forEach(
            replica ->
                csv.row(
                    replica.index() + 1,
                    replica.parameters(),
                    variants ? List.of(replica.variant()) : List.of(),
                    replica.extras()));
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  public void finish(CampaignResult result) {
    Layout layout = directory.layout();
    directory.write(
        layout.failedStudies(),
        Sealed.contents(FAILURES_KEY, Json.compact(result.failedStudies())));
    directory.write(
        layout.root().resolve(Layout.SUMMARY), out -> out.write(Json.pretty(Summary.of(result))));
  }

  /** The studies that failed when the run last came to its end. */
  static List<Failure> failedStudies(Layout layout) {
    return Sealed.read(layout.failedStudies(), FAILURES_KEY)
        .map(json -> List.of(Json.read(json, Failure[].class)))
        .orElse(List.of());
  }

  /** What goes into a text file. */
  @FunctionalInterface
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  /** Writes a file of the directory in UTF-8. */
  public void text(Path file, Text text) {
    directory.write(
        file,
        out -> {
          Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
          text.writeTo(writer);
          writer.flush();
        });
  }
}
