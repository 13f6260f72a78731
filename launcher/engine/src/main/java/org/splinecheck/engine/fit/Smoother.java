package org.splinecheck.engine.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.splinecheck.engine.design.Observed;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.reduction.Reduction;

/** The model plus the spline at the data, at some γ. Below, s = 1/(1 + γμ). */
public final class Smoother {

  private final Observed observed;
  private final double gamma;
  private final double[] mu;
  private final double[] spent;
  private final double variance;

  /** Smooths a response. */
  Smoother(Observed observed, double gamma) {
    this.observed = observed;
    this.gamma = gamma;
    ReducedDesign design = observed.design();

    mu = design.spectrum().eigenvalues();
    spent = spent(mu, gamma);
    double penalized = observed.remainder();
    for (int k = 0; k < mu.length; k++) {
      penalized += observed.squares()[k] / (1 + gamma * mu[k]);
    }
    variance = penalized / design.spectrum().contrasts();
  }

  static double[] spent(double[] mu, double gamma) {
    return Arrays.stream(mu).map(value -> gamma * value / (1 + gamma * value)).toArray();
  }

  /** Returns 1 - s. */
  public double[] spent() {
    return spent;
  }

  /** Returns the response. */
  public Observed observed() {
    return observed;
  }

  double gamma() {
    return gamma;
  }

  double[] eigenvalues() {
    return mu;
  }

  /** Returns σ² = (Σsz² + R)/N. */
  public double variance() {
    return variance;
  }

  /** Returns p + Σ(1 - s). */
  public double edf() {
    return observed.coordinates().length + Arrays.stream(spent).sum();
  }

  /** Returns the spline fit less the null fit, whitened, in a new array. */
  public double[] departure() {
    return observed.departure(times(spent, observed.z()));
  }

  static double[] times(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).toArray();
  }

  /**
   * Returns the diagonal of A, whose complement is a residual's variance over σ² under the prior.
   * With many rows the spline's part is close to 0 everywhere, and is left out.
   */
  public IntToDoubleFunction leverages() {
    Reduction reduction = observed.design().reduction();
    int rows = observed.design().rows();
    Optional<double[][]> held = reduction.eigenvectorsThatCount(spent);
    if (held.isEmpty() && !reduction.fixed().isWide(rows)) {
      return row -> 0;
    }
    double[][] vectors = held.orElse(new double[0][]);
    double[] sums = reduction.fixed().leverages(rows);
    for (int k = 0; k < vectors.length; k++) {
      for (int row = 0; row < sums.length; row++) {
        sums[row] += spent[k] * vectors[k][row] * vectors[k][row];
      }
    }
    return row -> Math.min(sums[row], 1 - 1e-6);
  }

  /** Returns how many independent values the residuals are worth: (tr M²)²/tr M⁴, for M = I - A. */
  public double residualWorth() {
    double second = observed.design().spectrum().remainderDf();
    double fourth = second;
    for (double taken : spent) {
      second += Math.pow(1 - taken, 2);
      fourth += Math.pow(1 - taken, 4);
    }
    return second * second / fourth;
  }
}
