package org.splinecheck.engine.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splinecheck.api.Table;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.expression.Binding;
import org.splinecheck.engine.expression.Expression;
import org.splinecheck.spi.NamedCurve;

/**
 * A named curve on its rows. Its mean's parameters are those for the {@link Rescaling rescaled} x.
 */
final class BoundNamedCurve extends BoundCurve {
  private final NamedCurveModel model;
  private final NamedCurve curve;
  private final CurveParameters parameters;
  private final Rescaling rescaling;
  private final double[] t;
  private final Table rows;

  private BoundNamedCurve(
      NamedCurveModel model,
      Right right,
      CurveParameters parameters,
      Rescaling rescaling,
      double[] t,
      Table rows) {
    super(model.response(), right, parameters, rows);
    this.model = model;
    this.curve = model.definition().curve();
    this.parameters = parameters;
    this.rescaling = rescaling;
    this.t = t;
    this.rows = rows;
  }

  static BoundModel of(NamedCurveModel model, Table rows) {
    Quantity argument = model.argument().fixedOn(rows);
    double[] x = argument.finiteValues(rows);
    CurveParameters parameters = new CurveParameters(model.slots(), model.bounds(), rows);
    Rescaling rescaling = new Rescaling(parameters, model.definition().changes(), x);
    double[] t = rescaling.applied(x);
    Function<Table, Map<String, Binding>> bindings =
        table -> {
          Map<String, Binding> all = parameters.bindings(table);
          all.put(
              "x",
              new Binding.Values(table == rows ? t : rescaling.applied(argument.values(table))));
          return all;
        };
    Expression formula = model.definition().formula();
    Right right =
        new Right(
            argument.numericColumns(rows).stream().distinct().toList(),
            argument.columns(rows),
            table -> formula.function(parameters.names(), bindings.apply(table), table),
            () -> formula.magnitudes(bindings.apply(rows), rows));
    return new BoundNamedCurve(model, right, parameters, rescaling, t, rows);
  }

  @Override
  public List<double[]> guesses(double[] weights) {
    List<double[]> pooled = curve.guesses(t, response(), weights);
    List<double[]> guesses = new ArrayList<>();
    for (double[] guess : pooled) {
      guesses.add(
          IntStream.range(0, parameters.names().size())
              .mapToDouble(j -> guess[symbol(j)])
              .toArray());
    }
    String group =
        model.slots().stream().map(Slot::group).filter(Objects::nonNull).findFirst().orElse(null);
    if (group != null && !pooled.isEmpty()) {
      guesses.add(0, byLevel(group, weights, pooled.get(0)));
    }
    return guesses;
  }

  /** Guesses for each level alone, and takes the median for a parameter that they share. */
  private double[] byLevel(String group, double[] weights, double[] pooled) {
    short[] codes = parameters.factor(group).codes(rows);
    double[][] own = new double[parameters.factor(group).levels().size()][];
    for (int level = 0; level < own.length; level++) {
      int wanted = level;
      int[] members =
          IntStream.range(0, codes.length).filter(row -> codes[row] == wanted).toArray();
      UnaryOperator<double[]> some =
          all -> Arrays.stream(members).mapToDouble(row -> all[row]).toArray();
      own[level] =
          curve.guesses(some.apply(t), some.apply(response()), some.apply(weights)).stream()
              .findFirst()
              .orElse(pooled);
    }
    return IntStream.range(0, parameters.names().size())
        .mapToDouble(
            j ->
                group.equals(parameters.slot(j).group())
                    ? own[parameters.level(j)][symbol(j)]
                    : Arrays.stream(own)
                        .mapToDouble(guess -> guess[symbol(j)])
                        .sorted()
                        .toArray()[own.length / 2])
        .toArray();
  }

  private int symbol(int parameter) {
    return model.slots().indexOf(parameters.slot(parameter));
  }

  @Override
  public boolean admits(double[] theta) {
    List<Slot> slots = model.slots();
    if (theta.length == slots.size() && slots.stream().noneMatch(Slot::isFixed)) {
      return curve.admits(theta);
    }
    // Each parameter is tried beside the others of its level.
    for (int j = 0; j < theta.length; j++) {
      double[] one = new double[slots.size()];
      for (int k = 0; k < one.length; k++) {
        Slot slot = slots.get(k);
        int level =
            Objects.equals(slot.group(), parameters.slot(j).group()) ? parameters.level(j) : 0;
        one[k] = slot.isFixed() ? slot.constant() : theta[parameters.position(slot, level)];
      }
      if (!curve.admits(one)) {
        return false;
      }
    }
    return true;
  }

  @Override
  double[] forFitting(double[] reported) {
    return rescaling.inverse(reported);
  }

  @Override
  public IntFunction<Estimand> coefficients(double[] theta, List<Integer> kept) {
    return j -> rescaling.coefficient(j, theta);
  }

  @Override
  public List<Estimand> derived(double[] theta) {
    List<NamedCurve.Derived> quantities = curve.derived();
    List<Estimand> all = new ArrayList<>();
    for (int k = 0; k < quantities.size(); k++) {
      all.addAll(rescaling.derived(quantities.get(k), model.definition().derived().get(k), theta));
    }
    return all;
  }

  @Override
  public Optional<String> equation() {
    return Optional.of(model.definition().equation());
  }

  @Override
  public List<Warning> warnings(double[] theta) {
    return Stream.concat(
            super.warnings(theta).stream(),
            rescaling.warning(theta, model.argument().label()).stream())
        .toList();
  }
}
