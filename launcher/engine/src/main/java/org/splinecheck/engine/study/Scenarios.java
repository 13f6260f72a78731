package org.splinecheck.engine.study;

import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.expression.Expression;

/** The cells of a study: for each, the design, the true mean and the noise. Thread-safe. */
public final class Scenarios {
  private static final String MEAN = "mean";

  private final Plan plan;
  private final long seed;
  private final List<List<Double>> cells;
  private final Set<String> namesUsed;
  private final Set<String> sizeNames;
  private final Map<Map<String, Double>, Table> designs = new ConcurrentHashMap<>();

  /** Lists the cells of a plan. */
  public Scenarios(Plan plan, long seed) {
    this.plan = plan;
    this.seed = seed;
    this.cells = Lists.cartesianProduct(List.copyOf(plan.vary().values()));
    this.sizeNames = names(plan.clusters().stream().map(Clusters::number));
    this.namesUsed =
        names(
            Stream.of(
                    Stream.ofNullable(plan.truth()),
                    plan.noise().expressions().stream(),
                    plan.effects().stream().flatMap(effect -> effect.expressions().stream()))
                .flatMap(texts -> texts));
  }

  private static Set<String> names(Stream<String> expressions) {
    return expressions
        .flatMap(text -> Expression.parse(text).names().stream())
        .collect(Collectors.toSet());
  }

  int size() {
    return cells.size();
  }

  Map<String, Double> vary(int cell) {
    Map<String, Double> values = new LinkedHashMap<>();
    plan.vary().keySet().forEach(name -> values.put(name, cells.get(cell).get(values.size())));
    return values;
  }

  /** Returns those of a cell's values that tell designs apart: n, and the numbers of clusters. */
  Map<String, Double> sizes(int cell) {
    Map<String, Double> sizes = vary(cell);
    sizes.keySet().removeIf(name -> !name.equals(Plan.N) && !sizeNames.contains(name));
    return sizes;
  }

  Table design(int cell) {
    return designs.computeIfAbsent(
        sizes(cell),
        sizes -> {
          Table table = points(sizes);
          for (Clusters step : plan.clusters()) {
            table = step.apply(table, sizes);
          }
          return table;
        });
  }

  /** Returns the design before it is repeated in clusters. */
  private Table points(Map<String, Double> sizes) {
    Double n = sizes.get(Plan.N);
    return complete((n == null ? plan.design() : plan.design().withN(n.intValue())).table(seed));
  }

  /** Leaves out the rows at which the truth or the noise would lack a value. */
  private Table complete(Table table) {
    List<Column> read =
        Stream.concat(namesUsed.stream(), plan.effects().stream().map(ClusterEffect::group))
            .flatMap(name -> table.find(name).stream())
            .toList();
    int[] rows =
        IntStream.range(0, table.rows())
            .filter(row -> read.stream().noneMatch(column -> column.isMissing(row)))
            .toArray();
    if (rows.length == 0) {
      throw new InputException("Every row of the design has a missing value. Fill them in.");
    }
    return table.select(rows);
  }

  double[] mean(int cell) {
    if (plan.truth() == null) {
      throw new InputException("The study has no truth. Give the true mean, such as 1 + a*x^2.");
    }
    return new Scope(design(cell), vary(cell)).values("truth", plan.truth(), Scope.Range.FINITE);
  }

  Sampler noise(int cell, double[] mean) {
    Scope scope = scope(cell, mean);
    if (plan.noise() instanceof Noise.OfFamily && !plan.effects().isEmpty()) {
      throw new InputException(
          "Random effects are added to the noise, which a family's draws cannot take. Use normal noise, or leave out clusters.");
    }
    return ClusterEffect.addedTo(ownNoise(scope, mean), plan.effects(), scope);
  }

  private Sampler ownNoise(Scope scope, double[] mean) {
    return plan.noise() instanceof Noise.OfFamily family
        ? new FamilySampler(family, scope, mean)
        : NoiseSamplers.of(plan.noise(), scope);
  }

  private Scope scope(int cell, double[] mean) {
    Table design = design(cell);
    return new Scope(design.find(MEAN).isPresent() ? design : design.with(MEAN, mean), vary(cell));
  }

  /** Returns the first mistake of each part of the study. */
  public Map<String, String> mistakes() {
    Map<String, String> found = new LinkedHashMap<>();
    for (int index = 0; index < size(); index++) {
      int cell = index;
      if (passes("design", () -> points(sizes(cell)), found)
          && passes("clusters", () -> design(cell), found)) {
        double[] mean =
            passes("truth", () -> mean(cell), found) ? mean(cell) : ones(design(cell).rows());
        if (passes("noise", () -> ownNoise(scope(cell, mean), mean), found)) {
          passes("clusters", () -> noise(cell, mean), found);
        }
      }
    }
    passes("vary", this::checkVaried, found);
    return found;
  }

  private static double[] ones(int rows) {
    return IntStream.range(0, rows).mapToDouble(row -> 1).toArray();
  }

  private static boolean passes(String part, Runnable check, Map<String, String> found) {
    try {
      check.run();
      return true;
    } catch (InputException e) {
      found.putIfAbsent(part, Objects.requireNonNull(e.getMessage()));
      return false;
    }
  }

  private void checkVaried() {
    for (String name : plan.vary().keySet()) {
      if (plan.design().names().contains(name)
          || plan.clusters().stream().anyMatch(step -> step.name().equals(name))) {
        throw new InputException(name + " is both varied and a covariate. Rename one of them.");
      } else if (name.equals(Plan.N)) {
        if (!sizeNames.contains(name)
            && plan.design().blocks().stream().noneMatch(Spaced.class::isInstance)) {
          throw new InputException(
              "n cannot vary, since the design's values are given. Use a spacing instead.");
        }
      } else if (plan.truth() != null && !namesUsed.contains(name) && !sizeNames.contains(name)) {
        throw new InputException(
            name
                + " is varied, but neither the truth nor the noise uses it. Use it, or remove it.");
      }
    }
  }
}
