package org.splinecheck.engine.direction;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.Defaults;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.rows.Coordinate;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.engine.wiring.Kind;
import org.splinecheck.spi.Kernel;

/** Chooses the directions for a data set. */
public final class Directions {
  private final Supplier<Choice<Kernel>> plainKernel;
  private final Supplier<Choice<Kernel>> additiveKernel;

  /** Prepares to choose under some options. */
  public Directions(Specification specification) {
    Defaults defaults = specification.registry().defaults();
    plainKernel = kernel(specification, defaults.kernels());
    additiveKernel = kernel(specification, defaults.additiveKernels());
  }

  private static Supplier<Choice<Kernel>> kernel(
      Specification specification, List<String> defaults) {
    return Suppliers.memoize(
        () ->
            specification
                .find(OptionKey.KERNEL)
                .orElseGet(() -> specification.registry().present(Kind.KERNEL, defaults).get(0)));
  }

  /** Returns the direction that the user named, or else the one along the model's covariates. */
  public Direction main(Cases cases) {
    List<Coordinate> smooth = smooth(cases);
    return smooth.size() == 1
        ? new Direction(smooth.get(0).name(), smooth, plainKernel.get())
        : new Direction("additive", smooth, additiveKernel.get());
  }

  private static List<Coordinate> smooth(Cases cases) {
    List<String> given = cases.specification().find(OptionKey.SMOOTH).orElse(List.of());
    List<Coordinate> candidates =
        (given.isEmpty() ? cases.model().numericCovariates() : given)
            .stream().map(cases::coordinate).distinct().toList();
    if (candidates.isEmpty()) {
      throw new InputException(
          "The model has no numeric covariate along which to look for a departure. Name one with --smooth COLUMN.");
    }
    int fewest = given.isEmpty() ? 3 : 2;
    List<Coordinate> varied =
        candidates.stream().filter(x -> x.distinct().length >= fewest).toList();
    if (varied.isEmpty() || (!given.isEmpty() && varied.size() < candidates.size())) {
      throw new InputException(
          "There are fewer than 3 distinct values of "
              + candidates.stream()
                  .filter(x -> !varied.contains(x))
                  .map(Coordinate::name)
                  .collect(Collectors.joining(", "))
              + ", so no bend could show."
              + " Give data at more distinct values, or name another column with --smooth.");
    }
    return varied;
  }
}
