package org.splinecheck.tests.residual;

import org.splinecheck.spi.Design;
import org.splinecheck.spi.FRatio;
import org.splinecheck.spi.NotApplicableException;
import org.splinecheck.spi.Observation;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.Score;
import org.splinecheck.spi.Statistic;

/**
 * The classical lack-of-fit test. With g groups of replicates and p coefficients, F is the sum of
 * squares of the groups' mean residuals over g - p, against that within the groups over n - g.
 */
public final class PureError implements Statistic {
  @Override
  public String name() {
    return "pure-error";
  }

  @Override
  public String description() {
    return "Classical F test of the model against the means of the replicates";
  }

  @Override
  public boolean coversAddedTerms() {
    return true;
  }

  @Override
  public FRatio prepare(Design design, Options options) {
    if (design.spectrum().isDispersionKnown()) {
      throw new NotApplicableException(
          "pure-error does not suit this family, whose variance follows from its mean and needs no replicates. Use gml, or a quasi family.");
    }
    if (design.isCorrelated()) {
      throw new NotApplicableException(
          "pure-error needs independent replicates, so it cannot take correlated errors, as"
              + " with --errors ar1. Use gml.");
    }
    int[] replicates = design.replicates();
    int groups = 0;
    for (int group : replicates) {
      groups = Math.max(groups, group + 1);
    }
    int pureDf = design.rows() - groups;
    int lackDf = groups - design.modelRank();
    if (pureDf == 0) {
      throw new NotApplicableException(
          "pure-error needs replicates, and no two rows agree in every covariate. Use a spline"
              + " test such as gml, which needs none.");
    }
    if (lackDf <= 0) {
      throw new NotApplicableException(
          "pure-error has no degrees of freedom for lack of fit: the model has "
              + design.modelRank()
              + " coefficients for "
              + groups
              + " distinct points. Measure at more points, or test a simpler model.");
    }
    return new FRatio(new Ratio(replicates, groups, (double) pureDf / lackDf), lackDf, pureDf);
  }

  private record Ratio(int[] replicates, int groups, double dfRatio) implements Score {
    @Override
    public double of(Observation observation) {
      Design design = observation.design();
      double[] residuals = observation.residuals();
      double[] means = new double[groups];
      double[] weights = new double[groups];
      for (int row = 0; row < replicates.length; row++) {
        double weight = design.weight(row);
        means[replicates[row]] += Math.sqrt(weight) * residuals[row];
        weights[replicates[row]] += weight;
      }
      double lack = 0;
      for (int group = 0; group < groups; group++) {
        means[group] /= weights[group];
        lack += weights[group] * means[group] * means[group];
      }
      double pure = 0;
      for (int row = 0; row < replicates.length; row++) {
        double within = residuals[row] - Math.sqrt(design.weight(row)) * means[replicates[row]];
        pure += within * within;
      }
      // Equal responses far from zero leave residuals that differ by much more than an epsilon.
      if (pure <= 1e-26 * lack || (pure <= 1e-2 * lack && agree(observation.response()))) {
        throw new NotApplicableException(
            "pure-error has no pure error to compare with: the replicates agree exactly. If rows"
                + " were entered twice, remove the copies; otherwise use a spline test such as gml.");
      }
      return dfRatio * lack / pure;
    }

    private boolean agree(double[] response) {
      double[] firsts = new double[groups];
      int seen = 0;
      for (int row = 0; row < replicates.length; row++) {
        if (replicates[row] == seen) {
          firsts[seen++] = response[row];
        } else if (response[row] != firsts[replicates[row]]) {
          return false;
        }
      }
      return true;
    }
  }
}
