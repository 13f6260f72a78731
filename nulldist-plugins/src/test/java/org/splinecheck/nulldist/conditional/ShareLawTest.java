package org.splinecheck.nulldist.conditional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinecheck.spi.FRatio;

class ShareLawTest {
  @ParameterizedTest
  @CsvSource({"1, 2", "2, 3", "8, 98", "8, 99", "4, 1000000", "400, 5000", "600, 100000"})
  void isTheFDistribution(int head, int contrasts) {
    int rest = contrasts - head;
    double f = 1 + 3 / Math.sqrt(head);
    double q = rest / (rest + head * f);
    double step = 1e-5 * q * (1 - q);
    double expected = Math.exp(FRatio.logTail(f, head, rest));
    for (double[] logWeights : new double[][] {null, new double[4]}) {
      double[] probabilities = new double[4];
      double[] densities = new double[4];
      new ShareLaw(head, contrasts)
          .evaluate(
              new double[] {q, q + step, -1, 2},
              new Lines(new double[0][], new double[0], logWeights),
              probabilities,
              densities);
      assertThat(probabilities[0]).isCloseTo(expected, withinPercentage(1e-5));
      assertThat(densities[0])
          .isCloseTo((probabilities[1] - probabilities[0]) / step, withinPercentage(0.1));
      assertThat(probabilities).endsWith(0, 1);
    }
  }
}
