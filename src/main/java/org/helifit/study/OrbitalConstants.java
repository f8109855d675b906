package org.helifit.study;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.helifit.allx.WandzuraWilczek;
import org.helifit.collinear.Coverage;
import org.helifit.numerics.Job;
import org.helifit.numerics.Vectors;
import org.helifit.process.Member;

/**
 * The unpolarized terms of the integrals of L_q and L_G: a row of these two for each x that the PDF
 * covers. Where replicas draw the PDF's members at random, it is the mean over the members.
 *
 * @param x falling from 1
 */
public record OrbitalConstants(List<Member> pdfs, double[] x, double q2) implements Job {

  /**
   * Whether a PDF is known from this x up to 1. One that ends just short of 1 serves if it may be
   * continued.
   */
  public static boolean covers(Member pdf, double x, double q2) {
    Coverage known = pdf.coverage();
    return known.contains(Math.min(x, known.xMax()), q2)
        && (known.contains(1, q2)
            || known.xMax() >= Coverage.NEARLY_ONE && pdf.set().get().extrapolates());
  }

  @Override
  public String key() {
    return "orbital constants "
        + DigestUtils.sha256Hex(pdfs.stream().map(Member::key).toList() + Arrays.toString(x) + q2);
  }

  @Override
  public String description() {
    return "momentum fractions";
  }

  @Override
  public double[][] compute() {
    if (!pdfs.stream().allMatch(pdf -> covers(pdf, 1, q2))) {
      return new double[][] {{0, 0}};
    }
    double least = pdfs.stream().mapToDouble(pdf -> pdf.coverage().xMin()).max().orElseThrow();
    Coverage common = new Coverage(least, q2, q2);
    double[] covered = Arrays.stream(x).filter(at -> common.contains(at, q2)).toArray();
    double[][] mean = new double[covered.length][2];
    for (Member pdf : pdfs) {
      WandzuraWilczek table = WandzuraWilczek.unpolarized(pdf.set().get().at(q2), covered);
      for (int i = 0; i < covered.length; i++) {
        Vectors.addScaled(mean[i], 1.0 / pdfs.size(), table.integral(i));
      }
    }
    return mean;
  }
}
