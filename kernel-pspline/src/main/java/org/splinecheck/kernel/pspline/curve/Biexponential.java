package org.splinecheck.kernel.pspline.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The sum of two decays. It starts with the faster first. */
public final class Biexponential extends BuiltInCurve {
  /** Creates the curve. */
  public Biexponential() {
    super(
        "biexponential",
        List.of("scale1", "rate1", "scale2", "rate2"),
        "scale1*exp(-rate1*x) + scale2*exp(-rate2*x)",
        "Two-phase decay to 0");
  }

  @Override
  List<double[]> guesses(StartingGrid profile) {
    double[] rates = StartingGrid.geometric(0.03 / profile.range(), profile.fastestRate(), 24);
    double[][] decays = Arrays.stream(rates).mapToObj(profile::decay).toArray(double[][]::new);
    List<StartingGrid.Point> line = new ArrayList<>();
    for (int fast = 1; fast < rates.length; fast++) {
      List<StartingGrid.Point> slower = new ArrayList<>();
      for (int slow = 0; slow < fast; slow++) {
        slower.add(
            profile.solve(
                new double[][] {decays[fast].clone(), decays[slow].clone()}, rates[slow]));
      }
      StartingGrid.Point best = StartingGrid.lowest(slower);
      double[] fit = best.theta();
      double[] theta = {
        fit[0] * Math.exp(rates[fast] * profile.min),
        rates[fast],
        fit[1] * Math.exp(fit[2] * profile.min),
        fit[2]
      };
      line.add(new StartingGrid.Point(theta, best.rss()));
    }
    return StartingGrid.guesses(StartingGrid.valleys(line, true));
  }

  @Override
  public boolean admits(double[] theta) {
    return theta[1] > 0 && theta[3] > 0;
  }

  @Override
  public Map<String, String> rescaling() {
    return Map.of("scale1", "scale1*exp(rate1*origin)", "scale2", "scale2*exp(rate2*origin)");
  }

  @Override
  public List<Derived> derived() {
    return List.of(
        new Derived("half_life1", "log(2)/rate1", true),
        new Derived("half_life2", "log(2)/rate2", true));
  }
}
