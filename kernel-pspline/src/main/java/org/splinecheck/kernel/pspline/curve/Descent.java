package org.splinecheck.kernel.pspline.curve;

import java.util.function.Predicate;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.AbstractOptimizationProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.AbstractEvaluation;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.jspecify.annotations.Nullable;

/**
 * One run of Levenberg-Marquardt. The optimizer is shown each tangent in its reduced form, which
 * gives the same steps at a cost that does not grow with the rows. Its coordinates are moves from
 * the start, scaled so that units and origins do not matter. With parameters solved for, the
 * trailing block of R is Kaufman's Jacobian of the variable projection.
 */
final class Descent extends AbstractOptimizationProblem<LeastSquaresProblem.Evaluation>
    implements LeastSquaresProblem {
  private static final double FIRST_STEP = 1;
  private static final double STALLED = 1e-14;

  private final Objective objective;
  private final Tangent start;
  private final int[] free;
  private final double unit;
  private final double[] scales;
  private final Predicate<Tangent> isEnd;
  private Tangent best;

  private Descent(Objective objective, Tangent start, int evaluations, Predicate<Tangent> isEnd) {
    super(evaluations, evaluations, (iteration, before, after) -> ((Reduced) after).isFinal);
    this.objective = objective;
    this.start = start;
    this.best = start;
    this.isEnd = isEnd;
    this.free = objective.free();
    this.unit = Math.sqrt(start.rss());
    this.scales = new double[free.length];
    for (int k = 0; k < free.length; k++) {
      double scale = unit / start.length(objective.solved() + k);
      scales[k] = Double.isFinite(scale) ? scale : Math.abs(start.theta()[free[k]]);
    }
  }

  /** Returns the lowest point reached, converged or not; null if the start is undefined. */
  static @Nullable Tangent run(
      Objective objective, double[] theta, int evaluations, Predicate<Tangent> isEnd) {
    Tangent start = objective.tangent(theta);
    if (start == null || objective.free().length == 0 || isEnd.test(start)) {
      return start;
    }
    Descent descent = new Descent(objective, start, evaluations, isEnd);
    try {
      new LevenbergMarquardtOptimizer(FIRST_STEP, STALLED, STALLED, STALLED, Double.MIN_NORMAL)
          .optimize(descent);
    } catch (MathIllegalStateException stopped) {
      // Out of evaluations or of precision. The caller judges the point that was reached.
    }
    return descent.best;
  }

  @Override
  public RealVector getStart() {
    return new ArrayRealVector(free.length);
  }

  @Override
  public int getObservationSize() {
    return free.length;
  }

  @Override
  public int getParameterSize() {
    return free.length;
  }

  @Override
  public Evaluation evaluate(RealVector move) {
    if (move.getLInfNorm() == 0) {
      return new Reduced(move, start.rss(), start);
    }
    double[] theta = start.theta().clone();
    for (int k = 0; k < free.length; k++) {
      theta[free[k]] += move.getEntry(k) * scales[k];
    }
    Objective.Trial trial = objective.at(theta);
    if (trial.rss() >= best.rss()) {
      // The step will be turned down, so its derivatives are not needed.
      return new Reduced(move, trial.rss(), null);
    }
    Tangent tangent = objective.tangent(trial);
    best = tangent == null ? best : tangent;
    return new Reduced(move, tangent == null ? Double.POSITIVE_INFINITY : trial.rss(), tangent);
  }

  private final class Reduced extends AbstractEvaluation {
    private final RealVector move;
    private final double cost;
    private final double[] residuals = new double[free.length];
    private final double[][] jacobian = new double[free.length][free.length];
    private final boolean isFinal;

    Reduced(RealVector move, double rss, @Nullable Tangent tangent) {
      super(free.length);
      this.move = move;
      this.cost = Math.sqrt(rss) / unit;
      this.isFinal = tangent == null || isEnd.test(tangent);
      int first = objective.solved();
      for (int row = 0; tangent != null && row < free.length; row++) {
        residuals[row] = tangent.along()[first + row] / unit;
        for (int k = row; k < free.length; k++) {
          jacobian[row][k] = tangent.r()[first + row][first + k] * scales[k] / unit;
        }
      }
    }

    @Override
    public double getCost() {
      return cost;
    }

    @Override
    public RealMatrix getJacobian() {
      return new Array2DRowRealMatrix(jacobian, false);
    }

    @Override
    public RealVector getResiduals() {
      return new ArrayRealVector(residuals, false);
    }

    @Override
    public RealVector getPoint() {
      return move;
    }
  }
}
