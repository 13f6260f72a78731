package org.splinecheck.engine.diagnostics;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.fit.Departure;
import org.splinecheck.engine.reduction.Grouping;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.rows.Coordinate;
import org.splinecheck.engine.scan.Scan;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.spi.ErrorEstimate;

/**
 * Whether neighbouring errors are correlated, the spline being in the model. The score test costs
 * one pass, but misses a correlation that the spline has taken for a curve; so where the spline is
 * rough, the restricted likelihood ratio decides.
 */
final class SerialCorrelation {
  /**
   * The 0.2% point of χ²₁: a strong curve that the spline overfits would pass the 1% point too
   * often.
   */
  private static final double CRITICAL = 9.55;

  /** A spline that spends fewer degrees of freedom than this hides little correlation. */
  private static final double ROUGH = 5;

  /** A regular wave lies along about this many eigenvectors. */
  private static final int WAVE = 4;

  /**
   * Beyond this many rows the score test is enough, and the residuals' correlation is the errors'.
   */
  private static final int MOST_ROWS_REFITTED = 2000;

  private final Departure departure;
  private final Cases cases;
  private final LagScore score;
  private final Supplier<Double> spread;
  private final Supplier<Optional<ErrorEstimate>> estimate;

  SerialCorrelation(Scan scan, Departure departure) {
    this.departure = departure;
    cases = departure.cases();
    score = LagScore.beside(departure);
    spread = Suppliers.memoize(() -> LagScore.besideLargest(departure, WAVE).z());
    estimate = Suppliers.memoize(() -> estimate(scan));
  }

  private Optional<ErrorEstimate> estimate(Scan scan) {
    if (cases.rows() > MOST_ROWS_REFITTED
        || departure.design().model().isCostlyToMix()
        || departure.design().errors() != ErrorModel.IID) {
      return Optional.empty();
    }
    return cases
        .specification()
        .builtIn(ErrorModel.AR1)
        .map(
            ar1 ->
                scan.examiner()
                    .errors(departure.examination().direction(), scan.plan().deciding(ar1)));
  }

  private double correlation() {
    return estimate.get().map(found -> found.parameters().get("rho")).orElse(score.correlation());
  }

  private double evidence() {
    return estimate.get().map(found -> found.evidence().orElse(0)).orElse(0.0);
  }

  /** Returns whether the correlation is plain, at about the 1% level. */
  boolean isPlain() {
    // Positive correlation is the harmful kind, so it gets most of the level.
    if (score.z() > 2.33 || score.z() < -3.3) {
      return Math.abs(score.correlation()) >= 0.03 && (score.z() < 0 || spread.get() > 1.3);
    }
    return isRough()
        && followsTime()
        && spread.get() > 1.3
        && evidence() > CRITICAL
        && correlation() > 0;
  }

  private boolean isRough() {
    return Arrays.stream(departure.smoother().spent()).sum() > ROUGH;
  }

  /** Returns the lag-one correlation of the null model's residuals, as if none were a misfit. */
  double ofModel() {
    double[] e = departure.examination().observed().residuals();
    double lagged =
        IntStream.range(1, e.length)
            .mapToDouble(i -> e[cases.rowAt(i - 1)] * e[cases.rowAt(i)])
            .sum();
    return Math.max(-0.98, Math.min(0.98, lagged / Vectors.dot(e, e)));
  }

  /** Returns whether there is some sign of a positive correlation that is no regular wave. */
  boolean isPlausible() {
    return (isPlain() && score.z() > 0)
        || ((score.z() > 1 || isRough())
            && spread.get() > 1
            && evidence() > 2.7
            && correlation() > 0);
  }

  /** Returns whether the rows could be one series in time. */
  boolean isSeries() {
    return cases.specification().find(OptionKey.ORDER).isPresent()
        || !(hasRunsOfReplicates() || restarts());
  }

  /** Returns whether replicates stand next to each other. */
  boolean hasRunsOfReplicates() {
    Grouping replicates = cases.replicates();
    int[] ids = replicates.ids();
    return replicates.count() < 0.7 * ids.length
        && neighbours((before, row) -> ids[before] == ids[row]) > 0.3 * ids.length;
  }

  /**
   * Returns whether a covariate runs through its values again and again, as in repeated measures.
   */
  private boolean restarts() {
    for (Coordinate coordinate : cases.numericCovariates()) {
      double[] x = coordinate.values();
      long falls = neighbours((before, row) -> x[row] < x[before]);
      long rises = neighbours((before, row) -> x[row] > x[before]);
      if (falls >= 2 && rises >= 1.9 * falls && coordinate.distinct().length <= x.length / 2) {
        return !isSortedAlongAnother();
      }
    }
    return false;
  }

  private boolean isSortedAlongAnother() {
    return cases.numericCovariates().stream()
        .anyMatch(x -> x.distinct().length == cases.rows() && isSorted(x.values()));
  }

  private boolean isSorted(double[] x) {
    return neighbours((before, row) -> x[row] < x[before]) == 0
        || neighbours((before, row) -> x[row] > x[before]) == 0;
  }

  private interface Pair {
    boolean holds(int before, int row);
  }

  private long neighbours(Pair pair) {
    return IntStream.range(1, cases.rows())
        .filter(i -> pair.holds(cases.rowAt(i - 1), cases.rowAt(i)))
        .count();
  }

  /**
   * Returns whether the direction changes slowly in time, so that correlation looks like a curve.
   */
  boolean followsTime() {
    for (double[] x : departure.examination().direction().values()) {
      double mean = Arrays.stream(x).average().orElseThrow();
      if (neighbours((before, row) -> (x[before] > mean) != (x[row] > mean)) < 0.2 * x.length) {
        return true;
      }
    }
    return false;
  }

  Warning warning() {
    String found =
        String.format(
            Locale.ROOT,
            "Neighbouring errors are correlated (about %.2f) %s",
            correlation(),
            order());
    String advice;
    if (!cases.randomTerms().isEmpty()) {
      advice =
          ", beyond what the random effects explain, so the p-values are rough. "
              + (hasRunsOfReplicates()
                  ? "If replicates share a preparation, add its column to --cluster."
                  : departure.design().expansion().isLinear()
                      ? "If the clusters drift apart, give them slopes or bends of their own, as in (x | id) or (poly(x, 2) | id)."
                      : "If the clusters drift apart, give a parameter a value for each, as in p[id].");
    } else if (isSeries()) {
      advice =
          (followsTime()
                  ? ", so the p-values may be far too " + (correlation() > 0 ? "small." : "large.")
                  : ", which makes the p-values and standard errors rough.")
              + " Use --errors ar1, with --order COLUMN if time runs another way.";
    } else if (hasRunsOfReplicates()) {
      advice =
          ", where replicates stand together. If they share a preparation, the p-values may be far"
              + " too small: name it with --cluster COLUMN.";
    } else {
      advice =
          ", which looks like several series, one after another. What a series shares can hide a"
              + " misfit, so the p-values may be too large: name the subject with --cluster COLUMN.";
    }
    return new Warning("autocorrelation", found + advice);
  }

  private String order() {
    return cases
        .specification()
        .find(OptionKey.ORDER)
        .map(column -> "in order of " + column)
        .or(
            () ->
                cases.numericCovariates().stream()
                    .filter(x -> isSorted(x.values()))
                    .findFirst()
                    .map(x -> "in file order (the rows are sorted by " + x.name() + ")"))
        .orElse("in file order");
  }
}
