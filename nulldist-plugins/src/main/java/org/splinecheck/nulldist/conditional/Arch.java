package org.splinecheck.nulldist.conditional;

/**
 * Finds the top of a smooth function between three neighbouring slices, as that of a + α e^(λu) + β
 * e^(-λu). With a small λ that is a parabola. With λ = 1 it is the form that the function takes
 * towards γ = 0 and γ = ∞, where the steps are long and a parabola would overshoot.
 */
final class Arch {
  private final double alphaBefore;
  private final double alphaAfter;
  private final double betaBefore;
  private final double betaAfter;

  /** The range of β/α for which the top lies among the three. */
  private final double least;

  private final double most;

  /** Prepares for slices that lie so far before and after the middle one. */
  Arch(double before, double after, double lambda) {
    double down = Math.exp(-lambda * before);
    double up = Math.exp(lambda * after);
    double determinant = (down - 1) * (1 / up - 1) - (1 / down - 1) * (up - 1);
    alphaBefore = (1 / up - 1) / determinant;
    alphaAfter = (1 - 1 / down) / determinant;
    betaBefore = (1 - up) / determinant;
    betaAfter = (down - 1) / determinant;
    least = down * down;
    most = up * up;
  }

  /** Returns the top's height above the middle slice, given the others'; 0 if it lies outside. */
  double rise(double before, double after) {
    double alpha = -(alphaBefore * before + alphaAfter * after);
    double beta = -(betaBefore * before + betaAfter * after);
    return beta > least * alpha && beta < most * alpha
        ? alpha + beta - 2 * Math.sqrt(alpha * beta)
        : 0;
  }
}
