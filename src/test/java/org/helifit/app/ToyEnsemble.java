package org.helifit.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helifit.collinear.BuiltinSets;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.PartonSet;

/**
 * Writes an LHAPDF set of ten replicas that scatter about a built-in set. It has two habits of
 * published sets: member 0 is a plain replica, and the info file promises 196 members.
 */
final class ToyEnsemble {
  private static final int[] PARTONS = {-4, -3, -2, -1, 1, 2, 3, 4, 21};
  private static final double[] Q = {1, 1.2, 1.4, 1.7, 2.2, 3.3, 5, 8, 15};

  private ToyEnsemble() {}

  static Path proton(Path parent) throws IOException {
    return write(parent.resolve("protons"), BuiltinSets.proton(), 2212, 1e-5);
  }

  static Path kaon(Path parent) throws IOException {
    return write(parent.resolve("kaons"), BuiltinSets.kaon(), 321, 0.01);
  }

  private static Path write(Path folder, PartonSet centre, int particle, double leastX)
      throws IOException {
    String name = Files.createDirectories(folder).getFileName().toString();
    Files.writeString(
        folder.resolve(name + ".info"),
        """
        Format: lhagrid1
        NumMembers: 196
        ErrorType: replicas
        OrderQCD: 1
        MCharm: 1.4
        AlphaS_Type: ipol
        Particle: %s
        Flavors: %s
        AlphaS_Qs: %s
        AlphaS_Vals: %s
        """
            .formatted(
                particle,
                Arrays.toString(PARTONS),
                Arrays.toString(Q),
                Arrays.toString(Arrays.stream(Q).map(q -> centre.alphaS(q * q)).toArray())));
    double[] x =
        DoubleStream.concat(
                DoubleStream.iterate(leastX, at -> at < 0.09, at -> 1.5 * at),
                IntStream.rangeClosed(2, 20).mapToDouble(i -> i / 20.0))
            .toArray();
    Random random = new Random(particle);
    for (int member = 0; member < 10; member++) {
      Files.writeString(
          folder.resolve(name + "_000" + member + ".dat"),
          replica(centre, x, 1 + 0.03 * random.nextGaussian(), 0.02 * random.nextGaussian()));
    }
    return folder;
  }

  /** Every parton of the centre times norm x^tilt. */
  private static String replica(PartonSet centre, double[] x, double norm, double tilt) {
    List<PartonSet.Slice> slices = Arrays.stream(Q).mapToObj(q -> centre.at(q * q)).toList();
    StringBuilder text = new StringBuilder("PdfType: replica\nFormat: lhagrid1\n---\n");
    text.append(line(Arrays.stream(x).boxed()))
        .append(line(Arrays.stream(Q).boxed()))
        .append(line(Arrays.stream(PARTONS).boxed()));
    for (double at : x) {
      double factor = norm * Math.pow(at, tilt);
      for (PartonSet.Slice slice : slices) {
        double[] xf = slice.xf(Math.log(at));
        text.append(line(Arrays.stream(PARTONS).mapToObj(id -> factor * xf[Flavours.index(id)])));
      }
    }
    return text + "---\n";
  }

  private static String line(Stream<?> numbers) {
    return numbers.map(String::valueOf).collect(Collectors.joining(" ", "", "\n"));
  }
}
