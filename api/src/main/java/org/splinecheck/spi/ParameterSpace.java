package org.splinecheck.spi;

import java.util.List;

/** What is known of a curve's parameters before it is fitted. Each is named by its position. */
public interface ParameterSpace {
  /** Parameters of which nothing is known. */
  ParameterSpace FREE = new ParameterSpace() {};

  /** Returns the least value allowed. A fit that ends on a limit must return it exactly. */
  default double low(int parameter) {
    return Double.NEGATIVE_INFINITY;
  }

  /** Returns the greatest value allowed. */
  default double high(int parameter) {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns sizes at which the formula's constants and columns would let a parameter matter. */
  default List<Double> magnitudes(int parameter) {
    return List.of();
  }

  /** Returns the first of the parameters that have the same role, each in one group of rows. */
  default int firstSibling(int parameter) {
    return parameter;
  }
}
