package org.splinecheck.engine.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Table;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.expression.Binding;
import org.splinecheck.engine.expression.Expression;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.spi.MeanFunction;
import org.splinecheck.spi.NamedCurve;

/**
 * A named curve is fitted in t = (x - origin)/unit, where nothing overflows, and this takes its
 * parameters to those for x. It stands aside when a value, a limit or a grouping that the user gave
 * would mean something else in t.
 */
final class Rescaling {
  private static final String ORIGIN = "origin";
  private static final String UNIT = "unit";

  private final CurveParameters parameters;
  private final Map<String, Expression> changes;
  private final double origin;
  private final double unit;

  Rescaling(CurveParameters parameters, Map<String, Expression> changes, double[] x) {
    this.parameters = parameters;
    this.changes =
        parameters.slots().stream().allMatch(slot -> survives(slot, changes.get(slot.symbol())))
            ? changes
            : Map.of();
    Vectors.Range range = Vectors.range(x);
    origin = uses(ORIGIN) ? range.low() : 0;
    unit = uses(UNIT) && range.high() > origin ? range.high() - origin : 1;
  }

  private boolean uses(String name) {
    return changes.values().stream().anyMatch(change -> change.readsNumber(name));
  }

  private boolean survives(Slot slot, @Nullable Expression change) {
    if (change == null) {
      return true;
    }
    Set<String> groups = groups(change);
    groups.remove(slot.group());
    return !slot.isFixed()
        && groups.isEmpty()
        && IntStream.range(0, parameters.names().size())
            .filter(j -> parameters.slot(j).equals(slot))
            .mapToObj(parameters::range)
            .flatMapToDouble(range -> DoubleStream.of(range.low(), range.high()))
            .allMatch(limit -> Double.isInfinite(limit) || (limit == 0 && keepsZero(slot, change)));
  }

  private static boolean keepsZero(Slot slot, Expression change) {
    Map<String, Double> values = new HashMap<>();
    change.names().forEach(name -> values.put(name, name.equals(slot.symbol()) ? 0.0 : 2.0));
    return change.evaluate(values) == 0;
  }

  /** Returns the groups of the parameters in an expression. */
  private Set<String> groups(Expression expression) {
    return parameters.slots().stream()
        .filter(slot -> expression.readsNumber(slot.symbol()))
        .map(Slot::group)
        .filter(Objects::nonNull)
        .collect(Collectors.toCollection(HashSet::new));
  }

  double[] applied(double[] x) {
    return origin == 0 && unit == 1
        ? x
        : Arrays.stream(x).map(value -> (value - origin) / unit).toArray();
  }

  /** Returns the parameters for t, given those for x. One that needs a NaN is NaN. */
  double[] inverse(double[] reported) {
    double[] theta = reported.clone();
    for (int j = 0; j < theta.length; j++) {
      Expression change = changes.get(parameters.slot(j).symbol());
      if (change != null) {
        theta[j] = at("", change, parameters.level(j), reported, -origin / unit, 1 / unit).value();
      }
    }
    return theta;
  }

  /** Returns a parameter for x or, if no number can hold that, the one for t under another name. */
  Estimand coefficient(int j, double[] theta) {
    String name = parameters.names().get(j);
    Expression change = changes.get(parameters.slot(j).symbol());
    if (change != null) {
      Estimand moved = at(name, change, parameters.level(j), theta, origin, unit);
      double size = Math.abs(moved.value());
      if (size < 1e290 && (size > 1e-290 || (size == 0 && moved.gradient()[j] != 0))) {
        return moved;
      }
    }
    double[] gradient = new double[theta.length];
    gradient[j] = 1;
    return new Estimand(change == null ? name : name + " (rescaled)", theta[j], gradient, false);
  }

  Optional<Warning> warning(double[] theta, String argument) {
    List<String> lost =
        IntStream.range(0, changes.isEmpty() ? 0 : theta.length)
            .filter(j -> !coefficient(j, theta).name().equals(parameters.names().get(j)))
            .mapToObj(parameters.names()::get)
            .toList();
    if (lost.isEmpty()) {
      return Optional.empty();
    }
    String shifted =
        origin == 0
            ? argument
            : "("
                + argument
                + (origin < 0 ? " + " : " - ")
                + Messages.number(Math.abs(origin))
                + ")";
    return Optional.of(
        new Warning(
            "rescaled-parameter",
            "For "
                + argument
                + " as it stands, "
                + String.join(" and ", lost)
                + " would overflow, so the value given is that for "
                + shifted
                + (unit == 1 ? "" : "/" + Messages.number(unit))
                + ". The fit and the tests are the same either way."));
  }

  /** Returns a derived quantity, for each level if it has a group; nothing if it has several. */
  List<Estimand> derived(NamedCurve.Derived quantity, Expression formula, double[] theta) {
    Set<String> groups = groups(formula);
    List<String> suffixes =
        groups.size() > 1 ? List.of() : parameters.suffixes(groups.stream().findAny().orElse(null));
    List<Estimand> all = new ArrayList<>();
    for (int level = 0; level < suffixes.size(); level++) {
      Estimand one = at(quantity.name() + suffixes.get(level), formula, level, theta, origin, unit);
      if (Double.isFinite(one.value()) && (one.value() > 0 || !quantity.isPositive())) {
        all.add(new Estimand(one.name(), one.value(), one.gradient(), quantity.isPositive()));
      }
    }
    return all;
  }

  private Estimand at(
      String name, Expression formula, int level, double[] theta, double from, double per) {
    Map<String, Binding> bindings =
        new HashMap<>(Map.of(ORIGIN, new Binding.Constant(from), UNIT, new Binding.Constant(per)));
    for (Slot slot : parameters.slots()) {
      bindings.put(
          slot.symbol(),
          slot.isFixed()
              ? new Binding.Constant(slot.constant())
              : new Binding.Parameter(parameters.position(slot, level)));
    }
    MeanFunction function =
        formula.function(parameters.names(), bindings, Table.of("", new double[1]));
    double[] gradient =
        Arrays.stream(function.jacobian(theta)).mapToDouble(column -> column[0]).toArray();
    return new Estimand(name, function.values(theta)[0], gradient, false);
  }
}
