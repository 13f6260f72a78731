package org.splinecheck.kernel.pspline.curve;

/**
 * The QR factors of a few long columns, by Gram-Schmidt with a second pass where the first cancels.
 * It is the fitter's inner loop, and Hipparchus' QRDecomposition takes 1.4 to 1.9 times as long to
 * solve for 4 columns of 24 rows, and 2.7 times for 2,000. That also squares entries, so fails on a
 * column such as exp(400), and has no way to pass over a dependent column. A column that earlier
 * ones span gets a zero row of R.
 */
final class Projection {
  private static final double NEGLIGIBLE = 1e-12;

  private final double[][] q;
  private final double[][] r;

  /** Factors finite columns, and overwrites them. */
  Projection(double[][] columns) {
    q = columns;
    r = new double[columns.length][columns.length];
    for (int j = 0; j < q.length; j++) {
      double size = norm(q[j]);
      double left = size;
      for (int pass = 0; pass < 2 && j > 0; pass++) {
        for (int k = 0; k < j; k++) {
          r[k][j] += subtract(k, q[j]);
        }
        left = norm(q[j]);
        if (left > 0.1 * size) {
          break;
        }
      }
      if (left > NEGLIGIBLE * size && left > 1e-290) {
        r[j][j] = left;
        double inverse = 1 / left;
        for (int i = 0; i < q[j].length; i++) {
          q[j][i] *= inverse;
        }
      }
    }
  }

  /** Returns the upper triangle R. */
  double[][] triangle() {
    return r;
  }

  /** Takes the columns' span out of a vector, in place, and returns Q' times what it was. */
  double[] remove(double[] vector) {
    double[] coordinates = new double[q.length];
    for (int k = 0; k < q.length; k++) {
      coordinates[k] = subtract(k, vector);
    }
    return coordinates;
  }

  /** Solves the leading equations of Rx = b, with 0 for a column that earlier ones span. */
  static double[] solve(double[][] r, double[] b) {
    double[] x = b.clone();
    for (int j = x.length - 1; j >= 0; j--) {
      for (int k = j + 1; k < x.length; k++) {
        x[j] -= r[j][k] * x[k];
      }
      x[j] = r[j][j] == 0 ? 0 : x[j] / r[j][j];
    }
    return x;
  }

  /** Returns the length of a vector, which is not finite if an entry is not. */
  static double norm(double[] vector) {
    double sum = dot(vector, vector);
    if (Double.isNaN(sum) || (sum > 1e-280 && sum < 1e280)) {
      return Math.sqrt(sum);
    }
    double largest = Double.MIN_NORMAL;
    for (double value : vector) {
      largest = Math.max(largest, Math.abs(value));
    }
    sum = 0;
    for (double value : vector) {
      sum += (value / largest) * (value / largest);
    }
    return largest * Math.sqrt(sum);
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private double subtract(int k, double[] vector) {
    if (r[k][k] == 0) {
      return 0;
    }
    double[] direction = q[k];
    double length = dot(direction, vector);
    for (int i = 0; i < vector.length; i++) {
      vector[i] -= length * direction[i];
    }
    return length;
  }
}
