package org.splinecheck.engine.expression;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operators and functions, with their values and partial derivatives. */
enum Operation {
  INPUT("", 0),
  LITERAL("", 0),
  NEGATE("", 1),
  ADD("+", 2),
  SUBTRACT("-", 2),
  MULTIPLY("*", 2),
  DIVIDE("/", 2),
  POWER("^", 2),
  LESS("<", 2),
  AT_MOST("<=", 2),
  GREATER(">", 2),
  AT_LEAST(">=", 2),
  EQUAL("==", 2),
  UNEQUAL("!=", 2),
  AND("&", 2),
  OR("|", 2),
  REMAINDER("%%", 2),
  NOT("", 1),
  IS_TRUE("", 1),
  /** b where a holds, and 0 elsewhere, even if b is undefined there. */
  WHEN("", 2),
  DENSITY("", 1),
  /** The mean over all rows. It becomes a literal before any row is evaluated. */
  MEAN("", 1),
  /** Likewise, the root of Σa²/(n - 1). */
  SPREAD("", 1),
  /** Likewise the least, the median or the greatest, as the step's literal is 0, 0.5 or 1. */
  QUANTILE("", 1),
  EXP("exp", 1),
  EXPM1("expm1", 1),
  LOG("log", 1),
  LOG2("log2", 1),
  LOG10("log10", 1),
  LOG1P("log1p", 1),
  SQRT("sqrt", 1),
  ABS("abs", 1),
  SIGN("sign", 1),
  FLOOR("floor", 1),
  CEILING("ceiling", 1),
  SIN("sin", 1),
  COS("cos", 1),
  TAN("tan", 1),
  ASIN("asin", 1),
  ACOS("acos", 1),
  ATAN("atan", 1),
  SINH("sinh", 1),
  COSH("cosh", 1),
  TANH("tanh", 1),
  PNORM("pnorm", 1),
  QNORM("qnorm", 1),
  PLOGIS("plogis", 1),
  QLOGIS("qlogis", 1),
  PMIN("pmin", 2),
  PMAX("pmax", 2);

  private static final double LN_2 = Math.log(2);
  private static final double LN_10 = Math.log(10);

  final String symbol;
  final int arity;

  Operation(String symbol, int arity) {
    this.symbol = symbol;
    this.arity = arity;
  }

  static @Nullable Operation find(String symbol) {
    for (Operation operation : values()) {
      if (operation.symbol.equals(symbol)) {
        return operation;
      }
    }
    return null;
  }

  static List<String> functions() {
    List<String> names = new ArrayList<>();
    for (Operation operation : values()) {
      if (operation.compareTo(EXP) >= 0) {
        names.add(operation.symbol);
      }
    }
    return names;
  }

  boolean compares() {
    return compareTo(LESS) >= 0 && compareTo(UNEQUAL) <= 0;
  }

  /** Returns whether it makes one number of all the rows. */
  boolean summarizes() {
    return this == MEAN || this == SPREAD || this == QUANTILE;
  }

  /** Returns the comparison that holds with the two sides swapped. */
  Operation mirrored() {
    return switch (this) {
      case LESS -> GREATER;
      case GREATER -> LESS;
      case AT_MOST -> AT_LEAST;
      case AT_LEAST -> AT_MOST;
      default -> this;
    };
  }

  /** Applies it to the first n of a and b. The commonest have loops of their own, to vectorise. */
  void apply(double[] a, double[] b, double[] into, int n) {
    switch (this) {
      case ADD -> {
        for (int i = 0; i < n; i++) {
          into[i] = a[i] + b[i];
        }
      }
      case SUBTRACT -> {
        for (int i = 0; i < n; i++) {
          into[i] = a[i] - b[i];
        }
      }
      case MULTIPLY -> {
        for (int i = 0; i < n; i++) {
          into[i] = a[i] * b[i];
        }
      }
      case DIVIDE -> {
        for (int i = 0; i < n; i++) {
          into[i] = a[i] / b[i];
        }
      }
      case EXP -> {
        for (int i = 0; i < n; i++) {
          into[i] = Math.exp(a[i]);
        }
      }
      default -> {
        for (int i = 0; i < n; i++) {
          into[i] = value(a[i], b[i]);
        }
      }
    }
  }

  /** Returns its value. A function of one argument ignores b. */
  double value(double a, double b) {
    return switch (this) {
      case INPUT, LITERAL -> a;
      case MEAN, SPREAD, QUANTILE -> Double.NaN;
      case NEGATE -> -a;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> b == 2 ? a * a : Math.pow(a, b);
      case LESS -> truth(a < b, a, b);
      case AT_MOST -> truth(a <= b, a, b);
      case GREATER -> truth(a > b, a, b);
      case AT_LEAST -> truth(a >= b, a, b);
      case EQUAL -> truth(a == b, a, b);
      case UNEQUAL -> truth(a != b, a, b);
      case AND -> a == 0 || b == 0 ? 0 : truth(true, a, b);
      case OR -> Math.abs(a) > 0 || Math.abs(b) > 0 ? 1 : truth(false, a, b);
      case REMAINDER -> a - b * Math.floor(a / b);
      case NOT -> truth(a == 0, a, a);
      case IS_TRUE -> Math.abs(a) > 0 ? 1 : 0;
      case WHEN -> Double.isNaN(a) ? a : a == 0 ? 0 : b;
      case DENSITY -> StandardNormal.density(a);
      case EXP -> Math.exp(a);
      case EXPM1 -> Math.expm1(a);
      case LOG -> Math.log(a);
      case LOG2 -> log2(a);
      case LOG10 -> Math.log10(a);
      case LOG1P -> Math.log1p(a);
      case SQRT -> Math.sqrt(a);
      case ABS -> Math.abs(a);
      case SIGN -> Math.signum(a);
      case FLOOR -> Math.floor(a);
      case CEILING -> Math.ceil(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case PNORM -> StandardNormal.probability(a);
      case QNORM -> StandardNormal.quantile(a);
      case PLOGIS -> 1 / (1 + Math.exp(-a));
      case QLOGIS -> Math.log(a / (1 - a));
      case PMIN -> Math.min(a, b);
      case PMAX -> Math.max(a, b);
    };
  }

  /** Adds outer × the partial derivative in a, or else in b, to the first n of a sum. */
  void chain(boolean inA, double[] a, double[] b, double[] v, double[] outer, double[] sum, int n) {
    if (this == ADD || this == SUBTRACT || this == NEGATE) {
      double sign = this == ADD || (this == SUBTRACT && inA) ? 1 : -1;
      for (int i = 0; i < n; i++) {
        sum[i] += sign * outer[i];
      }
    } else if (this == MULTIPLY || this == EXP) {
      double[] inner = this == EXP ? v : inA ? b : a;
      for (int i = 0; i < n; i++) {
        sum[i] += times(outer[i], inner[i]);
      }
    } else {
      for (int i = 0; i < n; i++) {
        sum[i] += times(outer[i], inA ? slopeInA(a[i], b[i], v[i]) : slopeInB(a[i], b[i], v[i]));
      }
    }
  }

  private double slopeInA(double a, double b, double v) {
    return switch (this) {
      case DIVIDE -> 1 / b;
      case POWER -> v != 0 && Double.isFinite(v / a) ? b * (v / a) : times(b, Math.pow(a, b - 1));
      case REMAINDER -> 1;
      case DENSITY -> times(-a, v);
      case EXPM1 -> Math.exp(a);
      case LOG -> 1 / a;
      case LOG2 -> 1 / (a * LN_2);
      case LOG10 -> 1 / (a * LN_10);
      case LOG1P -> 1 / (1 + a);
      case SQRT -> 0.5 / v;
      case ABS -> Math.signum(a);
      case SIN -> Math.cos(a);
      case COS -> -Math.sin(a);
      case TAN -> 1 + v * v;
      case ASIN -> 1 / Math.sqrt(1 - a * a);
      case ACOS -> -1 / Math.sqrt(1 - a * a);
      case ATAN -> 1 / (1 + a * a);
      case SINH -> Math.cosh(a);
      case COSH -> Math.sinh(a);
      case PNORM -> StandardNormal.density(a);
      case QNORM -> 1 / StandardNormal.density(v);
      case PLOGIS -> v / (1 + Math.exp(a));
      case QLOGIS -> 1 / (a * (1 - a));
      case TANH -> Math.pow(Math.cosh(a), -2);
      case PMIN, PMAX -> v == a ? 1 : 0;
      default -> 0;
    };
  }

  private double slopeInB(double a, double b, double v) {
    return switch (this) {
      case DIVIDE -> -v / b;
      case REMAINDER -> -Math.floor(a / b);
      case WHEN -> a == 0 ? 0 : 1;
      case POWER -> a == 0 ? 0 : times(v, Math.log(a));
      case PMIN, PMAX -> v == a ? 0 : 1;
      default -> 0;
    };
  }

  /** Multiplies so that 0 × ∞ is 0, which gives (c/x)^b and x^b their limits at x = 0. */
  private static double times(double a, double b) {
    double product = a * b;
    return Double.isNaN(product) && (a == 0 || b == 0) ? 0 : product;
  }

  private static double truth(boolean holds, double a, double b) {
    return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
  }

  /** Exact at powers of two, so that a dilution series compares equal to whole numbers. */
  private static double log2(double a) {
    int exponent = Math.getExponent(a);
    return a > 0 && a < Double.POSITIVE_INFINITY && a == Math.scalb(1.0, exponent)
        ? exponent
        : Math.log(a) / LN_2;
  }
}
