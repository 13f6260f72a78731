package org.splinecheck.engine.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Decides which bases can be centred without changing the span of a linear model. Raw powers of
 * years or timestamps are collinear to rounding error; centred ones are not.
 *
 * <p>A base x qualifies when the span is closed under D = ∂/∂x. Shifting x by c is then the linear
 * map exp(-cD), a finite sum, which takes the centred coefficients to the raw ones.
 */
final class Centring {
  private final ModelColumns model;
  private final Map<Map<Integer, Integer>, List<Integer>> byPowers = new HashMap<>();

  /** For each base that qualifies, D of each column that holds it, as a sum of columns. */
  private final Map<Integer, Map<Integer, Map<Integer, Double>>> derivatives = new HashMap<>();

  Centring(ModelColumns model) {
    this.model = model;
    for (int j = 0; j < model.columns.size(); j++) {
      Map<Integer, Integer> powers = model.columns.get(j).powers();
      List<Integer> alike = byPowers.getOrDefault(powers, new ArrayList<>());
      alike.add(j);
      byPowers.put(powers, alike);
    }
    for (int base = 0; base < model.bases.size(); base++) {
      Map<Integer, Map<Integer, Double>> derivative = derivative(base);
      if (derivative != null) {
        derivatives.put(base, derivative);
      }
    }
  }

  boolean allows(int base) {
    return derivatives.containsKey(base);
  }

  /** Returns the matrix whose column j holds centred column j as a sum of raw columns. */
  double[][] toRaw(double[] centres) {
    int size = model.columns.size();
    double[][] matrix = new double[size][size];
    for (int j = 0; j < size; j++) {
      Map<Integer, Double> sum = Map.of(j, 1.0);
      for (int base : model.columns.get(j).powers().keySet()) {
        sum = shifted(sum, derivatives.getOrDefault(base, Map.of()), centres[base]);
      }
      for (Map.Entry<Integer, Double> entry : sum.entrySet()) {
        matrix[entry.getKey()][j] = entry.getValue();
      }
    }
    return matrix;
  }

  private static Map<Integer, Double> shifted(
      Map<Integer, Double> start, Map<Integer, Map<Integer, Double>> derivative, double centre) {
    Map<Integer, Double> sum = new TreeMap<>();
    Map<Integer, Double> term = start;
    for (int order = 1; !term.isEmpty(); order++) {
      add(sum, term, 1);
      Map<Integer, Double> next = new TreeMap<>();
      for (Map.Entry<Integer, Double> entry : term.entrySet()) {
        double factor = -centre / order * entry.getValue();
        add(next, derivative.getOrDefault(entry.getKey(), Map.of()), factor);
      }
      term = next;
    }
    return sum;
  }

  private @Nullable Map<Integer, Map<Integer, Double>> derivative(int base) {
    Map<Integer, Map<Integer, Double>> derivative = new HashMap<>();
    for (int j = 0; j < model.columns.size(); j++) {
      ModelColumn column = model.columns.get(j);
      int exponent = column.powers().getOrDefault(base, 0);
      if (exponent > 0) {
        Map<Integer, Integer> lower = new TreeMap<>(column.powers());
        lower.put(base, exponent - 1);
        lower.remove(base, 0);
        Map<Integer, Double> sum = new TreeMap<>();
        if (!express(byPowers.getOrDefault(lower, List.of()), column.levels(), exponent, sum)) {
          return null;
        }
        derivative.put(j, sum);
      }
    }
    return derivative;
  }

  /** Adds a multiple of the indicator of some levels to a sum of candidates, if they span it. */
  private boolean express(
      List<Integer> candidates,
      Map<Integer, Integer> levels,
      double multiple,
      Map<Integer, Double> sum) {
    List<Integer> parts = partition(candidates, levels);
    for (int part : parts) {
      add(sum, Map.of(part, 1.0), multiple);
    }
    if (!parts.isEmpty() || candidates.isEmpty()) {
      return !parts.isEmpty();
    }
    // A baseline level has no column of its own: it is everything less the other levels.
    for (Map.Entry<Integer, Integer> level : levels.entrySet()) {
      if (level.getValue() == 0) {
        Map<Integer, Integer> others = new TreeMap<>(levels);
        others.remove(level.getKey());
        boolean spanned = express(candidates, others, multiple, sum);
        for (int other = 1; spanned && other < levelCount(level.getKey()); other++) {
          others.put(level.getKey(), other);
          spanned = express(candidates, others, -multiple, sum);
        }
        return spanned;
      }
    }
    return false;
  }

  /** Returns candidates that split the rows of these levels among them, or none. */
  private List<Integer> partition(List<Integer> candidates, Map<Integer, Integer> levels) {
    Map<Set<Integer>, Map<Map<Integer, Integer>, Integer>> byFactors = new HashMap<>();
    for (int candidate : candidates) {
      Map<Integer, Integer> cell = model.columns.get(candidate).levels();
      if (cell.entrySet().containsAll(levels.entrySet())) {
        Map<Map<Integer, Integer>, Integer> cells =
            byFactors.getOrDefault(cell.keySet(), new LinkedHashMap<>());
        byFactors.put(cell.keySet(), cells);
        cells.putIfAbsent(cell, candidate);
        long needed = 1;
        for (int factor : cell.keySet()) {
          needed *= levels.containsKey(factor) ? 1 : levelCount(factor);
        }
        if (cells.size() == needed) {
          return List.copyOf(cells.values());
        }
      }
    }
    return List.of();
  }

  private int levelCount(int factor) {
    return model.factors.get(factor).levels().size();
  }

  private static void add(Map<Integer, Double> sum, Map<Integer, Double> term, double factor) {
    for (Map.Entry<Integer, Double> entry : term.entrySet()) {
      sum.put(entry.getKey(), sum.getOrDefault(entry.getKey(), 0.0) + factor * entry.getValue());
    }
  }
}
