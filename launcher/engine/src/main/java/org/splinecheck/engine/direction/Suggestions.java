package org.splinecheck.engine.direction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.splinecheck.engine.DirectionResult.Kind;
import org.splinecheck.engine.nullfit.NullFit;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.rows.Coordinate;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.spi.Kernel;

/** The families of directions that a design suggests. */
final class Suggestions {
  /** Past these limits a family would take minutes, and leave each direction next to no level. */
  private static final int MOST_PAIRED = 40;

  private static final int MOST_LEVELS = 50;
  private static final int MOST_BY_LEVEL = 60;

  private final Cases cases;
  private final ScanKernels kernels;
  private final List<Coordinate> covariates = new ArrayList<>();
  private final Map<Coordinate, Coordinate> logs = new HashMap<>();
  private final List<String> factors = new ArrayList<>();
  private final List<String> unexamined = new ArrayList<>();

  Suggestions(Cases cases, ScanKernels kernels) {
    this.cases = cases;
    this.kernels = kernels;
    List<String> numeric = cases.model().numericCovariates();
    for (String name : cases.model().covariates()) {
      int values = numeric.contains(name) ? cases.coordinate(name).distinct().length : 2;
      if (values == 2) {
        factors.add(name);
      } else if (values > 2) {
        Coordinate x = cases.coordinate(name);
        covariates.add(x);
        if (LogScale.suits(x, cases)) {
          logs.put(x, LogScale.of(x, cases.data()));
        }
      }
    }
  }

  /** Returns the lineup that begins with a main direction, if there is one. */
  Lineup around(List<Direction> main, Supplier<NullFit> fit) {
    List<String> taken = main.stream().map(Direction::name).toList();
    List<List<Direction>> families = new ArrayList<>(List.of(main));
    for (List<Direction> family : List.of(eachCovariate(), fitted(fit), pairs(), byLevel())) {
      families.add(family.stream().filter(each -> !taken.contains(each.name())).toList());
    }
    if (factors.size() > 1) {
      unexamined.add("interactions among factors");
    }
    if (!covariates.isEmpty() && covariates.size() + factors.size() > 2) {
      unexamined.add("three-way interactions");
    }
    unexamined.add("columns outside the model");
    return new Lineup(families, List.copyOf(unexamined));
  }

  private Direction along(Coordinate x, Kind kind) {
    return new Direction(x.name(), kind, List.of(x), kernels.plain().get());
  }

  private List<Direction> eachCovariate() {
    List<Direction> family = new ArrayList<>();
    for (Coordinate x : covariates) {
      family.add(along(x, Kind.COVARIATE));
      if (logs.containsKey(x)) {
        family.add(along(logs.get(x), Kind.LOG_SCALE));
      }
    }
    return family;
  }

  private List<Direction> fitted(Supplier<NullFit> fit) {
    if (covariates.size() + factors.size() < 2) {
      return List.of();
    }
    Coordinate fitted = Coordinates.fitted(fit.get());
    // Fitted values that differ only by rounding would be an arbitrary order of the rows.
    double width = Vectors.range(fitted.values()).width();
    return width > 1e-9 * Vectors.range(fit.get().response()).width()
        ? List.of(along(fitted, Kind.FITTED))
        : List.of();
  }

  private List<Direction> pairs() {
    if (covariates.size() < 2) {
      return List.of();
    }
    if (covariates.size() > MOST_PAIRED || kernels.pair().isEmpty()) {
      return leftOut("pairs of covariates", kernels.pair(), MOST_PAIRED + " covariates");
    }
    List<Coordinate> scaled = covariates.stream().map(this::onModelsScale).toList();
    List<Direction> family = new ArrayList<>();
    for (int i = 0; i < scaled.size(); i++) {
      for (int j = i + 1; j < scaled.size(); j++) {
        family.add(crossed(scaled.get(i), scaled.get(j), Kind.PAIR, kernels.pair().get()));
      }
    }
    return family;
  }

  private List<Direction> byLevel() {
    if (covariates.isEmpty() || factors.isEmpty()) {
      return List.of();
    }
    if (covariates.size() * factors.size() > MOST_BY_LEVEL || kernels.byLevel().isEmpty()) {
      return leftOut("curves within levels", kernels.byLevel(), MOST_BY_LEVEL + " combinations");
    }
    List<Direction> family = new ArrayList<>();
    for (String factor : factors) {
      Coordinate levels = Coordinates.levels(factor, cases.data());
      if (Vectors.range(levels.values()).high() >= MOST_LEVELS) {
        leftOut("curves within " + factor, kernels.byLevel(), MOST_LEVELS + " levels");
        continue;
      }
      for (Coordinate x : covariates) {
        family.add(
            crossed(logs.getOrDefault(x, x), levels, Kind.BY_LEVEL, kernels.byLevel().get()));
      }
    }
    return family;
  }

  /** A product of two covariates is most natural on the scales that the formula gives them. */
  private Coordinate onModelsScale(Coordinate x) {
    return logs.containsKey(x) && LogScale.isInFormula(x, cases) ? logs.get(x) : x;
  }

  private static Direction crossed(Coordinate a, Coordinate b, Kind kind, Choice<Kernel> kernel) {
    return new Direction(
        a.columns().get(0) + ":" + b.columns().get(0), kind, List.of(a, b), kernel);
  }

  private List<Direction> leftOut(String what, Optional<Choice<Kernel>> kernel, String limit) {
    unexamined.add(
        what
            + (kernel.isEmpty()
                ? " (no kernel for them is present)"
                : " (the limit is " + limit + ")"));
    return List.of();
  }
}
