package org.helifit.format.lhapdf;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.helifit.collinear.Order;
import org.helifit.error.InputException;
import org.helifit.error.OutputException;
import org.helifit.format.table.DecodedText;
import org.helifit.numerics.Vectors;

/**
 * Writes replicas of proton distributions as an LHAPDF6 set, one at a time.
 *
 * @param name of the set, its folder and its files
 * @param x the knots, rising; LHAPDF needs four or more
 * @param q the knots in GeV, not squared, rising; two or more. One that stands twice divides two
 *     subgrids
 * @param flavours the PDG ids, in the order of the columns
 * @param alphaS the coupling as a function of Q2
 * @param order of the evolution and of the coupling
 * @param heavyMasses m_c and m_b of a set with variable flavours; none for three flavours
 */
public record LhapdfWriter(
    String name,
    String description,
    double[] x,
    double[] q,
    List<Integer> flavours,
    DoubleUnaryOperator alphaS,
    Order order,
    List<Double> heavyMasses) {

  /** LHAPDF numbers members with four digits, and member 0 is the mean. */
  public static final int MOST_REPLICAS = 9999;

  private static final double HIGHEST_COUPLING_SCALE = 1e5;
  private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_.+-]{0,199}");

  /** One replica. */
  @FunctionalInterface
  public interface Replica {
    /** x f of a flavour at the knots with the given indices. */
    double xf(int pdgId, int xIndex, int qIndex);
  }

  /** Refuses a name that is not a plain file name. */
  public LhapdfWriter {
    requirePlainName(name);
    x = x.clone();
    q = q.clone();
    flavours = List.copyOf(flavours);
    boolean xValid = x.length >= 4 && KnotAxis.ofX(x).isValid(false) && x[x.length - 1] <= 1;
    if (!xValid
        || !KnotAxis.ofQ(Arrays.stream(q).distinct().toArray()).isValid(false)
        || flavours.isEmpty()) {
      throw new IllegalArgumentException("needs 4 rising x knots in (0, 1], 2 in Q, and a flavour");
    }
  }

  /** Lets a caller refuse a name before it prepares the knots. */
  public static void requirePlainName(String name) {
    if (!PLAIN_NAME.matcher(name).matches()) {
      throw new InputException(
          DecodedText.quote(name)
              + " cannot name an LHAPDF set: use up to 200 letters, digits and _ . + -,"
              + " starting with a letter or digit");
    }
  }

  /**
   * Writes replica i as member i + 1 and their mean as member 0. The set's folder appears only when
   * it is complete.
   *
   * @param parent the folder in which the set's own is made; created if need be
   * @param replicas asked once for each i from 0 to count - 1, in order
   * @return the set's folder
   * @throws InputException if that folder exists, or may not be made
   * @throws OutputException if the disk is full, or fails
   */
  public Path write(Path parent, int count, IntFunction<Replica> replicas) {
    if (count < 1 || count > MOST_REPLICAS) {
      throw new InputException(
          "an LHAPDF set holds 1 to " + MOST_REPLICAS + " replicas, not " + count);
    }
    Path target = parent.resolve(name);
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(target + " already exists; remove it or choose another name");
    }
    try {
      Path scratch = Files.createTempDirectory(createFolder(parent), ".partial-");
      // A temporary folder is private to its owner; the one inside it gets the usual permissions.
      Path partial = scratch.resolve(name);
      try {
        writeFiles(new SetFolder(Files.createDirectory(partial), name), count, replicas);
        return Files.move(partial, target);
      } finally {
        PathUtils.deleteDirectory(scratch);
      }
    } catch (IOException e) {
      throw OutputException.of(target, e, "choose another --out");
    } catch (UncheckedIOException e) {
      throw OutputException.of(
          target, Objects.requireNonNull(e.getCause()), "choose another --out");
    }
  }

  private static Path createFolder(Path folder) throws IOException {
    return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
  }

  private void writeFiles(SetFolder folder, int count, IntFunction<Replica> replicas)
      throws IOException {
    Files.writeString(folder.info(), info(count), StandardCharsets.UTF_8);
    double[] sum = new double[x.length * q.length * flavours.size()];
    for (int i = 0; i < count; i++) {
      double[] values = tabulate(replicas.apply(i));
      writeMember(folder.member(i + 1), "replica", values);
      Vectors.addScaled(sum, 1, values);
    }
    writeMember(folder.member(0), "central", Vectors.scaled(1.0 / count, sum));
  }

  private double[] tabulate(Replica replica) {
    double[] values = new double[x.length * q.length * flavours.size()];
    int next = 0;
    for (int xIndex = 0; xIndex < x.length; xIndex++) {
      for (int qIndex = 0; qIndex < q.length; qIndex++) {
        for (int flavour : flavours) {
          values[next++] = replica.xf(flavour, xIndex, qIndex);
        }
      }
    }
    return values;
  }

  /** Values keep the seven digits or so of a float, which halves the files. */
  private void writeMember(Path file, String type, double[] values) throws IOException {
    try (Writer out = Files.newBufferedWriter(file, StandardCharsets.US_ASCII)) {
      out.write("PdfType: " + type + "\nFormat: lhagrid1\n---\n");
      int first = 0;
      for (int end = 1; end <= q.length; end++) {
        if (end == q.length || q[end] == q[end - 1]) {
          writeSubgrid(out, values, first, end);
          first = end;
        }
      }
    }
  }

  private void writeSubgrid(Writer out, double[] values, int first, int end) throws IOException {
    out.write(
        joined(x, " ")
            + "\n"
            + joined(Arrays.copyOfRange(q, first, end), " ")
            + "\n"
            + ids(" ")
            + "\n");
    int width = flavours.size();
    for (int row = 0; row < x.length; row++) {
      for (int i = (row * q.length + first) * width; i < (row * q.length + end) * width; i++) {
        float value = (float) values[i];
        if (!Float.isFinite(value)) {
          throw new IllegalArgumentException(name + " would hold " + values[i]);
        }
        out.write(NumberOutput.toString(value, true));
        out.write((i + 1) % width == 0 ? '\n' : ' ');
      }
    }
    out.write("---\n");
  }

  private String info(int count) {
    // LHAPDF freezes a tabulated coupling above its table, whatever the extrapolator.
    double[] scales =
        Vectors.joined(
            Stream.of(
                q,
                DoubleStream.iterate(
                        1.2 * q[q.length - 1],
                        knot -> knot < HIGHEST_COUPLING_SCALE,
                        knot -> 1.2 * knot)
                    .toArray()));
    return String.format(
        Locale.ROOT,
        """
        SetDesc: '%s'
        Authors: helifit
        Format: lhagrid1
        DataVersion: 1
        NumMembers: %d
        Particle: 2212
        Flavors: [%s]
        OrderQCD: %d
        %s
        ErrorType: replicas
        Extrapolator: error
        XMin: %s
        XMax: %s
        QMin: %s
        QMax: %s
        MZ: %s
        AlphaS_MZ: %s
        AlphaS_OrderQCD: %d
        AlphaS_Type: ipol
        AlphaS_Qs: [%s]
        AlphaS_Vals: [%s]
        """,
        description.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ").replace("'", "''"),
        count + 1,
        ids(", "),
        order.beyondLeading(),
        heavyMasses.isEmpty()
            ? "FlavorScheme: fixed\nNumFlavors: 3"
            : "FlavorScheme: variable\nNumFlavors: 5\nMDown: 0\nMUp: 0\nMStrange: 0\nMCharm: "
                + heavyMasses.get(0)
                + "\nMBottom: "
                + heavyMasses.get(1)
                + "\nMTop: 1.0E+10",
        number(x[0]),
        number(x[x.length - 1]),
        number(q[0]),
        number(q[q.length - 1]),
        number(Running.Z_MASS),
        number(alphaS.applyAsDouble(Running.Z_MASS * Running.Z_MASS)),
        order.beyondLeading(),
        joined(scales, ", "),
        joined(Vectors.of(scales.length, i -> alphaS.applyAsDouble(squared(scales, i))), ", "));
  }

  /**
   * At NNLO the coupling jumps where two subgrids meet, so the lower one takes its limit from
   * below.
   */
  private double squared(double[] scales, int i) {
    boolean endsSubgrid = i + 1 < scales.length && scales[i + 1] == scales[i];
    double q2 = scales[i] * scales[i];
    return endsSubgrid && order == Order.NNLO ? Math.nextDown(q2) : q2;
  }

  private String ids(String separator) {
    return flavours.stream().map(String::valueOf).collect(Collectors.joining(separator));
  }

  private static String joined(double[] values, String separator) {
    return Arrays.stream(values)
        .mapToObj(LhapdfWriter::number)
        .collect(Collectors.joining(separator));
  }

  /** The shortest text that reads back exactly; YAML 1.1 wants a sign in an exponent. */
  private static String number(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("an LHAPDF set cannot hold " + value);
    }
    return NumberOutput.toString(value, true).replaceFirst("E(?=[0-9])", "E+");
  }
}
