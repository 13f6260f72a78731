package org.splinecheck.kernel.pspline.curve;

import java.util.List;

/** The price exp(-t·yield) of a bond that pays 1 at time t, at {@link NelsonSiegel} yields. */
public final class NelsonSiegelPrice extends BuiltInCurve {
  /** Creates the curve. */
  public NelsonSiegelPrice() {
    super(
        "nelson_siegel_price",
        List.of("d0", "d1", "d2", "d3"),
        "exp(-x*(d0 + (d1 + d2*x)*exp(-d3*x)))",
        "The price of a zero-coupon bond that pays 1, at Nelson-Siegel yields");
  }

  /** Starts from the yields -log(price)/t, whose errors are those of the prices over t·price. */
  @Override
  List<double[]> guesses(StartingGrid profile) {
    for (int i = 0; i < profile.x.length; i++) {
      double t = profile.x[i];
      double price = profile.y[i];
      boolean hasYield = price > 0 && t != 0;
      profile.y[i] = hasYield ? -Math.log(price) / t : 0;
      profile.roots[i] *= hasYield ? Math.abs(t) * price : 0;
    }
    return NelsonSiegel.valleys(profile);
  }

  @Override
  public boolean admits(double[] theta) {
    return theta[3] > 0;
  }
}
