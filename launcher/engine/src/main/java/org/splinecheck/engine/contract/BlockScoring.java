package org.splinecheck.engine.contract;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.splinecheck.api.InputException;
import org.splinecheck.spi.Design;
import org.splinecheck.spi.DrawBlock;
import org.splinecheck.spi.LeastPValue;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.SpectralScore;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Statistic;
import org.splinecheck.spi.TestStatistic;

/** Draws are scored in blocks and the data one at a time, so the two must agree. */
final class BlockScoring {
  private static final int SIZE = 128;

  private BlockScoring() {}

  static String check(Trial trial, Statistic test) {
    // Against a constant, the kernel adds terms of its own, and draws have a part along them.
    Trial constant =
        trial.with("model", "y ~ 1").with("smooth", String.join(",", trial.design().covariates()));
    int draws = compare(trial, test);
    try {
      draws += compare(constant, test);
    } catch (InputException refused) {
      return summary(draws);
    }
    return summary(draws);
  }

  private static String summary(int draws) {
    return draws == 0 ? "it has none" : "equals the plain score on " + draws + " draws";
  }

  private static int compare(Trial trial, Statistic test) {
    Design design = trial.analysis().design(trial.design().mildDepartures().get(0));
    TestStatistic statistic = test.prepare(design, Options.parse(test, trial.options()));
    List<? extends TestStatistic> scores =
        statistic instanceof LeastPValue least
            ? least.parts().stream().map(LeastPValue.Part::score).toList()
            : List.of(statistic);
    int draws = 0;
    for (TestStatistic score : scores) {
      if (score instanceof SpectralScore spectral) {
        SpectralScore.BlockScorer scorer = spectral.blockScorer();
        double[] scored = new double[SIZE];
        // The second block meets whatever the first left behind.
        for (int seed = 0; seed < 2; seed++) {
          compare(spectral, scorer, design.spectrum(), seed, scored);
          draws += SIZE;
        }
      }
    }
    return draws;
  }

  private static void compare(
      SpectralScore score,
      SpectralScore.BlockScorer scorer,
      Spectrum spectrum,
      int seed,
      double[] scored) {
    DrawBlock given = draw(spectrum, seed);
    DrawBlock block = draw(spectrum, seed);
    scorer.score(given, scored);
    if (!Arrays.deepEquals(
        new Object[] {given.squares(), given.remainder(), given.added()},
        new Object[] {block.squares(), block.remainder(), block.added()})) {
      throw new Breach("it writes to the block, which other tests share");
    }
    double[] plain = new double[SIZE];
    double[] squares = new double[spectrum.rank()];
    for (int i = 0; i < SIZE; i++) {
      block.copy(i, squares);
      plain[i] = score.of(squares, block.remainder()[i], block.added()[i]);
    }
    double typical = Arrays.stream(plain).map(Math::abs).average().orElse(0);
    for (int i = 0; i < SIZE; i++) {
      if (!(Math.abs(plain[i] - scored[i]) <= 1e-6 * (Math.abs(plain[i]) + typical))) {
        throw new Breach("a draw scores " + scored[i] + " in a block and " + plain[i] + " alone");
      }
    }
  }

  private static DrawBlock draw(Spectrum spectrum, int seed) {
    Random random = new Random(seed);
    double[][] squares = new double[spectrum.rank()][];
    Arrays.setAll(squares, k -> chiSquares(random, 1));
    return new DrawBlock(
        squares,
        chiSquares(random, spectrum.remainderDf()),
        chiSquares(random, spectrum.addedDf()));
  }

  private static double[] chiSquares(Random random, int df) {
    double[] sums = new double[SIZE];
    for (int i = 0; i < SIZE * df; i++) {
      double z = random.nextGaussian();
      sums[i % SIZE] += z * z;
    }
    return sums;
  }
}
