package org.splinecheck.nulldist.simulation;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.splinecheck.spi.Axes;
import org.splinecheck.spi.DrawBlock;
import org.splinecheck.spi.FRatio;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.FittedFamily;
import org.splinecheck.spi.NullProblem;
import org.splinecheck.spi.Score;
import org.splinecheck.spi.SpectralScore;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.TestStatistic;

/**
 * Responses drawn from the fitted family, whose Pearson residuals are projected on the design's
 * {@link Axes} with no refit. A row that stands for c rows is drawn as their mean. Any eigenvectors
 * beyond those that are held get normal draws.
 */
public final class FamilyDraws implements Draws {
  private static final int BLOCK = 64;

  /** Multiplications that are spent at most when the user has not fixed the draws. */
  private static final double EFFORT = 1e9;

  private static final int FEWEST = 1 << 14;
  private static final int MOST = 1 << 18;

  private final Spectrum spectrum;
  private final long seed;
  private final Axes axes;
  private final boolean isComplete;
  private final Rows rows;

  /**
   * Each row's likeliest limit, and the projection of those. Most draws of sparse data are there.
   */
  private final double[] usual;

  private final double[] base;

  /** Some rows' samplers, with what makes their draws Pearson residuals of variance 1. */
  private record Rows(Family.Sampler[] samplers, double[] means, double[] scales) {
    static Rows of(FittedFamily fit, int[] rows, IntToDoubleFunction multiplicity) {
      Rows all =
          new Rows(
              new Family.Sampler[rows.length], new double[rows.length], new double[rows.length]);
      for (int i = 0; i < rows.length; i++) {
        double mean = fit.means()[rows[i]];
        double precision =
            multiplicity.applyAsDouble(i) * fit.weights()[rows[i]] / fit.dispersion();
        all.samplers[i] = fit.family().sampler(mean, precision).orElseThrow();
        all.means[i] = mean;
        all.scales[i] = Math.sqrt(precision / fit.family().variance(mean));
      }
      return all;
    }
  }

  /** Prepares the draws of a family that {@link #canDraw}. */
  public FamilyDraws(NullProblem problem, FittedFamily fit) {
    spectrum = problem.design().spectrum();
    seed = problem.seed();
    axes = problem.design().axes();
    isComplete =
        axes.entries()[0].length
                == spectrum.addedDf() + spectrum.rank() + problem.design().modelRank()
            && axes.rows().length == problem.design().rows();
    rows = Rows.of(fit, axes.rows(), i -> axes.multiplicities()[i]);
    usual = new double[axes.rows().length];
    base = new double[axes.entries()[0].length];
    for (int i = 0; i < usual.length; i++) {
      usual[i] = fit.family().isProportion() ? Math.rint(rows.means[i]) : 0;
      add((usual[i] - rows.means[i]) * rows.scales[i], axes.entries()[i], base);
    }
  }

  /** Returns whether responses can be drawn from a family. */
  public static boolean canDraw(FittedFamily fit) {
    return fit.family().sampler(fit.means()[0], fit.weights()[0] / fit.dispersion()).isPresent();
  }

  /** Returns whether these draws are all that a statistic needs. */
  public static boolean suit(TestStatistic statistic) {
    return Scores.of(statistic).stream()
        .allMatch(score -> unwrapped(score) instanceof SpectralScore);
  }

  private static Score unwrapped(Score score) {
    return score instanceof FRatio ratio ? ratio.ratio() : score;
  }

  /** Returns draws of every row, for a statistic that needs the residuals themselves. */
  public static Draws ofEveryRow(NullProblem problem, FittedFamily fit) {
    Rows rows = Rows.of(fit, IntStream.range(0, problem.design().rows()).toArray(), i -> 1);
    return ResidualDraws.of(
        problem,
        variates -> {
          RandomGenerator random = new SplittableRandom(variates.bits());
          double[] residuals = new double[rows.means.length];
          Arrays.setAll(
              residuals, i -> (rows.samplers[i].draw(random) - rows.means[i]) * rows.scales[i]);
          return residuals;
        });
  }

  @Override
  public int blockSize() {
    return BLOCK;
  }

  @Override
  public int limit() {
    double cost = usual.length * (0.4 * base.length + 8) + 200.0 * spectrum.rank();
    return (int) Math.max(FEWEST, Math.min(MOST, EFFORT / cost));
  }

  private static void add(double factor, double[] a, double[] sums) {
    for (int k = 0; k < sums.length; k++) {
      sums[k] += factor * a[k];
    }
  }

  private static void add(
      double[] factors, int i, double[] a, double[] b, double[] c, double[] d, double[] sums) {
    double fa = factors[i];
    double fb = factors[i + 1];
    double fc = factors[i + 2];
    double fd = factors[i + 3];
    for (int k = 0; k < sums.length; k++) {
      sums[k] += (fa * a[k] + fb * b[k]) + (fc * c[k] + fd * d[k]);
    }
  }

  @Override
  public Batch batch(List<Score> scores) {
    return new FamilyBatch();
  }

  private final class FamilyBatch implements Batch {
    private final DrawBlock block =
        new DrawBlock(new double[spectrum.rank()][BLOCK], new double[BLOCK], new double[BLOCK]);
    private final double[] z = new double[base.length];
    private final int[] unusual = new int[usual.length];
    private final double[] steps = new double[usual.length];
    private final double[] values = new double[BLOCK];
    private final IdentityHashMap<Score, SpectralScore.BlockScorer> scorers =
        new IdentityHashMap<>();

    @Override
    public void draw(int index) {
      Variates variates = new Variates(seed, 7, index);
      RandomGenerator random = new SplittableRandom(variates.bits());
      for (int k = axes.eigenvectors(); k < spectrum.rank(); k++) {
        variates.fillSquares(block.squares()[k]);
      }
      if (spectrum.isDispersionKnown()) {
        Arrays.fill(block.remainder(), spectrum.remainderDf());
      } else {
        variates.fillChiSquares(spectrum.remainderDf(), block.remainder());
      }
      for (int draw = 0; draw < BLOCK; draw++) {
        record(draw, project(random));
      }
    }

    /** Fills in z, and returns the residuals' sum of squares. */
    private double project(RandomGenerator random) {
      double total = 0;
      int count = 0;
      for (int i = 0; i < usual.length; i++) {
        double response = rows.samplers[i].draw(random);
        double residual = (response - rows.means[i]) * rows.scales[i];
        total += residual * residual;
        unusual[count] = i;
        steps[count] = (response - usual[i]) * rows.scales[i];
        count += response != usual[i] ? 1 : 0;
      }
      System.arraycopy(base, 0, z, 0, z.length);
      double[][] entries = axes.entries();
      int i = 0;
      for (; i + 4 <= count; i += 4) {
        add(
            steps,
            i,
            entries[unusual[i]],
            entries[unusual[i + 1]],
            entries[unusual[i + 2]],
            entries[unusual[i + 3]],
            z);
      }
      for (; i < count; i++) {
        add(steps[i], entries[unusual[i]], z);
      }
      return total;
    }

    private void record(int draw, double total) {
      int added = Math.min(spectrum.addedDf(), z.length);
      block.added()[draw] = 0;
      for (int j = 0; j < added; j++) {
        block.added()[draw] += z[j] * z[j];
      }
      for (int k = 0; k < axes.eigenvectors(); k++) {
        block.squares()[k][draw] = z[added + k] * z[added + k];
      }
      if (isComplete && !spectrum.isDispersionKnown() && spectrum.remainderDf() > 0) {
        double left = total;
        for (double along : z) {
          left -= along * along;
        }
        block.remainder()[draw] = Math.max(left, 1e-12 * total);
      }
    }

    @Override
    public double[] scores(Score score) {
      scorers
          .computeIfAbsent(score, key -> ((SpectralScore) unwrapped(key)).blockScorer())
          .score(block, values);
      for (double value : values) {
        Draws.checked(value);
      }
      return values;
    }
  }
}
