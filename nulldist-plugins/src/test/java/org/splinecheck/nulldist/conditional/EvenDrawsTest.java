package org.splinecheck.nulldist.conditional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvenDrawsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 63, 64, 400})
  void everyScrambleHasOnePointInEachCell(int coordinate) {
    double[] first = SobolSequence.uniforms(1, 0, coordinate);
    double[] second = SobolSequence.uniforms(1, 1, coordinate);
    for (int scramble = 0; scramble < SobolSequence.SCRAMBLES; scramble++) {
      assertThat(
              IntStream.iterate(scramble, i -> i < first.length, i -> i + SobolSequence.SCRAMBLES)
                  .flatMap(i -> IntStream.of((int) (32 * first[i]), (int) (32 * second[i])))
                  .distinct())
          .hasSize(32);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0.3", "1, 0.999999", "2, 1e-9", "4, 0.9999", "32, 0.5"})
  void theGammaQuantileHasItsTail(int shape, double tail) {
    double x = EvenDraws.gammaQuantile(shape, tail);
    assertThat(Gamma.regularizedGammaQ(shape, x))
        .isCloseTo(tail, within(1e-7 * Math.min(tail, 1 - tail)));
  }

  /** Coordinates that were used twice, or sums that were wrong, would change the variance. */
  @ParameterizedTest
  @CsvSource({"5, 0", "11, 3", "12, 9", "20, 7", "140, 30"})
  void theSquaresAndTheRemainderAddUpToAChiSquare(int rank, int df) {
    double[] totals = new double[32 * SobolSequence.BLOCK];
    for (int block = 0; block < 32; block++) {
      EvenDraws draws = EvenDraws.of(7, block, rank);
      double[] remainder = draws.remainder(df, rank);
      for (int i = 0; i < remainder.length; i++) {
        double total = remainder[i];
        for (int k = 0; k < rank; k++) {
          total += draws.squares(rank)[k][i];
        }
        totals[block * remainder.length + i] = (total - rank - df) / Math.sqrt(2.0 * (rank + df));
      }
    }
    assertThat(Arrays.stream(totals).average().orElseThrow()).isCloseTo(0, within(0.02));
    assertThat(Arrays.stream(totals).map(z -> z * z).average().orElseThrow())
        .isCloseTo(1, within(0.05));
  }
}
