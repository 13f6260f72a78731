package org.splinecheck.engine.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Finds the size at which a parameter starts to matter, by dimensional analysis: a function's
 * argument should be near 1, and the two sides of a sum alike. In exp(-C/(1.38e-23*T)), C is thus
 * near 1.38e-23·T. Any other parameter in the same product is taken as 1.
 */
final class Magnitudes {
  private final Step[] steps;
  private final boolean[] varies;
  private final double[] sizes;
  private final List<List<Double>> wanted = new ArrayList<>();

  /** Analyses steps, given the values of any that reads no parameter. */
  Magnitudes(Step[] steps, boolean[] readsParameter, IntFunction<double[]> values) {
    this.steps = steps;
    this.varies = readsParameter;
    this.sizes = new double[steps.length];
    Arrays.fill(sizes, Double.NaN);
    for (int s = 0; s < steps.length; s++) {
      wanted.add(new ArrayList<>());
      if (varies[s]) {
        sizes[s] = size(steps[s], values);
      }
    }
    for (int s = steps.length - 1; s >= 0; s--) {
      if (varies[s] && steps[s].operation().arity > 0) {
        passDown(steps[s], wanted.get(s).isEmpty() ? Double.NaN : wanted.get(s).get(0));
      }
    }
  }

  /** Returns the sizes that suit a step. */
  List<Double> of(int step) {
    return wanted.get(step);
  }

  private double size(Step step, IntFunction<double[]> values) {
    if (step.operation() == Operation.INPUT) {
      return 1;
    }
    for (int operand : new int[] {step.a(), step.b()}) {
      if (!varies[operand]) {
        sizes[operand] =
            Arrays.stream(values.apply(operand))
                .map(Math::abs)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
      }
    }
    double a = sizes[step.a()];
    double b = sizes[step.b()];
    return switch (step.operation()) {
      case MULTIPLY, DIVIDE, SQRT, ABS -> step.operation().value(a, b);
      case NEGATE -> a;
      case POWER -> varies[step.b()] ? 1 : Math.pow(a, exponent(step));
      case ADD, SUBTRACT, PMIN, PMAX ->
          !varies[step.a()] && a > 0 ? a : !varies[step.b()] && b > 0 ? b : Math.max(a, b);
      case WHEN -> b;
      default -> 1;
    };
  }

  private double exponent(Step power) {
    return steps[power.b()].operation() == Operation.NEGATE ? -sizes[power.b()] : sizes[power.b()];
  }

  private void passDown(Step step, double target) {
    double a = sizes[step.a()];
    double b = sizes[step.b()];
    switch (step.operation()) {
      case MULTIPLY -> want(step, target / b, target / a);
      case DIVIDE -> want(step, target * b, a / target);
      case NEGATE, ABS -> want(step, target, Double.NaN);
      case SQRT -> want(step, target * target, Double.NaN);
      case POWER -> want(step, varies[step.b()] ? 1 : Math.pow(target, 1 / exponent(step)), 1);
      case WHEN -> want(step, Double.NaN, target);
      default -> {
        if (step.operation().arity == 1) {
          want(step, 1, Double.NaN);
        } else {
          want(step, varies[step.b()] ? target : b, varies[step.a()] ? target : a);
        }
      }
    }
  }

  private void want(Step step, double a, double b) {
    if (a > 0 && Double.isFinite(a)) {
      wanted.get(step.a()).add(a);
    }
    if (b > 0 && Double.isFinite(b)) {
      wanted.get(step.b()).add(b);
    }
  }
}
