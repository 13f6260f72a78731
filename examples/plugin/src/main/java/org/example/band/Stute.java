package org.example.band;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.splinecheck.spi.Design;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.Score;
import org.splinecheck.spi.Statistic;
import org.splinecheck.spi.TestStatistic;

/** Stute's test: how far the running sum of the residuals strays, in order of the fitted values. */
public final class Stute implements Statistic {
  @Override
  public String name() {
    return "stute";
  }

  @Override
  public String description() {
    return "The running sum of the residuals, in order of the fitted values";
  }

  @Override
  public boolean usesFittedValues() {
    return true;
  }

  @Override
  public TestStatistic prepare(Design design, Options options) {
    double[] fitted = design.fitted();
    int[] order =
        IntStream.range(0, fitted.length)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> fitted[row]))
            .mapToInt(row -> row)
            .toArray();
    return (Score)
        observation -> {
          double[] residuals = observation.residuals();
          double sum = 0;
          double squares = 0;
          for (int i = 0; i < order.length; i++) {
            sum += residuals[order[i]];
            boolean tied = i + 1 < order.length && fitted[order[i + 1]] == fitted[order[i]];
            squares += tied ? 0 : sum * sum;
          }
          return squares / Arrays.stream(residuals).map(e -> e * e).sum();
        };
  }
}
