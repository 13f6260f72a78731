package org.splinecheck.kernel.polynomial;

/**
 * Gauss-Legendre quadrature on [0, 1]. Every default run needs one rule, in a cold JVM. There
 * Hipparchus 4.0.3's {@code GaussIntegratorFactory.legendre} takes 170 ms of processor time or
 * more, even from a class-data archive, and this takes 1 ms. Up to six points they agree to 2e-16.
 */
record GaussRule(double[] points, double[] weights) {
  /** Returns the rule of a few points, which is exact up to degree 2·size - 1. */
  static GaussRule of(int size) {
    double[] points = new double[size];
    double[] weights = new double[size];
    for (int i = 0; i < size; i++) {
      double root = Math.cos(Math.PI * (i + 0.75) / (size + 0.5));
      double slope = 1;
      for (int newton = 0; newton < 8; newton++) {
        double before = 1;
        double legendre = root;
        for (int k = 2; k <= size; k++) {
          double next = ((2 * k - 1) * root * legendre - (k - 1) * before) / k;
          before = legendre;
          legendre = next;
        }
        slope = size * (before - root * legendre) / (1 - root * root);
        root -= legendre / slope;
      }
      points[i] = (1 - root) / 2;
      weights[i] = 1 / ((1 - root * root) * slope * slope);
    }
    return new GaussRule(points, weights);
  }
}
