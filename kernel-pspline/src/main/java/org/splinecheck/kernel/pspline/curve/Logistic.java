package org.splinecheck.kernel.pspline.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Verhulst's growth curve. A falling one has a negative rate. */
public final class Logistic extends BuiltInCurve {
  /** Creates the curve. */
  public Logistic() {
    super(
        "logistic",
        List.of("top", "midpoint", "rate"),
        "top/(1 + exp(-rate*(x - midpoint)))",
        "Symmetric growth from 0 to a plateau");
  }

  @Override
  List<double[]> guesses(StartingGrid profile) {
    List<StartingGrid.Point> best = new ArrayList<>();
    for (int sign : new int[] {1, -1}) {
      best.addAll(
          Sigmoid.inX(profile)
              .best(
                  Sigmoid::logistic,
                  sign,
                  true,
                  shape -> new double[] {shape.to(), shape.middle(), shape.slope()}));
    }
    return StartingGrid.guesses(best);
  }

  @Override
  public Map<String, String> rescaling() {
    return Map.of("midpoint", "midpoint + origin");
  }

  @Override
  public List<Derived> derived() {
    return List.of(new Derived("max_slope", "top*rate/4", false));
  }
}
