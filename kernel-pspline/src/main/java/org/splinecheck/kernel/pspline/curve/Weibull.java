package org.splinecheck.kernel.pspline.curve;

import java.util.List;

/** Weibull's curve for x ≥ 0, from an initial value to a plateau above or below it. */
public final class Weibull extends BuiltInCurve {
  /** Creates the curve. */
  public Weibull() {
    super(
        "weibull",
        List.of("initial", "plateau", "scale", "shape"),
        "plateau + (initial - plateau)*exp(-(x/scale)^shape)",
        "An asymmetric rise or fall to a plateau");
  }

  @Override
  List<double[]> guesses(StartingGrid profile) {
    return StartingGrid.guesses(
        Sigmoid.inLogX(profile, name())
            .best(
                odds -> -Math.expm1(-1 / odds),
                1,
                false,
                shape ->
                    new double[] {
                      shape.from(), shape.to(), Math.exp(shape.middle()), shape.slope()
                    }));
  }

  @Override
  public boolean admits(double[] theta) {
    return theta[2] > 0;
  }

  @Override
  public List<Derived> derived() {
    return List.of(new Derived("ec50", "scale*log(2)^(1/shape)", true));
  }
}
