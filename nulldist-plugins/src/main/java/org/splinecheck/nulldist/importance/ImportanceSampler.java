package org.splinecheck.nulldist.importance;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.splinecheck.api.PValue;
import org.splinecheck.nulldist.simulation.Estimate;
import org.splinecheck.nulldist.simulation.Variates;
import org.splinecheck.spi.DrawBlock;
import org.splinecheck.spi.FRatio;
import org.splinecheck.spi.NullProblem;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Supremum;

/**
 * Estimates P(score ≥ x) for a {@link Supremum}, at any depth.
 *
 * <p>The event is R ≤ R*(z), where R* is the {@link Reach}. It depends on z only through its
 * direction and Σz²/R, and the second has an F distribution. So only the direction is drawn, from a
 * {@link Proposal}, and each draw contributes its exact F tail over its density. That keeps the
 * relative error bounded as x grows, which counting the draws inside the event would not.
 */
public final class ImportanceSampler {
  private static final int BLOCK = 256;
  private static final int FIRST_BLOCKS = 4;
  private static final int MOST_BLOCKS = 2048;

  /** Inside the 5% that is promised, since the standard error is itself an estimate. */
  private static final double RELATIVE_ERROR = 0.043;

  private final Context context;
  private final Spectrum spectrum;
  private final Reach reach;
  private final Proposal proposal;

  /**
   * What the sampler needs of a problem.
   *
   * @param spectrum the design's spectrum
   * @param seed the seed
   * @param precision the standard error that is aimed at, besides a share of p
   * @param inParallel runs numbered tasks
   */
  public record Context(
      Spectrum spectrum,
      long seed,
      double precision,
      BiConsumer<Integer, Supplier<IntConsumer>> inParallel) {
    /** Takes them from a problem. */
    public Context(NullProblem problem) {
      this(
          problem.design().spectrum(),
          problem.seed(),
          problem.precision().orElse(Estimate.ABSOLUTE_ERROR),
          problem::inParallel);
    }
  }

  private ImportanceSampler(Context context, Reach reach, Proposal proposal) {
    this.context = context;
    this.spectrum = context.spectrum();
    this.reach = reach;
    this.proposal = proposal;
  }

  /**
   * Returns the p-value of a positive score; empty if no draw lands in the event, as happens at the
   * very end of a bounded statistic's range.
   *
   * @param draws the number of draws, or empty to go on until the standard error is small
   */
  public static Optional<PValue> pValue(
      Context context, Supremum supremum, double score, OptionalLong draws, String method) {
    Spectrum spectrum = context.spectrum();
    Reach reach = new Reach(supremum.region(score), spectrum.rank());
    return Proposal.along(reach, spectrum)
        .flatMap(proposal -> new ImportanceSampler(context, reach, proposal).run(draws, method));
  }

  private Optional<PValue> run(OptionalLong fixed, String method) {
    Moments all = Moments.NONE;
    long target = fixed.orElse((long) FIRST_BLOCKS * BLOCK);
    while (all.count() < target) {
      all = all.plus(draw(all.count(), target));
      if (fixed.isEmpty()) {
        double aim = Math.min(RELATIVE_ERROR, context.precision() / Math.exp(all.logMean()));
        double factor = all.sum() > 0 ? Math.pow(all.relativeError() / aim, 2) : 8;
        if (factor > 1) {
          target =
              BLOCK
                  * (long)
                      Math.min(MOST_BLOCKS, Math.ceil(Math.min(8, 1.1 * factor) * target / BLOCK));
        }
      }
    }
    if (all.sum() == 0) {
      return Optional.empty();
    }
    double error = all.relativeError();
    return Optional.of(
        fixed.isEmpty() && error > Estimate.RELATIVE_ERROR
            ? new PValue(
                Math.min(0, all.logMean() + Math.log1p(2 * error)),
                OptionalDouble.empty(),
                true,
                method,
                target)
            : new PValue(
                Math.min(0, all.logMean()), OptionalDouble.of(error), false, method, target));
  }

  private Moments draw(long from, long to) {
    Moments[] blocks = new Moments[(int) ((to - from - 1) / BLOCK + 1)];
    context
        .inParallel()
        .accept(
            blocks.length,
            () -> {
              Worker worker = new Worker();
              return task -> {
                long first = from + (long) task * BLOCK;
                blocks[task] = worker.block(first / BLOCK, (int) Math.min(BLOCK, to - first));
              };
            });
    return Arrays.stream(blocks).reduce(Moments.NONE, Moments::plus);
  }

  private final class Worker {
    private final int rank = spectrum.rank();
    private final DrawBlock block =
        new DrawBlock(new double[rank][BLOCK], new double[BLOCK], new double[BLOCK]);
    private final double[][] profiles = new double[reach.coefficients.length][BLOCK];
    private final double[][] forms = new double[proposal.tilts.size()][BLOCK];
    private final double[] profile = new double[profiles.length];
    private final double[] terms = new double[forms.length];
    private final double[] squares = new double[rank];

    private final double[] totals = new double[BLOCK];
    private final double[] logWeights = new double[BLOCK];

    Moments block(long index, int size) {
      tilt(new Variates(context.seed(), 2, index));
      for (int j = 0; j < profiles.length; j++) {
        block.combine(reach.coefficients[j], 0, profiles[j]);
      }
      for (int j = 0; j < forms.length; j++) {
        block.combine(proposal.tilts.get(j).precisions(), 0, forms[j]);
      }
      for (int draw = 0; draw < size; draw++) {
        logWeights[draw] = logWeight(draw);
      }
      return Moments.ofLogs(logWeights, size);
    }

    private void tilt(Variates random) {
      double[][] all = block.squares();
      for (double[] row : all) {
        random.fillSquares(row);
      }
      for (int draw = 0; draw < BLOCK; draw++) {
        double[] precisions = proposal.pick(random.uniform()).precisions();
        double total = 0;
        for (int k = 0; k < rank; k++) {
          all[k][draw] /= precisions[k];
          total += all[k][draw];
        }
        totals[draw] = total;
      }
    }

    private double logWeight(int draw) {
      for (int j = 0; j < profile.length; j++) {
        profile[j] = profiles[j][draw];
      }
      block.copy(draw, squares);
      double room = reach.of(profile, squares);
      if (!(room > 0)) {
        return Double.NEGATIVE_INFINITY;
      }
      int df = spectrum.remainderDf();
      double logTail = df == 0 ? 0 : FRatio.logTail(totals[draw] * df / (rank * room), rank, df);
      return logTail - proposal.logDensity(forms, draw, totals[draw], terms);
    }
  }
}
