package org.splinecheck.engine.formula;

import java.util.Map;
import java.util.TreeMap;

/**
 * A column of a linear model: a product of powers, in the rows that have certain factor levels.
 *
 * @param name the name of its coefficient
 * @param powers the exponent of each base, by the base's position
 * @param levels the level of each factor, by the factor's position
 */
record ModelColumn(String name, Map<Integer, Integer> powers, Map<Integer, Integer> levels) {
  static final ModelColumn INTERCEPT = new ModelColumn("(Intercept)", Map.of(), Map.of());

  boolean isIntercept() {
    return powers.isEmpty() && levels.isEmpty();
  }

  ModelColumn times(ModelColumn other) {
    Map<Integer, Integer> product = new TreeMap<>(powers);
    for (Map.Entry<Integer, Integer> power : other.powers.entrySet()) {
      product.put(power.getKey(), product.getOrDefault(power.getKey(), 0) + power.getValue());
    }
    Map<Integer, Integer> both = new TreeMap<>(levels);
    both.putAll(other.levels);
    return new ModelColumn(name + ":" + other.name, product, both);
  }
}
