package org.splinecheck.nulldist.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.splinecheck.api.ComputationException;
import org.splinecheck.spi.Design;
import org.splinecheck.spi.NotApplicableException;
import org.splinecheck.spi.NullProblem;
import org.splinecheck.spi.Observation;
import org.splinecheck.spi.QuadraticForm;
import org.splinecheck.spi.Score;

/** Whole vectors of errors, made up or resampled, each of which is reduced as the data were. */
public final class ResidualDraws implements Draws {
  private static final int BLOCK = 16;
  private static final int ATTEMPTS = 50;

  /** Multiplications that are spent at most when the user has not fixed the draws. */
  private static final double EFFORT = 1e10;

  private static final int FEWEST = 1024;
  private static final int MOST = 1 << 18;
  private static final int MOST_REFITS = 8192;

  /** Makes one data set; empty if its fit fails. */
  private final Function<Variates, Optional<Observation>> simulate;

  private final ToDoubleFunction<QuadraticForm> knownVariance;
  private final NullProblem problem;
  private final int limit;

  private ResidualDraws(
      NullProblem problem,
      boolean refitsCurve,
      ToDoubleFunction<QuadraticForm> knownVariance,
      Function<Variates, Optional<Observation>> simulate) {
    this.problem = problem;
    this.simulate = simulate;
    this.knownVariance = knownVariance;
    Design design = problem.design();
    double cost = design.rows() * (50.0 + design.spectrum().rank());
    this.limit = (int) Math.max(FEWEST, Math.min(refitsCurve ? MOST_REFITS : MOST, EFFORT / cost));
  }

  /** Returns whitened errors of variance 1 from any source. */
  static Draws of(NullProblem problem, Function<Variates, double[]> errors) {
    return new ResidualDraws(
        problem,
        false,
        form -> 1,
        random -> Optional.of(problem.design().observe(errors.apply(random))));
  }

  /** Returns standard normal errors. */
  public static Draws normal(NullProblem problem) {
    return of(problem, random -> normals(problem.design(), 1, random));
  }

  /** Returns normal errors of the estimated variance, added to the fit, which is made again. */
  public static Draws refitted(NullProblem problem, Observation observed) {
    Design design = problem.design();
    double[] residuals = observed.residuals();
    double variance =
        Arrays.stream(residuals).map(e -> e * e).sum() / (design.rows() - design.modelRank());
    boolean curve =
        observed.refit(residuals).map(again -> !again.design().equals(design)).orElse(true);
    return new ResidualDraws(
        problem,
        curve,
        form -> variance,
        random -> observed.refit(normals(design, Math.sqrt(variance), random)));
  }

  /** Returns the null model's residuals in random order. */
  public static Draws permuted(NullProblem problem, Observation observed) {
    return resampled(
        problem,
        observed,
        observed.residuals(),
        (errors, random) -> {
          for (int i = errors.length - 1; i > 0; i--) {
            int j = (int) (random.uniform() * (i + 1));
            double held = errors[i];
            errors[i] = errors[j];
            errors[j] = held;
          }
        });
  }

  /** Returns the residuals e/√(1 - h), each with a random sign. */
  public static Draws wild(NullProblem problem, Observation observed) {
    double[] leverages = problem.design().leverages();
    double[] corrected = observed.residuals().clone();
    for (int i = 0; i < corrected.length; i++) {
      corrected[i] /= Math.sqrt(Math.max(1 - leverages[i], 1e-8));
    }
    return resampled(
        problem,
        observed,
        corrected,
        (errors, random) -> {
          for (int i = 0; i < errors.length; i++) {
            errors[i] *= (double) (1 | (random.bits() >> 63));
          }
        });
  }

  private static Draws resampled(
      NullProblem problem,
      Observation observed,
      double[] residuals,
      BiConsumer<double[], Variates> scramble) {
    return new ResidualDraws(
        problem,
        false,
        form -> form.of(observed.squares(), observed.remainder(), 0) / form.of(observed),
        random -> {
          double[] errors = residuals.clone();
          scramble.accept(errors, random);
          return Optional.of(problem.design().observe(errors));
        });
  }

  private static double[] normals(Design design, double sd, Variates random) {
    double[] errors = new double[design.rows()];
    for (int i = 0; i < errors.length; i++) {
      errors[i] = sd * random.normal();
    }
    return errors;
  }

  @Override
  public int blockSize() {
    return BLOCK;
  }

  @Override
  public int limit() {
    return limit;
  }

  @Override
  public Batch batch(List<Score> scores) {
    List<Score> all = Scores.of(problem.statistics());
    double[][] values = new double[scores.size()][BLOCK];
    return new Batch() {
      @Override
      public void draw(int block) {
        Variates random = new Variates(problem.seed(), 1, block);
        for (int draw = 0; draw < BLOCK; draw++) {
          Observation simulated = next(random);
          List<Score> refitted =
              simulated.design().equals(problem.design())
                  ? null
                  : Scores.of(problem.statistics(simulated.design()));
          for (int i = 0; i < values.length; i++) {
            Score original = scores.get(i);
            Score score = refitted == null ? original : refitted.get(all.indexOf(original));
            values[i][draw] = Draws.checked(score(original, score, simulated));
          }
        }
      }

      @Override
      public double[] scores(Score score) {
        return values[scores.indexOf(score)];
      }
    };
  }

  /** The data were tested because their fit converged, so only such draws are comparable. */
  private Observation next(Variates random) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Optional<Observation> simulated = simulate.apply(random);
      if (simulated.isPresent()) {
        return simulated.get();
      }
    }
    throw new ComputationException(
        "The curve could not be fitted to "
            + ATTEMPTS
            + " bootstrap samples in a row. Use a"
            + " simpler curve, or --null auto.");
  }

  private double score(Score original, Score score, Observation simulated) {
    if (original instanceof QuadraticForm form && !form.isRatio()) {
      return ((QuadraticForm) score).of(simulated.squares(), simulated.remainder(), 0)
          / knownVariance.applyAsDouble(form);
    }
    try {
      return score.of(simulated);
    } catch (NotApplicableException degenerate) {
      // A resample with no variance left to divide by counts against rejecting.
      return Double.POSITIVE_INFINITY;
    }
  }
}
