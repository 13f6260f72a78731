package org.splinecheck.engine.direction;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.DirectionResult;
import org.splinecheck.engine.nullfit.NullFit;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.rows.Coordinate;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.engine.specification.SmoothTerm;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.spi.Kernel;

/**
 * Chooses the directions for a data set. They depend only on the covariates and the fitted values.
 */
public final class Directions {
  private final Specification specification;
  private final Supplier<ScanKernels> kernels;

  /** Prepares to choose under some options. */
  public Directions(Specification specification) {
    this.specification = specification;
    kernels = Suppliers.memoize(() -> ScanKernels.of(specification.registry()));
  }

  /** Returns the main direction, and in a scan those that the design suggests too. */
  public Lineup lineup(Cases cases, Supplier<NullFit> fit) {
    if (specification.predictions().isPresent()) {
      return new Lineup(
          List.of(List.of(main(cases, fit))),
          List.of("whether the predictions hold within subgroups (--smooth looks along a column)"));
    }
    if (!specification.scans()) {
      return new Lineup(
          List.of(List.of(main(cases, fit))), List.of("any other direction (--scan looks in all)"));
    }
    // A model of factors alone has no main direction, but its fitted values can still show a
    // misfit.
    boolean hasMain =
        specification.namesAlternative()
            || !cases.numericCovariates().isEmpty()
            || cases.model().covariates().size() < 2;
    Lineup lineup =
        new Suggestions(cases, kernels.get())
            .around(hasMain ? List.of(main(cases, fit)) : List.of(), fit);
    return lineup.families().isEmpty() ? Lineup.of(main(cases, fit)) : lineup;
  }

  /** Returns the direction that the user named, or else the one along the model's covariates. */
  private Direction main(Cases cases, Supplier<NullFit> fit) {
    List<Coordinate> smooth = smooth(cases, fit);
    Optional<Choice<Kernel>> named = specification.find(OptionKey.KERNEL);
    if (smooth.size() > 1) {
      Choice<Kernel> kernel = named.orElseGet(() -> kernels.get().additive().get());
      boolean additive = named.isEmpty() || kernels.get().isAdditive(kernel);
      return new Direction(
          additive ? "additive" : kernel.name(), DirectionResult.Kind.SEVERAL, smooth, kernel);
    }
    Coordinate x = smooth.get(0);
    DirectionResult.Kind kind =
        x.name().equals(SmoothTerm.FITTED)
            ? DirectionResult.Kind.FITTED
            : x.columns().size() == 1 && LogScale.isNameOf(x.name(), x.columns().get(0))
                ? DirectionResult.Kind.LOG_SCALE
                : DirectionResult.Kind.COVARIATE;
    return new Direction(
        kind == DirectionResult.Kind.LOG_SCALE ? LogScale.nameOf(x.columns().get(0)) : x.name(),
        kind,
        smooth,
        named.orElseGet(() -> kernels.get().plain().get()));
  }

  private List<Coordinate> smooth(Cases cases, Supplier<NullFit> fit) {
    List<SmoothTerm> given = specification.find(OptionKey.SMOOTH).orElse(List.of());
    List<Coordinate> candidates =
        given.isEmpty()
            ? Coordinates.ofModel(cases, fit)
            : given.stream()
                .distinct()
                .map(term -> Coordinates.named(term, cases, fit, given.size() > 1 && isByLevel()))
                .distinct()
                .toList();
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

  private boolean isByLevel() {
    return specification.find(OptionKey.KERNEL).filter(kernels.get()::isByLevel).isPresent();
  }
}
