package org.splinecheck.kernel.pspline.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An exponential approach to a plateau, from above or below, at a rate above 0. */
public final class Asymptotic extends BuiltInCurve {
  /** Creates the curve. */
  public Asymptotic() {
    super(
        "asymptotic",
        List.of("initial", "plateau", "rate"),
        "plateau + (initial - plateau)*exp(-rate*x)",
        "One-phase association or decay");
  }

  @Override
  List<double[]> guesses(StartingGrid profile) {
    List<StartingGrid.Point> line = new ArrayList<>();
    for (double rate : StartingGrid.geometric(0.03 / profile.range(), profile.fastestRate(), 24)) {
      StartingGrid.Point point =
          profile.solve(new double[][] {profile.ones(), profile.decay(rate)});
      double plateau = point.theta()[0];
      double initial = plateau + point.theta()[1] * Math.exp(rate * profile.min);
      line.add(new StartingGrid.Point(new double[] {initial, plateau, rate}, point.rss()));
    }
    return Origin.checked(name(), StartingGrid.guesses(StartingGrid.valleys(line, true)), profile);
  }

  @Override
  public boolean admits(double[] theta) {
    return theta[2] > 0;
  }

  @Override
  public Map<String, String> rescaling() {
    return Map.of("initial", "plateau + (initial - plateau)*exp(rate*origin)");
  }

  @Override
  public List<Derived> derived() {
    return List.of(new Derived("half_life", "log(2)/rate", true));
  }
}
