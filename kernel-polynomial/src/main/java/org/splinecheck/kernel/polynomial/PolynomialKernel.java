package org.splinecheck.kernel.polynomial;

import java.util.List;
import org.splinecheck.api.InputException;
import org.splinecheck.spi.Alternative;
import org.splinecheck.spi.Covariates;
import org.splinecheck.spi.Kernel;
import org.splinecheck.spi.Option;
import org.splinecheck.spi.Options;

/**
 * The smoothing spline of order m. With t scaled to [0, 1], U is 1, …, t^(m-1), and Σ is W_m(s, t)
 * = ∫ (s - u)₊^(m-1) (t - u)₊^(m-1) du / ((m - 1)!)².
 */
public final class PolynomialKernel implements Kernel {
  private static final Option<Integer> ORDER =
      Option.integer(
          "order",
          1,
          6,
          "the derivative that is penalized, 2 for a cubic spline; by default the number of powers"
              + " 1, x, x^2, x^3 that the model has");

  @Override
  public String name() {
    return "polynomial";
  }

  @Override
  public String description() {
    return "Smoothing spline in one covariate";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ORDER, Rank.OPTION);
  }

  @Override
  public Alternative prepare(Covariates covariates, Options options) {
    String name = onlyCovariate(name(), covariates);
    double[] distinct = covariates.distinct(0);
    int order = options.find(ORDER).orElseGet(() -> Math.max(1, covariates.spannedPowers()));
    if (distinct.length <= order) {
      throw tooFewValues(name, distinct.length, order, covariates.spannedPowers());
    }
    // The eigenvalues of W_1 fall slowly, so more of them matter.
    Rank rank =
        Rank.choose(options, distinct.length, order, order == 1 ? 2 * Rank.USUAL : Rank.USUAL);
    if (!rank.isFull() && rank.functions() < order) {
      throw new InputException(
          "A spline of order " + order + " needs a rank of at least " + order + ". Raise rank.");
    }
    double[] breaks =
        rank.isFull()
            ? Breaks.all(distinct)
            : Breaks.spread(distinct, rank.functions() - order + 1);
    return new PolynomialBasis(
        distinct[0],
        distinct[distinct.length - 1] - distinct[0],
        IntegratedNoise.of(breaks, order),
        rank,
        rank.addTo(options.with(ORDER, order)));
  }

  /** Returns the name of the covariate of a kernel that takes just one. */
  static String onlyCovariate(String kernel, Covariates covariates) {
    List<String> names = covariates.names();
    if (names.size() != 1) {
      throw new InputException(
          "The "
              + kernel
              + " kernel takes one covariate, not "
              + names.size()
              + " ("
              + String.join(", ", names)
              + "). Choose one with --smooth, or use the kernel pspline or thin-plate.");
    }
    return names.get(0);
  }

  /** Refuses any number of covariates but two, with a hint of how to name them. */
  static void requireTwo(String kernel, Covariates covariates, String hint) {
    List<String> names = covariates.names();
    if (names.size() != 2) {
      throw new InputException(
          "The "
              + kernel
              + " kernel takes two covariates, not "
              + names.size()
              + " ("
              + String.join(", ", names)
              + "). Name two, "
              + hint
              + ".");
    }
  }

  private static InputException tooFewValues(String name, int values, int order, int spanned) {
    String cause = name + " has only " + values + " distinct values, and ";
    return new InputException(
        spanned >= values
            ? cause
                + "the model can already fit the mean at each, so no lack of fit can show."
                + " Measure at more values, or test a simpler model."
            : cause
                + "a spline of order "
                + order
                + " needs "
                + (order + 1)
                + ". Measure at more values, or use polynomial:order="
                + (values - 1)
                + ".");
  }
}
