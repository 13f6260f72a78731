package org.splinecheck.tests;

import java.util.List;
import org.splinecheck.spi.Design;
import org.splinecheck.spi.Option;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.Statistic;
import org.splinecheck.spi.TestStatistic;

/**
 * Wahba's generalized cross-validation test: inf over γ of (Σs²z² + R)/S · (N/(Σs + r))², which
 * rejects when small. Σ(1 - s) is limited, or close pairs of x would let it win by fitting noise.
 * For a known dispersion it is the sup of Σ(1 - s²)z² - 2Σ(1 - s).
 */
public final class Gcv implements Statistic {
  static final Option<Double> MAX_DF =
      Option.positive(
              "max-df", 1, "the share of the residual degrees of freedom that GCV may spend")
          .withDefault(0.5);

  @Override
  public String name() {
    return "gcv";
  }

  @Override
  public String description() {
    return "Generalized cross-validation test (Wahba); best at finer wiggles";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MAX_DF);
  }

  @Override
  public TestStatistic prepare(Design design, Options options) {
    return new SearchScore.CrossValidated(design.spectrum(), options.get(MAX_DF));
  }

  @Override
  public double report(double score, Design design) {
    return design.spectrum().isDispersionKnown() ? score : Math.exp(-score);
  }
}
