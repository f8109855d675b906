package org.helifit.format.data;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.helifit.format.data.source.DataSource;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;

/** Short ways to read a source and to compare what it gives. */
final class Sources {
  private Sources() {}

  static LoadedData builtin() {
    return DataReader.read(List.of(DataSource.from(ConfigValueFactory.fromAnyRef("builtin"))));
  }

  /** Reads a path with further keys in the card's syntax. */
  static LoadedData read(Path path, String... keys) {
    String entry = "path = " + quoted(path) + "\n" + String.join("\n", keys);
    return DataReader.read(List.of(DataSource.from(ConfigFactory.parseString(entry).root())));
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
}
