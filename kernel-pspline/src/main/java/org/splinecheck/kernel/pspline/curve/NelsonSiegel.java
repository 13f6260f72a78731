package org.splinecheck.kernel.pspline.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The yield curve d0 + (d1 + d2·t)·exp(-d3·t), with d3 above 0. */
public final class NelsonSiegel extends BuiltInCurve {
  /** Creates the curve. */
  public NelsonSiegel() {
    super(
        "nelson_siegel",
        List.of("d0", "d1", "d2", "d3"),
        "d0 + (d1 + d2*x)*exp(-d3*x)",
        "The Nelson-Siegel yield curve");
  }

  @Override
  List<double[]> guesses(StartingGrid profile) {
    return valleys(profile);
  }

  /**
   * Returns the valleys in d3. Its ends are left out if there are any: towards d3 = 0 the curve
   * turns into a parabola, which may fit better but is not of this family.
   */
  static List<double[]> valleys(StartingGrid profile) {
    List<StartingGrid.Point> line = new ArrayList<>();
    for (double rate : StartingGrid.geometric(0.05 / profile.range(), 300 / profile.range(), 72)) {
      double[] slope = new double[profile.x.length];
      double[] hump = new double[slope.length];
      for (int i = 0; i < slope.length; i++) {
        slope[i] = Math.exp(-rate * profile.x[i]);
        hump[i] = profile.x[i] * slope[i];
      }
      line.add(profile.solve(new double[][] {profile.ones(), slope, hump}, rate));
    }
    List<StartingGrid.Point> valleys = StartingGrid.valleys(line, false);
    return StartingGrid.guesses(valleys.isEmpty() ? List.of(StartingGrid.lowest(line)) : valleys);
  }

  @Override
  public boolean admits(double[] theta) {
    return theta[3] > 0;
  }

  @Override
  public Map<String, String> rescaling() {
    return Map.of("d1", "(d1 - d2*origin)*exp(d3*origin)", "d2", "d2*exp(d3*origin)");
  }
}
