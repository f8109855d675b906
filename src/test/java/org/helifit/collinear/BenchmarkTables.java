package org.helifit.collinear;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Reads numbers from the tables of a Markdown file. */
final class BenchmarkTables {
  private BenchmarkTables() {}

  /** The rows of the first table after the line that starts with the title. */
  static List<double[]> after(Path file, String title) throws IOException {
    return Files.readAllLines(file).stream()
        .dropWhile(line -> !line.startsWith(title))
        .dropWhile(line -> !line.startsWith("|---"))
        .skip(1)
        .takeWhile(line -> line.startsWith("|"))
        .map(line -> Arrays.stream(line.substring(1).split("\\|")))
        .map(cells -> cells.mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
