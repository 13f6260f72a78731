package org.splinecheck.tests;

import java.math.BigDecimal;
import java.util.List;
import org.splinecheck.spi.Design;
import org.splinecheck.spi.NotApplicableException;
import org.splinecheck.spi.Observation;
import org.splinecheck.spi.Option;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.QuadraticForm;
import org.splinecheck.spi.Statistic;
import org.splinecheck.spi.TestStatistic;

/**
 * The locally most powerful test of Cox and Koh: Σμz²/S, or Σμz²/σ² when σ is given. Rice's
 * estimate is σ² = Σ(y_{i+1} - y_i)²/(2(n - 1)) in order of x, which is then taken as known.
 */
public final class Lmp implements Statistic {
  private static final String RICE = "rice";
  private static final Option<Object> SIGMA =
      Option.of(
          "sigma",
          "a number above 0, or rice",
          "the errors' standard deviation, or rice to take it from successive differences;"
              + " by default it is unknown",
          Lmp::parseSigma);

  @Override
  public String name() {
    return "lmp";
  }

  @Override
  public String description() {
    return "Locally most powerful test (Cox and Koh); best at one broad bend";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SIGMA);
  }

  @Override
  public TestStatistic prepare(Design design, Options options) {
    double[] mu = design.spectrum().eigenvalues();
    Object sigma = options.find(SIGMA).orElse(null);
    if (sigma == null) {
      return design.spectrum().isDispersionKnown()
          ? QuadraticForm.overVariance(mu, observation -> 1)
          : QuadraticForm.ratio(mu);
    }
    if (design.spectrum().isDispersionKnown() && !sigma.equals(1.0)) {
      throw new NotApplicableException(
          "lmp:sigma does not suit this family, whose variance follows from its mean. Use plain lmp, or a quasi family to estimate the dispersion.");
    }
    if (sigma instanceof Double known) {
      return QuadraticForm.overVariance(mu, observation -> known * known);
    }
    if (design.isCorrelated()) {
      throw new NotApplicableException(
          "lmp:sigma=rice needs independent errors: successive differences miss the variance of"
              + " correlated ones. Use plain lmp.");
    }
    return QuadraticForm.overVariance(mu, Lmp::riceVariance);
  }

  private static Object parseSigma(String text) {
    if (text.equals(RICE)) {
      return RICE;
    }
    double sigma = new BigDecimal(text).doubleValue();
    if (!(sigma > 0 && sigma * sigma > 0 && Double.isFinite(sigma * sigma))) {
      throw new IllegalArgumentException();
    }
    return sigma;
  }

  private static double riceVariance(Observation observation) {
    Design design = observation.design();
    int[] order = design.order();
    double[] y = observation.response();
    double sum = 0;
    for (int i = 1; i < order.length; i++) {
      double step = y[order[i]] - y[order[i - 1]];
      sum += step * step / (1 / design.weight(order[i]) + 1 / design.weight(order[i - 1]));
    }
    return sum / (order.length - 1);
  }
}
