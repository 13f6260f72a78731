package org.splinecheck.kernel.pspline.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.splinecheck.api.InputException;

/** The curve scale·x^exponent, for x ≥ 0. */
public final class PowerLaw extends BuiltInCurve {
  /** Creates the curve. */
  public PowerLaw() {
    super("power", List.of("scale", "exponent"), "scale*x^exponent", "A power law");
  }

  @Override
  List<double[]> guesses(StartingGrid profile) {
    if (profile.min < 0) {
      throw new InputException(
          "power needs x of 0 or more, but the least is "
              + profile.min
              + ". Remove such rows, or shift x.");
    }
    double span = profile.logRange();
    List<StartingGrid.Point> line = new ArrayList<>();
    for (double exponent : StartingGrid.bothSigns(0.03 / span, 100 / span, 20)) {
      double[] shape = new double[profile.x.length];
      for (int i = 0; i < shape.length; i++) {
        shape[i] = Math.pow(profile.x[i], exponent);
      }
      line.add(profile.solve(new double[][] {shape}, exponent));
    }
    return StartingGrid.guesses(StartingGrid.valleys(line, true));
  }

  @Override
  public Map<String, String> rescaling() {
    return Map.of("scale", "scale*unit^-exponent");
  }
}
