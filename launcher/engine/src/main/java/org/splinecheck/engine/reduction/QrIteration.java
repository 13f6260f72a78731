package org.splinecheck.engine.reduction;

import org.splinecheck.api.ComputationException;
import org.splinecheck.engine.reduction.Rotations.Sweep;

/**
 * Takes an upper bidiagonal B of norm near 1 to L'BR = diag(d), by Golub and Kahan's implicit QR
 * steps. The rotations L and R are recorded, not multiplied out. Entries of d may be negative.
 */
final class QrIteration {
  /** A tenth of the rounding that B already carries. */
  private static final double NEGLIGIBLE = 1e-17;

  private static final int MOST_SWEEPS_EACH = 30;

  final Rotations left = new Rotations();
  final Rotations right = new Rotations();
  private final double[] d;
  private final double[] e;

  /** Overwrites the diagonal with d; the entries above it are lost. */
  QrIteration(double[] diagonal, double[] above) {
    d = diagonal;
    e = above;
    int sweeps = 0;
    int last = d.length - 1;
    while (last > 0) {
      int first = blockStart(last);
      if (first == last) {
        last--;
      } else if (++sweeps > MOST_SWEEPS_EACH * d.length) {
        throw new ComputationException(
            "The kernel's spectrum did not converge. Try another --kernel.");
      } else if (zeroNegligible(first, last)) {
        sweepUnshifted(first, last);
      } else {
        sweep(first, last, shift(last));
      }
    }
  }

  /** Returns the start of the block that ends here, in which nothing above the diagonal is zero. */
  private int blockStart(int last) {
    int first = last;
    while (first > 0 && Math.abs(e[first - 1]) > NEGLIGIBLE + 2e-16 * Math.abs(d[first])) {
      first--;
    }
    if (first > 0) {
      e[first - 1] = 0;
    }
    return first;
  }

  /** Makes the negligible entries of the diagonal zero, and returns whether there are any. */
  private boolean zeroNegligible(int first, int last) {
    boolean found = false;
    for (int i = first; i <= last; i++) {
      if (Math.abs(d[i]) <= NEGLIGIBLE) {
        d[i] = 0;
        found = true;
      }
    }
    return found;
  }

  /** Returns the smaller singular value of the block's last two rows and columns. */
  private double shift(int last) {
    double a = Math.abs(d[last - 1]);
    double b = Math.abs(d[last]);
    return 2 * a * b / (length(a + b, e[last - 1]) + length(a - b, e[last - 1]));
  }

  /** Chases the bulge (f, g) down the block. */
  private void sweep(int first, int last, double shift) {
    Sweep ofColumns = right.add(first, last);
    Sweep ofRows = left.add(first, last);
    double f = (d[first] - shift) * (d[first] + shift) / d[first];
    double g = e[first];
    for (int i = first; i < last; i++) {
      double r = turn(ofColumns, i - first, f, g);
      double cosine = ofColumns.cosines[i - first];
      double sine = ofColumns.sines[i - first];
      if (i > first) {
        e[i - 1] = r;
      }
      double upper = cosine * e[i] - sine * d[i];
      double lower = cosine * d[i + 1];
      d[i] = turn(ofRows, i - first, cosine * d[i] + sine * e[i], sine * d[i + 1]);
      cosine = ofRows.cosines[i - first];
      sine = ofRows.sines[i - first];
      f = cosine * upper + sine * lower;
      d[i + 1] = cosine * lower - sine * upper;
      if (i + 1 < last) {
        g = sine * e[i + 1];
        e[i + 1] *= cosine;
      }
    }
    e[last - 1] = f;
  }

  /**
   * Demmel and Kahan's step. A zero on the diagonal would stop a bulge; this takes it to the end.
   */
  private void sweepUnshifted(int first, int last) {
    Sweep ofColumns = right.add(first, last);
    Sweep ofRows = left.add(first, last);
    double columnCosine = 1;
    double cosine = 1;
    double sine = 0;
    for (int i = first; i < last; i++) {
      double r = turn(ofColumns, i - first, columnCosine * d[i], e[i]);
      columnCosine = ofColumns.cosines[i - first];
      if (i > first) {
        e[i - 1] = sine * r;
      }
      d[i] = turn(ofRows, i - first, cosine * r, ofColumns.sines[i - first] * d[i + 1]);
      cosine = ofRows.cosines[i - first];
      sine = ofRows.sines[i - first];
    }
    e[last - 1] = sine * columnCosine * d[last];
    d[last] *= cosine * columnCosine;
  }

  /** Records the rotation that takes (f, g) to (r, 0), and returns r. */
  private static double turn(Sweep sweep, int index, double f, double g) {
    double r = length(f, g);
    boolean underflows = r < 1e-140;
    sweep.cosines[index] = underflows ? 1 : f / r;
    sweep.sines[index] = underflows ? 0 : g / r;
    return r;
  }

  private static double length(double a, double b) {
    return Math.sqrt(a * a + b * b);
  }
}
