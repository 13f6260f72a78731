package org.splinecheck.engine.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.analysis.Analysis;
import org.splinecheck.engine.expression.Expression;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.engine.wiring.Registry;
import org.splinecheck.spi.NamedCurve;

/**
 * The rules for a named curve. Nothing is known of its shape, so it is first fitted to some common
 * ones; each fit is then a curve of its own family, which it must find again from its guesses.
 */
final class CurveRules {
  private static final int ROWS = 40;

  /** Shapes on t from 0 to 1: saturating, decaying, sigmoid, growing, and with a hump. */
  private static final List<DoubleUnaryOperator> SHAPES =
      List.of(
          t -> t / (0.2 + t),
          t -> 0.7 * Math.exp(-12 * t) + 0.3 * Math.exp(-1.5 * t),
          t -> 0.05 + 1 / (1 + Math.exp(10 * (0.45 - t))),
          t -> 0.1 * Math.exp(2.3 * t),
          t -> 0.4 + 5 * t * Math.exp(-4 * t));

  /** The units of x and of y in which each shape is tried. */
  private static final double[][] UNITS = {{10, 1}, {2000, 300}};

  private final NamedCurve curve;
  private final Specification specification;

  CurveRules(Registry registry, NamedCurve curve) {
    this.curve = curve;
    specification =
        new Specification(registry)
            .with("test", List.of(Probe.RATIO.name()))
            .with("threads", List.of("1"));
  }

  List<Ruling> apply() {
    Ruling formula = Ruling.of("formula", this::formula);
    return formula.isKept().orElse(false)
        ? List.of(
            formula, Ruling.of("guesses", this::guesses), Ruling.of("recovery", this::recovery))
        : List.of(formula);
  }

  private String formula() {
    List<String> names;
    try {
      names = Expression.parse(curve.formula()).names();
    } catch (InputException malformed) {
      throw new Breach(String.valueOf(malformed.getMessage()).lines().findFirst().orElse(""));
    }
    List<String> declared = Stream.concat(curve.parameters().stream(), Stream.of("x")).toList();
    if (names.size() != declared.size() || !names.containsAll(declared)) {
      throw new Breach("it uses " + names + ", but its parameters and x are " + declared);
    }
    return "it uses x and each of its parameters, and nothing else";
  }

  private static List<Table> tables() {
    List<Table> tables = new ArrayList<>();
    Random noise = new Random(4);
    for (double[] units : UNITS) {
      for (DoubleUnaryOperator shape : SHAPES) {
        double[] t = IntStream.rangeClosed(1, ROWS).mapToDouble(i -> i / (double) ROWS).toArray();
        tables.add(
            Table.of(
                "x",
                Arrays.stream(t).map(value -> units[0] * value).toArray(),
                "y",
                Arrays.stream(t)
                    .map(
                        value ->
                            units[1] * (shape.applyAsDouble(value) + 0.002 * noise.nextGaussian()))
                    .toArray()));
      }
    }
    return tables;
  }

  private String guesses() {
    int count = 0;
    for (Table table : tables()) {
      double[][] data = {
        table.column("x").numbers(), table.column("y").numbers(), new double[ROWS]
      };
      Arrays.fill(data[2], 1);
      double[][] given = Arrays.stream(data).map(double[]::clone).toArray(double[][]::new);
      List<double[]> guesses;
      try {
        guesses = curve.guesses(given[0], given[1], given[2]);
      } catch (InputException notForTheseData) {
        continue;
      }
      if (!Arrays.deepEquals(data, given)) {
        throw new Breach("it writes to the data");
      }
      if (!Arrays.deepEquals(
          guesses.toArray(), curve.guesses(data[0], data[1], data[2]).toArray())) {
        throw new Breach("they change from one call to the next");
      }
      if (guesses.stream().anyMatch(guess -> guess.length != curve.parameters().size())) {
        throw new Breach("one has not a value for each of " + curve.parameters());
      }
      count += guesses.size();
    }
    return count + " have a value for each parameter, and are the same on a repeat";
  }

  private String recovery() {
    int tried = 0;
    int found = 0;
    Random noise = new Random(5);
    for (Table table : tables()) {
      double[] truth = fitted(table).orElse(null);
      if (truth != null && Vectors.range(truth).width() > 0) {
        double sd = 1e-3 * Vectors.range(truth).width();
        double[] y = Arrays.stream(truth).map(mean -> mean + sd * noise.nextGaussian()).toArray();
        tried++;
        found +=
            fitted(table.with("y", y))
                    .filter(fit -> distance(y, fit) <= 1.001 * distance(y, truth))
                    .isPresent()
                ? 1
                : 0;
      }
    }
    if (tried == 0) {
      throw new Breach("it could be fitted to none of " + SHAPES.size() + " common shapes");
    }
    // A fit to a shape far from the family may lie where the parameters are barely determined.
    if (4 * found < 3 * tried) {
      throw new Breach("of " + tried + " of its own curves, only " + found + " were found again");
    }
    return "finds " + found + " of " + tried + " of its own curves again, with no start";
  }

  private Optional<double[]> fitted(Table table) {
    Specification named = specification.with("curve", List.of("y ~ " + curve.name() + "(x)"));
    try {
      return Optional.of(
          new Analysis(named, (task, done, total) -> {}, true).nullFit(table).fitted());
    } catch (InputException | ComputationException unfit) {
      return Optional.empty();
    }
  }

  private static double distance(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> (a[i] - b[i]) * (a[i] - b[i])).sum();
  }
}
