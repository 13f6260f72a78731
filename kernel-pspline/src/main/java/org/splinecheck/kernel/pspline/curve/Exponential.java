package org.splinecheck.kernel.pspline.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The curve offset + scale·exp(rate·x). */
public final class Exponential extends BuiltInCurve {
  /** Creates the curve. */
  public Exponential() {
    super(
        "exponential",
        List.of("offset", "scale", "rate"),
        "offset + scale*exp(rate*x)",
        "Exponential growth or decay, with an offset");
  }

  @Override
  List<double[]> guesses(StartingGrid profile) {
    List<StartingGrid.Point> line = new ArrayList<>();
    for (double rate : StartingGrid.bothSigns(0.03 / profile.range(), 1000 / profile.range(), 24)) {
      double origin = rate > 0 ? profile.max : profile.min;
      double[] shape = new double[profile.x.length];
      for (int i = 0; i < shape.length; i++) {
        shape[i] = Math.exp(rate * (profile.x[i] - origin));
      }
      StartingGrid.Point point = profile.solve(new double[][] {profile.ones(), shape}, rate);
      point.theta()[1] *= Math.exp(-rate * origin);
      line.add(point);
    }
    List<double[]> guesses = StartingGrid.guesses(StartingGrid.valleys(line, true));
    return Origin.checked(name(), guesses, profile);
  }

  @Override
  public Map<String, String> rescaling() {
    return Map.of("scale", "scale*exp(-rate*origin)");
  }

  @Override
  public List<Derived> derived() {
    return List.of(
        new Derived("doubling_time", "log(2)/rate", true),
        new Derived("half_life", "-log(2)/rate", true));
  }
}
