package org.helifit.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.helifit.study.card.StudyPlan;
import org.helifit.study.input.Digests;

/** Where things lie in a run directory. */
public record Layout(Path root) {
  public static final String SUMMARY = "summary.json";
  public static final String REPLICAS = "replicas.csv";
  public static final String CARD = "card.conf";
  public static final String PSEUDODATA = "pseudodata.csv";
  public static final String REPORT = "report.html";

  /** How the name of the CSV behind a figure begins. */
  public static final String FIGURE_PREFIX = "fig-";

  static final String STUDIES = "studies";

  private static final String RESULT = "result.bin";
  private static final String INDEX = "index.bin";
  private static final int LONGEST_FOLDER = 120;

  /** Where a study's results lie. */
  public Path folder(String study) {
    return study.equals(StudyPlan.BASE) ? root : root.resolve(STUDIES).resolve(folderName(study));
  }

  /** One plain file name for any text: what a path could misread is written as %XX. */
  static String folderName(String study) {
    StringBuilder name = new StringBuilder();
    byte[] bytes = study.getBytes(StandardCharsets.UTF_8);
    for (int i = 0; i < bytes.length; i++) {
      char letter = (char) bytes[i];
      boolean inner = i > 0 && i < bytes.length - 1;
      boolean plain =
          bytes[i] > 0 && Character.isLetterOrDigit(letter)
              || "_-+=".indexOf(letter) >= 0
              || inner && ". ".indexOf(letter) >= 0;
      name.append(
          plain
              ? String.valueOf(letter)
              : "%" + HexFormat.of().withUpperCase().toHexDigits(bytes[i]));
    }
    return name.length() <= LONGEST_FOLDER
        ? name.toString()
        : name.substring(0, LONGEST_FOLDER - 17) + "~" + Digests.of(study).substring(0, 16);
  }

  /** Times, hosts and live progress, which no other file holds. */
  public Path status() {
    return root.resolve("status.json");
  }

  Path store() {
    return root.resolve("store");
  }

  Path lock() {
    return store().resolve("lock");
  }

  Path journal() {
    return store().resolve("written.txt");
  }

  /** A sealed copy of the journal, as it was when a command last ended. */
  Path journalCopy() {
    return store().resolve("written.bin");
  }

  Path scratch() {
    return store().resolve("scratch");
  }

  /** The manifest is kept twice, so that damage to one copy cannot hide a changed card. */
  List<Path> manifests() {
    return List.of(store().resolve("manifest.json"), root.resolve("provenance.json"));
  }

  Path failedStudies() {
    return store().resolve("failed.bin");
  }

  Path fits() {
    return store().resolve("fits");
  }

  Path fit(String study) {
    return fits().resolve(folderName(study));
  }

  Path result(String study) {
    return fit(study).resolve(RESULT);
  }

  /** Names the batches that the result was drawn from. */
  Path index(String study) {
    return fit(study).resolve(INDEX);
  }

  /** Whether the study has had a result, intact or not. */
  boolean hasFinished(String study) {
    return holdsResult(fit(study));
  }

  /** The same for a folder of {@link #fits}. */
  static boolean holdsResult(Path fit) {
    return Files.exists(fit.resolve(RESULT)) || Files.exists(fit.resolve(INDEX));
  }

  /** Where the results lie of the study that has this folder in {@link #fits}. */
  Path folderOfFit(Path fit) {
    return fit.equals(fit(StudyPlan.BASE)) ? root : root.resolve(STUDIES).resolve(name(fit));
  }

  /** What is here already under names that a run would write. */
  List<Path> occupied() throws IOException {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    List<String> names =
        List.of(
            SUMMARY,
            REPLICAS,
            CARD,
            PSEUDODATA,
            REPORT,
            STUDIES,
            "store",
            "status.json",
            "provenance.json");
    try (Stream<Path> entries = Files.list(root)) {
      return entries
          .filter(
              path ->
                  names.contains(name(path))
                      || name(path).startsWith(FIGURE_PREFIX) && name(path).endsWith(".csv"))
          .filter(path -> !isEmptyFolder(path))
          .sorted()
          .toList();
    }
  }

  static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  static boolean isEmptyFolder(Path path) {
    try (Stream<Path> entries = Files.list(path)) {
      return entries.findAny().isEmpty();
    } catch (IOException noFolder) {
      return false;
    }
  }
}
