package org.splinecheck.engine.fit;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.distribution.continuous.TDistribution;

/** Quantiles of Student's t. Each is a search, and thousands of groups ask for the same few. */
final class StudentT {
  private static final int MOST_KEPT = 10_000;
  private static final Map<List<Double>, Double> KNOWN = new ConcurrentHashMap<>();

  private StudentT() {}

  static double quantile(double probability, double df) {
    if (KNOWN.size() > MOST_KEPT) {
      KNOWN.clear();
    }
    return KNOWN.computeIfAbsent(
        List.of(probability, df),
        key -> new TDistribution(df, 1e-12).inverseCumulativeProbability(probability));
  }
}
