package org.splinecheck.kernel.pspline.curve;

import java.util.ArrayList;
import java.util.List;

/**
 * The asymmetric curve of doses x ≥ 0. Its usual form, with (1 + (c/x)^hill)^asymmetry, has a c
 * that is often misread as the EC50; here the parameter is the dose of the half-way response
 * itself. Swapping the plateaus and the sign of hill gives a slightly different shape, between
 * which noise would choose, so it starts with top above bottom.
 */
public final class Logistic5 extends BuiltInCurve {
  /** Creates the curve. */
  public Logistic5() {
    super(
        "logistic5",
        List.of("bottom", "top", "ec50", "hill", "asymmetry"),
        "bottom + (top - bottom)/(1 + (2^(1/asymmetry) - 1)*(ec50/x)^hill)^asymmetry",
        "The five-parameter dose-response curve, with its true EC50");
  }

  @Override
  List<double[]> guesses(StartingGrid profile) {
    Sigmoid grid = Sigmoid.inLogX(profile, name());
    List<StartingGrid.Point> best = new ArrayList<>();
    for (int sign : new int[] {1, -1}) {
      for (double asymmetry : new double[] {0.3, 1, 3}) {
        double half = Math.pow(2, 1 / asymmetry) - 1;
        best.add(
            StartingGrid.lowest(
                grid.best(
                    odds -> Math.pow(1 + half * odds, -asymmetry),
                    sign,
                    false,
                    shape ->
                        new double[] {
                          shape.from(),
                          shape.to(),
                          Math.exp(shape.middle()),
                          shape.slope(),
                          asymmetry
                        })));
      }
    }
    best.removeIf(point -> point.theta()[1] < point.theta()[0]);
    return StartingGrid.guesses(best);
  }

  @Override
  public boolean admits(double[] theta) {
    return theta[2] > 0 && theta[4] > 0;
  }

  @Override
  public List<Derived> derived() {
    return List.of(
        new Derived("log10_ec50", "log10(ec50)", false),
        new Derived("ec10", dose("0.1", "0.9"), true),
        new Derived("ec90", dose("0.9", "0.1"), true));
  }

  /** Returns the dose at a share of the way from bottom to top, by the sign of hill. */
  private static String dose(String ifPositive, String ifNegative) {
    return "ec50*((2^(1/asymmetry) - 1)/(ifelse(hill > 0, "
        + ifPositive
        + ", "
        + ifNegative
        + ")^(-1/asymmetry) - 1))^(1/hill)";
  }
}
