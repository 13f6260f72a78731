package org.splinecheck.kernel.pspline.curve;

import java.util.ArrayList;
import java.util.List;

/** The hyperbola vmax·x/(km + x). */
public final class MichaelisMenten extends BuiltInCurve {
  /** Creates the curve. */
  public MichaelisMenten() {
    super(
        "michaelis_menten",
        List.of("vmax", "km"),
        "vmax*x/(km + x)",
        "Saturation, as in enzyme kinetics and binding");
  }

  @Override
  List<double[]> guesses(StartingGrid profile) {
    List<StartingGrid.Point> valleys = new ArrayList<>();
    // The pole at -km goes on either side of the data: below them, or above for a convex curve.
    for (boolean below : new boolean[] {true, false}) {
      List<StartingGrid.Point> line = new ArrayList<>();
      double nearest = Math.min(profile.least, profile.range()) / 100;
      double farthest = 100 * Math.max(profile.range(), Math.abs(profile.max));
      for (double gap : StartingGrid.geometric(nearest, farthest, 40)) {
        double km = below ? gap - profile.min : -gap - profile.max;
        double[] shape = new double[profile.x.length];
        for (int i = 0; i < shape.length; i++) {
          shape[i] = profile.x[i] / (km + profile.x[i]);
        }
        line.add(profile.solve(new double[][] {shape}, km));
      }
      valleys.addAll(StartingGrid.valleys(line, true));
    }
    return valleys.isEmpty()
        ? List.of()
        : StartingGrid.guesses(List.of(StartingGrid.lowest(valleys)));
  }

  @Override
  public List<Derived> derived() {
    return List.of(new Derived("vmax/km", "vmax/km", true));
  }
}
