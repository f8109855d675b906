package org.helifit.format.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helifit.format.data.source.DataSource;
import org.helifit.measurement.CorrelationRow;
import org.helifit.measurement.Cuts;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.Errors;
import org.helifit.numerics.Vectors;
import org.helifit.process.KinematicCuts;
import org.helifit.process.Probe;
import org.helifit.process.Probes;

/** Short ways to read a source and to compare what it gives. */
final class Sources {
  private Sources() {}

  static LoadedData builtin() {
    return builtin("builtin");
  }

  static LoadedData builtin(String... names) {
    return DataReader.read(
        Stream.of(names).map(name -> DataSource.from(ConfigValueFactory.fromAnyRef(name))).toList(),
        anyProbe -> true);
  }

  /** Reads a path with further keys in the card's syntax. */
  static LoadedData read(Path path, String... keys) {
    String entry = "path = " + quoted(path) + "\n" + String.join("\n", keys);
    return DataReader.read(
        List.of(DataSource.from(ConfigFactory.parseString(entry).root())), anyProbe -> true);
  }

  /** As {@link #read}, under the default cuts. */
  static LoadedData readUnderCuts(Path path, String... keys) {
    String entry = "path = " + quoted(path) + "\n" + String.join("\n", keys);
    return DataReader.read(
        List.of(DataSource.from(ConfigFactory.parseString(entry).root())),
        probe -> probe.x() < 0.1 && probe.q2() > 1.69);
  }

  /** The keys that a message advises. */
  static String advice(String message) {
    Matcher keys =
        Pattern.compile(
                "in the card (?:write data.sets = \\[\\{ path = \"[^\"]*\", (.*) }]|add (.*) to its entry)")
            .matcher(message);
    assertThat(keys.find()).as(message).isTrue();
    return keys.group(1) != null ? keys.group(1) : keys.group(2);
  }

  /** Each point as "target hadron observable value stat syst", rounded. */
  static String summary(LoadedData data) {
    return points(data).stream()
        .map(
            point -> {
              Probe probe = point.probe();
              Stream<String> names =
                  Stream.of(
                      probe.target().label(),
                      Probes.tagging(probe) == null ? "" : Probes.tagging(probe).hadron().label(),
                      probe.observable().label());
              Stream<String> numbers =
                  Stream.of(
                          point.value(), point.errors().statistical(), point.errors().systematic())
                      .map(
                          number ->
                              new BigDecimal(number)
                                  .round(new MathContext(3))
                                  .stripTrailingZeros()
                                  .toPlainString());
              return Stream.concat(names, numbers)
                  .filter(word -> !word.isEmpty())
                  .collect(Collectors.joining(" "));
            })
        .collect(Collectors.joining("; "));
  }

  static String remarks(LoadedData data) {
    return String.join("\n", data.notes()) + "\nwarnings:\n" + String.join("\n", data.warnings());
  }

  static String quoted(Path path) {
    return ConfigUtil.quoteString(path.toString());
  }

  static Path write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static DataSet set(LoadedData data, String id) {
    return data.sets().stream().filter(set -> set.id().equals(id)).findFirst().orElseThrow();
  }

  /** All points, without their origins. */
  static List<DataPoint> points(List<DataSet> sets) {
    return sets.stream()
        .flatMap(set -> set.points().stream())
        .map(point -> new DataPoint(point.probe(), point.value(), point.errors(), ""))
        .toList();
  }

  static List<DataPoint> points(LoadedData data) {
    return points(data.sets());
  }

  static boolean passesDefaultCuts(DataPoint point) {
    return point.probe().x() < 0.1 && point.probe().q2() > 1.69;
  }

  /** The correlation matrix of a set that has one of its own. */
  static double[][] correlation(DataSet set) {
    List<CorrelationRow> rows = set.errors().stream().map(Errors::correlation).toList();
    return rows.stream()
        .map(row -> Vectors.of(rows, other -> row.with(other, true)))
        .toArray(double[][]::new);
  }

  /** Cuts that keep every point but those of the excluded sets. */
  static Cuts noCuts(String... excluded) {
    return new Cuts(
        new KinematicCuts(1, 0, Double.POSITIVE_INFINITY, 0, 0, 0, 0, true), List.of(excluded));
  }
}
