package org.splinecheck.engine;

import java.util.OptionalDouble;

/**
 * A coefficient of the null model.
 *
 * @param name the term or parameter
 * @param estimate its estimate; empty if the term is aliased with earlier ones
 * @param stdError the estimate's standard error; empty too if a parameter is held on a bound
 * @param low the lower end of its 95% interval, from the standard error and Student's t
 * @param high the upper end
 */
public record Coefficient(
    String name,
    OptionalDouble estimate,
    OptionalDouble stdError,
    OptionalDouble low,
    OptionalDouble high) {
  /** Creates a coefficient with no interval. */
  public Coefficient(String name, OptionalDouble estimate, OptionalDouble stdError) {
    this(name, estimate, stdError, OptionalDouble.empty(), OptionalDouble.empty());
  }
}
