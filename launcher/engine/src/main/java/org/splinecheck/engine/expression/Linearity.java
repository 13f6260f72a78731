package org.splinecheck.engine.expression;

import java.util.BitSet;

/** Finds the parameters in which an expression is jointly linear, from its steps alone. */
final class Linearity {
  private static final int NONLINEAR = 2;

  private Linearity() {}

  /**
   * Returns a set to which no parameter can be added. It is grown from each parameter in turn,
   * since in a*(b + c*x) taking a first would shut out both b and c.
   */
  static int[] largestSet(Step[] steps, Binding[] inputs, int parameters) {
    BitSet best = new BitSet();
    for (int first = 0; first < parameters; first++) {
      if (best.get(first)) {
        continue;
      }
      BitSet set = new BitSet();
      for (int k = 0; k < parameters && (k == 0 || !set.isEmpty()); k++) {
        int candidate = (first + k) % parameters;
        set.set(candidate);
        set.set(candidate, degree(steps, inputs, set) < NONLINEAR);
      }
      best = set.cardinality() > best.cardinality() ? set : best;
    }
    int[] positions = new int[best.cardinality()];
    for (int i = 0, at = best.nextSetBit(0); at >= 0; at = best.nextSetBit(at + 1)) {
      positions[i++] = at;
    }
    return positions;
  }

  private static boolean isAmong(Binding input, BitSet set) {
    return input instanceof Binding.PerLevel run
        ? !set.get(run.first(), run.first() + run.count()).isEmpty()
        : input instanceof Binding.Parameter parameter && set.get(parameter.position());
  }

  private static int degree(Step[] steps, Binding[] inputs, BitSet set) {
    int[] degrees = new int[steps.length];
    for (int s = 0; s < steps.length; s++) {
      Step step = steps[s];
      int a = degrees[step.a()];
      int b = degrees[step.b()];
      degrees[s] =
          switch (step.operation()) {
            case LITERAL -> 0;
            case INPUT -> isAmong(inputs[step.a()], set) ? 1 : 0;
            case NEGATE, ADD, SUBTRACT -> Math.max(a, b);
            case MULTIPLY -> Math.min(a + b, NONLINEAR);
            case WHEN -> a == 0 ? b : NONLINEAR;
            case DIVIDE -> b == 0 ? a : NONLINEAR;
            default -> a + b == 0 ? 0 : NONLINEAR;
          };
    }
    return degrees[steps.length - 1];
  }
}
