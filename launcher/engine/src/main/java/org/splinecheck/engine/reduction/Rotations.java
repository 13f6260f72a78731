package org.splinecheck.engine.reduction;

import java.util.ArrayList;
import java.util.List;

/** The product of Givens rotations of neighbouring coordinates, in sweeps from first to last. */
final class Rotations {
  /** Rotation i turns coordinates first + i and first + i + 1. */
  static final class Sweep {
    private final int first;
    final double[] cosines;
    final double[] sines;

    private Sweep(int first, int last) {
      this.first = first;
      cosines = new double[last - first];
      sines = new double[last - first];
    }

    private void apply(double[] vector) {
      double carried = vector[first + sines.length];
      for (int i = sines.length - 1; i >= 0; i--) {
        double before = vector[first + i];
        vector[first + i + 1] = sines[i] * before + cosines[i] * carried;
        carried = cosines[i] * before - sines[i] * carried;
      }
      vector[first] = carried;
    }

    private void applyTransposed(double[] vector) {
      double carried = vector[first];
      for (int i = 0; i < sines.length; i++) {
        double next = vector[first + i + 1];
        vector[first + i] = cosines[i] * carried + sines[i] * next;
        carried = cosines[i] * next - sines[i] * carried;
      }
      vector[first + sines.length] = carried;
    }
  }

  private final List<Sweep> sweeps = new ArrayList<>();

  /** Appends a sweep over these coordinates, for the caller to fill in. */
  Sweep add(int first, int last) {
    Sweep sweep = new Sweep(first, last);
    sweeps.add(sweep);
    return sweep;
  }

  /** Multiplies a vector by the product, in place. */
  void apply(double[] vector) {
    for (int s = sweeps.size() - 1; s >= 0; s--) {
      sweeps.get(s).apply(vector);
    }
  }

  /** Multiplies a matrix, an array for each row, by the product, in place. */
  void apply(double[][] rows) {
    for (int s = sweeps.size() - 1; s >= 0; s--) {
      Sweep sweep = sweeps.get(s);
      for (int i = sweep.sines.length - 1; i >= 0; i--) {
        rotate(rows[sweep.first + i], rows[sweep.first + i + 1], sweep.cosines[i], sweep.sines[i]);
      }
    }
  }

  /** Multiplies a vector by the product's transpose, in place. */
  void applyTransposed(double[] vector) {
    for (Sweep sweep : sweeps) {
      sweep.applyTransposed(vector);
    }
  }

  private static void rotate(double[] upper, double[] lower, double cosine, double sine) {
    for (int j = 0; j < upper.length; j++) {
      double a = upper[j];
      double b = lower[j];
      upper[j] = cosine * a - sine * b;
      lower[j] = sine * a + cosine * b;
    }
  }
}
