package org.splinecheck.engine.study;

import org.hipparchus.random.RandomDataGenerator;
import org.splinecheck.engine.specification.Specification;

/** Draws the errors of one cell's data sets. */
@FunctionalInterface
interface Sampler {
  /** What the errors may need to know of the analysis. */
  interface Context {
    /** Returns the rows in order of time. */
    int[] timeOrder();

    /** Returns the options of the analysis. */
    Specification specification();

    /** Draws the kernel's process at the rows. */
    double[] spline(RandomDataGenerator random);
  }

  /** Fills in an error for each row. */
  void fill(double[] errors, RandomDataGenerator random, Context context);

  /** Returns whether what it fills in is the response itself, which a sum would round. */
  default boolean drawsResponses() {
    return false;
  }
}
