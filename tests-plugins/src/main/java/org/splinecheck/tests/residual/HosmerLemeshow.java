package org.splinecheck.tests.residual;

import java.util.Arrays;
import java.util.List;
import org.splinecheck.spi.Design;
import org.splinecheck.spi.FRatio;
import org.splinecheck.spi.FittedFamily;
import org.splinecheck.spi.NotApplicableException;
import org.splinecheck.spi.Observation;
import org.splinecheck.spi.Option;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.Score;
import org.splinecheck.spi.Statistic;

/**
 * Hosmer and Lemeshow's test: Σ(O - E)²/(E(1 - E/n)) over g groups of trials, cut at the quantiles
 * of the fitted probabilities. It is referred to χ² on g - 2 degrees of freedom, or on g if nothing
 * was fitted. Where a group expects less than one success or failure it is simulated instead.
 */
public final class HosmerLemeshow implements Statistic {
  private static final Option<Integer> GROUPS =
      Option.integer("groups", 3, 1000, "the number of groups; by default the ten deciles");

  private static final int DECILES = 10;

  private static final Option<Boolean> CHI_SQUARE =
      Option.flag("chi-square", "whether to use chi-square even where expected counts are below 1")
          .withDefault(false);

  @Override
  public String name() {
    return "hosmer-lemeshow";
  }

  @Override
  public String description() {
    return "Observed against expected counts in groups of fitted risk; for --family binomial";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(GROUPS, CHI_SQUARE);
  }

  @Override
  public boolean coversAddedTerms() {
    return true;
  }

  @Override
  public Score prepare(Design design, Options options) {
    FittedFamily fit =
        design
            .family()
            .filter(each -> each.family().isProportion() && each.family().isDispersionKnown())
            .orElseThrow(
                () ->
                    new NotApplicableException(
                        "hosmer-lemeshow is for yes-or-no data. Add --family binomial, or use"
                            + " another test."));
    double[] cuts = cuts(fit, options.find(GROUPS).orElse(DECILES));
    int[] groups = new int[design.rows()];
    double[] trials = new double[cuts.length + 1];
    double[] expected = new double[trials.length];
    double[] spreads = new double[groups.length];
    for (int row = 0; row < groups.length; row++) {
      int found = Arrays.binarySearch(cuts, fit.means()[row]);
      groups[row] = found < 0 ? -found - 1 : found;
      trials[groups[row]] += fit.weights()[row];
      expected[groups[row]] += fit.weights()[row] * fit.means()[row];
      spreads[row] = fit.weights()[row] * fit.spread(row);
    }
    int df = design.modelRank() == 0 ? 0 : -2;
    double least = Double.POSITIVE_INFINITY;
    double[] precisions = new double[trials.length];
    for (int g = 0; g < trials.length; g++) {
      if (trials[g] > 0) {
        df++;
        least = Math.min(least, Math.min(expected[g], trials[g] - expected[g]));
        precisions[g] = 1 / (expected[g] * (1 - expected[g] / trials[g]));
      }
    }
    if (df < 1) {
      throw new NotApplicableException(
          "hosmer-lemeshow needs at least 3 groups of fitted probabilities. Use another test.");
    }
    Score sum = new Sum(groups, spreads, precisions);
    return least >= 1 || options.get(CHI_SQUARE) ? FRatio.chiSquare(sum, df) : sum;
  }

  /** Returns the distinct quantiles, by R's type 7, of the probabilities of all the trials. */
  private static double[] cuts(FittedFamily fit, int groups) {
    double[] sorted = fit.means().clone();
    Arrays.sort(sorted);
    double[] upTo = new double[sorted.length];
    for (int row = 0; row < sorted.length; row++) {
      upTo[Arrays.binarySearch(sorted, fit.means()[row])] += fit.weights()[row];
    }
    for (int i = 1; i < upTo.length; i++) {
      upTo[i] += upTo[i - 1];
    }
    double[] cuts = new double[groups - 1];
    for (int g = 1, i = 0; g < groups; g++) {
      // No trial lies between the quantile and the one at or below it, so that one serves.
      double position = Math.floor(g * (upTo[upTo.length - 1] - 1) / groups + 1e-9);
      while (i + 1 < upTo.length && upTo[i] <= position) {
        i++;
      }
      cuts[g - 1] = sorted[i];
    }
    return Arrays.stream(cuts).distinct().toArray();
  }

  /** The residuals are Pearson's, which the spreads turn into observed less expected counts. */
  private record Sum(int[] groups, double[] spreads, double[] precisions) implements Score {
    @Override
    public double of(Observation observation) {
      double[] residuals = observation.residuals();
      double[] gaps = new double[precisions.length];
      for (int row = 0; row < groups.length; row++) {
        gaps[groups[row]] += spreads[row] * residuals[row];
      }
      double sum = 0;
      for (int g = 0; g < gaps.length; g++) {
        sum += precisions[g] * gaps[g] * gaps[g];
      }
      return sum;
    }
  }
}
