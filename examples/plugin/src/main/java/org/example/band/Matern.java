package org.example.band;

import org.splinecheck.api.InputException;
import org.splinecheck.spi.Alternative;
import org.splinecheck.spi.Covariance;
import org.splinecheck.spi.Covariates;
import org.splinecheck.spi.Kernel;
import org.splinecheck.spi.Options;

/** A departure that is local: the Matérn 3/2 covariance, over a tenth of the covariate's range. */
public final class Matern implements Kernel {
  @Override
  public String name() {
    return "matern";
  }

  @Override
  public String description() {
    return "Bumps about a tenth of the range wide";
  }

  @Override
  public Alternative prepare(Covariates covariates, Options options) {
    if (covariates.names().size() != 1) {
      throw new InputException("matern takes one covariate. Choose it with --smooth.");
    }
    double[] x = covariates.distinct(0);
    double length = 0.1 * (x[x.length - 1] - x[0]);
    return new Covariance() {
      @Override
      public double between(double[] a, double[] b) {
        double distance = Math.sqrt(3) * Math.abs(a[0] - b[0]) / length;
        return (1 + distance) * Math.exp(-distance);
      }

      @Override
      public int unpenalizedSize() {
        return 1;
      }

      @Override
      public void unpenalized(double[] point, double[] row) {
        row[0] = 1;
      }
    };
  }
}
