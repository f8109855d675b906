package org.helifit.collinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helifit.numerics.Vectors;

/**
 * A rule that convolves a set with every {@link Shape} of an order, at one fraction or integrated
 * over a range. It does not depend on the set or the scale, so many points can share it.
 */
public final class Convolution {
  private static final Shape[] SHAPES = Shape.values();

  /** The width in ln x of the first panel, which holds the singularity at z = 1. */
  private static final double FINEST = 0.2;

  /** A place where x f is read, with its weight for each shape. */
  private record Node(double logX, double[] weights) {}

  private final List<Node> nodes;
  private final int shapes;

  private Convolution(List<Node> nodes, int shapes) {
    this.nodes = nodes;
    this.shapes = shapes;
  }

  /** The rule for (C * f)(x), the integral of C(z) f(x / z) / z over z from x to 1. */
  public static Convolution at(double x, Order order) {
    int shapes = Shape.count(order);
    return new Convolution(pointRule(StrictMath.log(x), 1 / x, shapes), shapes);
  }

  /**
   * The integral of (C * D)(z) from minZ to maxZ. It equals the single integral of D(u) times the
   * integral of C from minZ / u to maxZ / u or 1, and the second factor is the same for every set.
   */
  public static Convolution over(double minZ, double maxZ, Order order) {
    int shapes = Shape.count(order);
    double low = StrictMath.log(minZ);
    double high = StrictMath.log(maxZ);
    double width = StrictMath.log1p((maxZ - minZ) / minZ);
    List<Node> nodes = new ArrayList<>();
    Quadrature inside = Quadrature.graded(width, FINEST);
    for (int i = 0; i < inside.size(); i++) {
      double depth = inside.nodes()[i];
      nodes.add(new Node(low + depth, Vectors.scaled(inside.weights()[i], tails(depth, shapes))));
    }
    if (maxZ < 1) {
      Quadrature above = Quadrature.graded(-high, Math.min(FINEST, width));
      for (int i = 0; i < above.size(); i++) {
        double depth = above.nodes()[i];
        double[] window = tails(depth + width, shapes);
        Vectors.addScaled(window, -1, tails(depth, shapes));
        nodes.add(new Node(high + depth, Vectors.scaled(above.weights()[i], window)));
      }
    }
    return new Convolution(nodes, shapes);
  }

  public Convolved apply(PartonSet.Slice slice) {
    double[][] sums = new double[Flavours.COUNT][shapes];
    for (Node node : nodes) {
      double[] xf = slice.xf(node.logX);
      for (int parton = 0; parton < xf.length; parton++) {
        Vectors.addScaled(sums[parton], xf[parton], node.weights);
      }
    }
    return new Convolved(Vectors.joined(Arrays.stream(sums)));
  }

  /** The integral of C(z) F(x / z) over z from x to 1, times a factor. */
  private static List<Node> pointRule(double logX, double factor, int shapes) {
    Quadrature rule = Quadrature.graded(-logX, FINEST);
    Fraction x = Fraction.atDepth(-logX);
    double[] own = new double[shapes];
    for (int shape = 0; shape < own.length; shape++) {
      own[shape] = factor * SHAPES[shape].endpoint(x);
    }
    List<Node> nodes = new ArrayList<>();
    nodes.add(new Node(logX, own));
    for (int i = 0; i < rule.size(); i++) {
      Fraction z = Fraction.atDepth(rule.nodes()[i]);
      nodes.add(new Node(logX - z.log(), weights(z, factor * rule.weights()[i] * z.x(), own)));
    }
    return nodes;
  }

  /**
   * The weights of all shapes at one z. As the plus prescription demands, their singular parts are
   * also subtracted from {@code own}, the weights at x itself.
   */
  private static double[] weights(Fraction z, double measure, double[] own) {
    double[] weights = new double[own.length];
    for (int shape = 0; shape < weights.length; shape++) {
      double singular = measure * SHAPES[shape].singular(z);
      weights[shape] = singular + measure * SHAPES[shape].regular(z);
      own[shape] -= singular;
    }
    return weights;
  }

  /** The integral of each shape from exp(-depth) to 1. */
  private static double[] tails(double depth, int shapes) {
    double[] sums = new double[shapes];
    for (Node node : pointRule(-depth, 1, shapes)) {
      Vectors.addScaled(sums, 1, node.weights);
    }
    return sums;
  }

  /** For each shape, the weights whose sum with x f on a grid is the convolution. */
  double[][] functionals(NestedGrid grid) {
    double[][] functionals = new double[shapes][grid.size()];
    for (Node node : nodes) {
      NestedGrid.Stencil stencil = grid.stencil(Math.max(0, -node.logX));
      for (int shape = 0; shape < shapes; shape++) {
        stencil.addTo(functionals[shape], node.weights[shape]);
      }
    }
    return functionals;
  }
}
