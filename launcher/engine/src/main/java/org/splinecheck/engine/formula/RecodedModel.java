package org.splinecheck.engine.formula;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.splinecheck.api.Table;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.spi.MeanFunction;

/**
 * A formula that reports the coefficients of other columns with the same span, as other contrasts
 * or orthogonal polynomials give. Every test is the formula's own, to the last digit.
 */
final class RecodedModel extends BoundLinearModel {
  private final Supplier<MeanFunction> coding;

  RecodedModel(Quantity left, Terms terms, Table rows, Supplier<MeanFunction> coding) {
    super(left, terms, rows);
    this.coding = coding;
  }

  /** With aliased columns the other coefficients are not determined, so the formula's stand. */
  @Override
  public IntFunction<Estimand> reported(double[] theta, List<Integer> kept) {
    MeanFunction other = coding.get();
    List<String> names = other.parameters();
    double[][] parts =
        kept.size() == theta.length && names.size() == theta.length
            ? Combinations.of(mean().jacobian(theta), other.jacobian(theta)).orElse(null)
            : null;
    if (parts == null) {
      return coefficients(theta, kept);
    }
    return j -> {
      double[] gradient = Arrays.stream(parts).mapToDouble(part -> part[j]).toArray();
      return new Estimand(names.get(j), Vectors.dot(gradient, theta), gradient, false);
    };
  }
}
