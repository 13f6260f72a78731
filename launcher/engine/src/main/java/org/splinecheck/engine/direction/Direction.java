package org.splinecheck.engine.direction;

import java.util.Arrays;
import java.util.List;
import org.splinecheck.api.Table;
import org.splinecheck.engine.DirectionResult;
import org.splinecheck.engine.rows.Coordinate;
import org.splinecheck.engine.specification.SmoothTerm;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.spi.Kernel;
import org.splinecheck.spi.Observation;

/**
 * An alternative to the model: a kernel on some coordinates.
 *
 * @param name what it is called, which no other direction of the same analysis is
 * @param kind what sort it is
 * @param coordinates the kernel's covariates
 * @param kernel the kernel
 */
public record Direction(
    String name, DirectionResult.Kind kind, List<Coordinate> coordinates, Choice<Kernel> kernel) {
  /** With fewer eigenvalues than this, the data cannot tell a broad bend from a wiggle. */
  private static final int RANK_THAT_SHOWS_SHAPE = 6;

  /** So many leading eigenvectors make up any one bend, however lopsided. */
  private static final int RANK_OF_A_BEND = 3;

  /** Returns the coordinates' names. */
  public List<String> names() {
    return coordinates.stream().map(Coordinate::name).toList();
  }

  /** Returns the columns that the coordinates read. */
  public List<String> columns() {
    return coordinates.stream().flatMap(x -> x.columns().stream()).distinct().toList();
  }

  /** Returns the coordinates' values, an array for each. */
  public double[][] values() {
    return coordinates.stream().map(Coordinate::values).toArray(double[][]::new);
  }

  /** Returns whether it rests on the fitted values, so that no other response can share it. */
  public boolean followsResponse() {
    return names().contains(SmoothTerm.FITTED);
  }

  /** Returns the same direction on other rows. */
  public Direction on(Table rows) {
    return new Direction(name, kind, coordinates.stream().map(x -> x.on(rows)).toList(), kernel);
  }

  /** Returns what a test finds here, given what it finds along a covariate of many values. */
  public String finds(String shape, Observation observation) {
    return switch (kind) {
      case PAIR -> "an interaction";
      case BY_LEVEL -> "a shape that changes with the level";
      default -> showsShape(observation) ? shape : "a bend";
    };
  }

  /** Where one bend is nearly all of the residuals, which test leads says nothing of its shape. */
  private static boolean showsShape(Observation observation) {
    double[] squares = observation.squares();
    return squares.length >= RANK_THAT_SHOWS_SHAPE
        && Arrays.stream(squares, 0, RANK_OF_A_BEND).sum()
            < 0.9 * (Arrays.stream(squares).sum() + observation.remainder());
  }
}
