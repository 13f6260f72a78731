package org.splinecheck.kernel.pspline.curve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.spi.FitProblem;

/** Says why no fit converged: the fault is in the curve itself, or in its match to these data. */
final class Diagnosis {
  private static final int PROBES = 400;
  private static final double CLEARLY_INDEPENDENT = 1e-7;

  /** A covariate is far from 0 when the way there is this many times its range. */
  private static final double FAR = 5;

  private final FitProblem problem;
  private final LocalFit local;
  private final List<String> names;

  Diagnosis(FitProblem problem, LocalFit local) {
    this.problem = problem;
    this.local = local;
    this.names = problem.function().parameters();
  }

  RuntimeException failure(@Nullable Solution lowest) {
    if (lowest == null) {
      return new ComputationException(
          "The fit cannot start: the curve or its derivatives were undefined in some row at every"
              + " point tried. Look for a logarithm, root or division that the data do not allow,"
              + " or give values with --start "
              + String.join("=...,", names)
              + "=..."
              + (remoteness() > FAR ? " " + originAdvice() : ""));
    }
    Tangent best = lowest.tangent();
    Tangent generic = ofHighestRank(best);
    if (generic.rank(CLEARLY_INDEPENDENT) < names.size()) {
      return confounded(entangled(generic, CLEARLY_INDEPENDENT));
    }
    if (remoteness() > FAR && isExtreme(best)) {
      return new ComputationException(
          "The fit of the curve did not converge, so nothing was tested: the covariate lies so far from 0 that the parameters overflow. "
              + originAdvice());
    }
    List<String> loose = entangled(best, 1e-4);
    List<String> values = new ArrayList<>();
    for (int j = 0; j < names.size(); j++) {
      values.add(String.format(Locale.ROOT, "%s=%.4g", names.get(j), best.theta()[j]));
    }
    return new ComputationException(
        "The fit of the curve did not converge, so nothing was tested. The best point found was "
            + String.join(", ", values)
            + (loose.isEmpty()
                ? ""
                : ", where the data do not determine " + String.join(", ", loose))
            + ". This happens when the data lack a feature of the curve, such as a plateau or a"
            + " hump. Try a simpler curve, put a number in place of a parameter, or give other"
            + " values with --start."
            + (remoteness() > FAR
                ? " The cause may also be that the covariate lies far from 0. " + originAdvice()
                : ""));
  }

  private static boolean isExtreme(Tangent point) {
    return Arrays.stream(point.theta())
        .anyMatch(value -> value != 0 && Math.abs(Math.log10(Math.abs(value))) > 40);
  }

  private double remoteness() {
    return problem.covariates().stream().mapToDouble(Diagnosis::remoteness).max().orElse(0);
  }

  private static double remoteness(double[] x) {
    DoubleSummaryStatistics ends = Arrays.stream(x).summaryStatistics();
    return ends.getMax() > ends.getMin()
        ? Math.max(ends.getMin(), -ends.getMax()) / (ends.getMax() - ends.getMin())
        : 0;
  }

  private String originAdvice() {
    double[] x =
        Collections.max(problem.covariates(), Comparator.comparingDouble(Diagnosis::remoteness));
    double origin = Arrays.stream(x).min().orElseThrow();
    return "Subtract an origin from it, as in (x "
        + (origin < 0 ? "+ " : "- ")
        + BigDecimal.valueOf(Math.abs(origin)).stripTrailingZeros().toPlainString()
        + "). A named curve does so itself, unless you fix, bound or share a parameter that depends on the origin.";
  }

  /** A Jacobian that is singular at one point is bad luck; at every point, it is the formula. */
  private Tangent ofHighestRank(Tangent best) {
    Scales scales = new Scales(problem);
    Tangent highest = best;
    int probes = problem.response().length > 100_000 ? PROBES / 10 : PROBES;
    for (int probe = 0;
        probe < probes && highest.rank(CLEARLY_INDEPENDENT) < names.size();
        probe++) {
      double[] theta = best.theta().clone();
      for (int j = 0; j < theta.length; j++) {
        boolean near = theta[j] != 0 && scales.pick(4) <= probe % 4;
        theta[j] = near ? scales.near(theta[j]) : scales.draw(j);
      }
      highest = higher(highest, local.plain().tangent(theta));
    }
    // A constant that the search could not see, as in a curve written in Java, may set any scale.
    for (int probe = 0;
        probe < probes && highest.rank(CLEARLY_INDEPENDENT) < names.size();
        probe++) {
      double[] theta = highest.theta().clone();
      theta[probe % theta.length] = scales.wild();
      highest = higher(highest, local.plain().tangent(theta));
    }
    return highest;
  }

  private static Tangent higher(Tangent a, @Nullable Tangent b) {
    return b != null && b.rank(CLEARLY_INDEPENDENT) > a.rank(CLEARLY_INDEPENDENT) ? b : a;
  }

  /** Returns the parameters whose derivatives are spanned by others, and those others. */
  private List<String> entangled(Tangent tangent, double tolerance) {
    boolean[] involved = new boolean[names.size()];
    for (int j = 0; j < involved.length; j++) {
      if (tangent.independence(j) <= tolerance) {
        involved[j] = true;
        double[] column = new double[j];
        for (int k = 0; k < j; k++) {
          column[k] = tangent.r()[k][j];
        }
        double[] shares = Projection.solve(tangent.r(), column);
        for (int k = 0; k < j; k++) {
          involved[k] |= Math.abs(shares[k]) * tangent.length(k) > 1e-5 * tangent.length(j);
        }
      }
    }
    List<String> entangled = new ArrayList<>();
    for (int j = 0; j < involved.length; j++) {
      if (involved[j]) {
        entangled.add(names.get(j));
      }
    }
    return entangled;
  }

  private InputException confounded(List<String> entangled) {
    String list = String.join(", ", entangled);
    long distinct =
        problem.covariates().size() == 1
            ? Arrays.stream(problem.covariates().get(0)).distinct().count()
            : Long.MAX_VALUE;
    if (distinct < Restriction.pooling(problem).parameters().size()) {
      return new InputException(
          "The covariate has "
              + distinct
              + " distinct values, too few to estimate "
              + list
              + ". Give data at more values, or a simpler curve.");
    } else if (remoteness() > 10 * FAR) {
      return new InputException(
          "The covariate lies so far from 0 that "
              + list
              + " could not be estimated. "
              + originAdvice()
              + " If that does not help, the formula has a parameter too many.");
    } else if (entangled.size() == 1) {
      return new InputException(
          "The parameter "
              + list
              + " cannot be estimated: the curve has no slope in it at these data. Put a number in its place, or remove it.");
    }
    return new InputException(
        "The parameters "
            + list
            + " are confounded: on these data a change in one can be undone by the others, whatever their values. Remove one, or put a number in its place.");
  }
}
