package org.splinecheck.kernel.pspline.curve;

import java.util.List;

/**
 * The symmetric curve of doses x ≥ 0. It starts with top above bottom, so a falling curve has a
 * negative hill.
 */
public final class Logistic4 extends BuiltInCurve {
  /** Creates the curve. */
  public Logistic4() {
    super(
        "logistic4",
        List.of("bottom", "top", "ec50", "hill"),
        "bottom + (top - bottom)/(1 + (ec50/x)^hill)",
        "The four-parameter dose-response curve");
  }

  @Override
  List<double[]> guesses(StartingGrid profile) {
    return StartingGrid.guesses(
        Sigmoid.inLogX(profile, name()).best(Sigmoid::logistic, 1, false, Logistic4::theta));
  }

  private static double[] theta(Sigmoid.Shape any) {
    Sigmoid.Shape shape = any.to() < any.from() ? any.mirrored() : any;
    return new double[] {shape.from(), shape.to(), Math.exp(shape.middle()), shape.slope()};
  }

  @Override
  public boolean admits(double[] theta) {
    return theta[2] > 0;
  }

  @Override
  public List<Derived> derived() {
    return List.of(
        new Derived("log10_ec50", "log10(ec50)", false),
        new Derived("ec10", "ec50/9^(1/abs(hill))", true),
        new Derived("ec90", "ec50*9^(1/abs(hill))", true));
  }
}
