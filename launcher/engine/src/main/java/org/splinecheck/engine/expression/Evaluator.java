package org.splinecheck.engine.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinecheck.spi.MeanFunction;

/**
 * Runs compiled steps on a block of rows at a time, so that working space stays in the cache
 * however long the columns are. One sweep backwards gives the derivatives in all parameters.
 */
final class Evaluator implements MeanFunction {
  private static final int BLOCK = 512;

  private final Step[] steps;
  private final Binding[] inputs;
  private final List<String> parameters;
  private final int rows;
  private final boolean[] readsColumn;
  private final boolean[] readsParameter;

  Evaluator(Step[] steps, Binding[] inputs, List<String> parameters, int rows) {
    this.steps = steps;
    this.inputs = inputs;
    this.parameters = parameters;
    this.rows = rows;
    readsColumn = new boolean[steps.length];
    readsParameter = new boolean[steps.length];
    for (int s = 0; s < steps.length; s++) {
      Step step = steps[s];
      if (step.operation() == Operation.INPUT) {
        boolean perLevel = inputs[step.a()] instanceof Binding.PerLevel;
        readsColumn[s] = perLevel || inputs[step.a()] instanceof Binding.Values;
        readsParameter[s] = perLevel || inputs[step.a()] instanceof Binding.Parameter;
      } else if (step.operation() != Operation.LITERAL) {
        readsColumn[s] = readsColumn[step.a()] || readsColumn[step.b()];
        readsParameter[s] = readsParameter[step.a()] || readsParameter[step.b()];
      }
    }
  }

  @Override
  public List<String> parameters() {
    return parameters;
  }

  @Override
  public int[] linearParameters() {
    return Linearity.largestSet(steps, inputs, parameters.size());
  }

  @Override
  public double[] values(double[] theta) {
    double[] result = new double[rows];
    double[][] values = workspace(theta);
    for (int from = 0; from < rows; from += BLOCK) {
      int n = Math.min(BLOCK, rows - from);
      forward(theta, values, from, n);
      System.arraycopy(values[steps.length - 1], 0, result, from, n);
    }
    return result;
  }

  @Override
  public double[][] jacobian(double[] theta) {
    return derivatives(theta, 0, parameters.size());
  }

  @Override
  public double[] derivative(double[] theta, int parameter) {
    return derivatives(theta, parameter, 1)[0];
  }

  /** Returns the sizes at which the parameter that each input stands for would matter. */
  List<List<Double>> magnitudes() {
    Magnitudes magnitudes = new Magnitudes(steps, readsParameter, this::valuesOf);
    List<List<Double>> byInput = new ArrayList<>();
    for (int s = 0; s < steps.length; s++) {
      if (steps[s].operation() == Operation.INPUT) {
        byInput.add(magnitudes.of(s));
      }
    }
    return byInput;
  }

  /** Returns a step's value at each row, which is NaN if it reads a parameter. */
  double[] valuesOf(int step) {
    Binding[] known =
        Arrays.stream(inputs)
            .map(
                input ->
                    input instanceof Binding.Parameter || input instanceof Binding.PerLevel
                        ? new Binding.Constant(Double.NaN)
                        : input)
            .toArray(Binding[]::new);
    return new Evaluator(
            Arrays.copyOf(steps, step + 1), known, List.of(), readsColumn[step] ? rows : 1)
        .values(new double[0]);
  }

  private double[][] derivatives(double[] theta, int first, int count) {
    double[][] result = new double[count][rows];
    double[][] values = workspace(theta);
    double[][] adjoints = new double[steps.length][];
    for (int from = 0; from < rows && readsParameter[steps.length - 1]; from += BLOCK) {
      int n = Math.min(BLOCK, rows - from);
      forward(theta, values, from, n);
      for (int s = 0; s < steps.length; s++) {
        if (readsParameter[s] && from == 0) {
          adjoints[s] = new double[n];
        } else if (readsParameter[s]) {
          Arrays.fill(adjoints[s], 0);
        }
      }
      Arrays.fill(adjoints[steps.length - 1], 1);
      for (int s = steps.length - 1; s >= 0; s--) {
        Step step = steps[s];
        if (readsParameter[s] && step.operation() != Operation.INPUT) {
          backward(s, values, adjoints, n);
        } else if (readsParameter[s] && inputs[step.a()] instanceof Binding.Parameter parameter) {
          int column = parameter.position() - first;
          if (column >= 0 && column < count) {
            System.arraycopy(adjoints[s], 0, result[column], from, n);
          }
        } else if (readsParameter[s] && inputs[step.a()] instanceof Binding.PerLevel run) {
          for (int i = 0; i < n; i++) {
            int column = run.first() + run.levels()[from + i] - first;
            if (column >= 0 && column < count) {
              result[column][from + i] = adjoints[s][i];
            }
          }
        }
      }
    }
    return result;
  }

  /** Returns a block for each step, already filled for those that are the same in every row. */
  private double[][] workspace(double[] theta) {
    double[][] values = new double[steps.length][Math.max(1, Math.min(BLOCK, rows))];
    for (int s = 0; s < steps.length; s++) {
      Step step = steps[s];
      if (readsColumn[s]) {
        continue;
      }
      double value = step.literal();
      if (step.operation().arity > 0) {
        value = step.operation().value(values[step.a()][0], values[step.b()][0]);
      } else if (step.operation() == Operation.INPUT) {
        value =
            inputs[step.a()] instanceof Binding.Parameter parameter
                ? theta[parameter.position()]
                : ((Binding.Constant) inputs[step.a()]).value();
      }
      Arrays.fill(values[s], value);
    }
    return values;
  }

  private void forward(double[] theta, double[][] values, int from, int n) {
    for (int s = 0; s < steps.length; s++) {
      Step step = steps[s];
      if (step.operation() == Operation.INPUT && inputs[step.a()] instanceof Binding.PerLevel run) {
        for (int i = 0; i < n; i++) {
          values[s][i] = theta[run.first() + run.levels()[from + i]];
        }
      } else if (readsColumn[s] && step.operation() == Operation.INPUT) {
        System.arraycopy(((Binding.Values) inputs[step.a()]).values(), from, values[s], 0, n);
      } else if (readsColumn[s]) {
        step.operation().apply(values[step.a()], values[step.b()], values[s], n);
      }
    }
  }

  private void backward(int s, double[][] values, double[][] adjoints, int n) {
    Operation operation = steps[s].operation();
    int a = steps[s].a();
    int b = steps[s].b();
    if (readsParameter[a]) {
      operation.chain(true, values[a], values[b], values[s], adjoints[s], adjoints[a], n);
    }
    if (operation.arity == 2 && readsParameter[b]) {
      operation.chain(false, values[a], values[b], values[s], adjoints[s], adjoints[b], n);
    }
  }
}
