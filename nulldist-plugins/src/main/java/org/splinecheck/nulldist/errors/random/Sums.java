package org.splinecheck.nulldist.errors.random;

/** The two loops over plain arrays in which a search spends its time. */
final class Sums {
  private Sums() {}

  static double dot(double[] a, double[] b) {
    // Four sums, so that each addition need not wait for the one before.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Adds factor·a to b. */
  static void addTo(double[] b, double factor, double[] a) {
    for (int i = 0; i < b.length; i++) {
      b[i] += factor * a[i];
    }
  }
}
