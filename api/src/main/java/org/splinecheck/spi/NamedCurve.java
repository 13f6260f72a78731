package org.splinecheck.spi;

import java.util.List;
import java.util.Map;
import org.splinecheck.api.InputException;

/** A curve of one covariate that users call by name, as in {@code y ~ logistic4(dose)}. */
public interface NamedCurve extends Plugin {
  /** Returns the parameters' names, in the order of every parameter vector. */
  List<String> parameters();

  /** Returns the curve as an expression in those parameters and {@code x}. */
  String formula();

  /**
   * Returns parameter vectors to start from, the best first.
   *
   * @throws InputException if the curve is not defined for these data
   */
  List<double[]> guesses(double[] x, double[] y, double[] weights);

  /** Returns whether a parameter vector is allowed. */
  default boolean admits(double[] theta) {
    return true;
  }

  /**
   * Returns how the parameters depend on the origin or the unit of x, for a curve that would
   * overflow far from 0. The engine then guesses and fits in t = (x - origin)/unit, and reports the
   * parameters for x.
   *
   * <p>A key is a parameter that changes. Its value gives that parameter for x, as an expression in
   * the parameters for t, {@code origin} and {@code unit}: for scale·exp(rate·x), {@code scale}
   * maps to {@code scale*exp(-rate*origin)}. If no expression has {@code origin} it is 0, and if
   * none has {@code unit} it is 1.
   */
  default Map<String, String> rescaling() {
    return Map.of();
  }

  /** Returns the quantities that the curve's users quote, beside its parameters. */
  default List<Derived> derived() {
    return List.of();
  }

  /**
   * A function of the parameters, which is reported with an interval by the delta method.
   *
   * @param name what it is called
   * @param formula an expression in the same names as those of {@link NamedCurve#rescaling()}
   * @param isPositive whether it has a meaning only above 0; its interval is then taken on the log
   *     scale
   */
  record Derived(String name, String formula, boolean isPositive) {}
}
