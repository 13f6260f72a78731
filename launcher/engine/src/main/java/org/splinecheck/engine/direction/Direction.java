package org.splinecheck.engine.direction;

import java.util.List;
import org.splinecheck.engine.rows.Coordinate;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.spi.Kernel;

/**
 * An alternative to the model: a kernel on some coordinates.
 *
 * @param name what it is called, which no other direction of the same analysis is
 * @param coordinates the kernel's covariates
 * @param kernel the kernel
 */
public record Direction(String name, List<Coordinate> coordinates, Choice<Kernel> kernel) {
  /** Returns the coordinates' names. */
  public List<String> names() {
    return coordinates.stream().map(Coordinate::name).toList();
  }

  /** Returns the coordinates' values, an array for each. */
  public double[][] values() {
    return coordinates.stream().map(Coordinate::values).toArray(double[][]::new);
  }
}
