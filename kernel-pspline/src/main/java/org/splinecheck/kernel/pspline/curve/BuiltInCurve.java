package org.splinecheck.kernel.pspline.curve;

import java.util.ArrayList;
import java.util.List;
import org.splinecheck.spi.NamedCurve;

/** What every curve of this module declares. */
abstract class BuiltInCurve implements NamedCurve {
  private final String name;
  private final List<String> parameters;
  private final String formula;
  private final String description;

  BuiltInCurve(String name, List<String> parameters, String formula, String description) {
    this.name = name;
    this.parameters = parameters;
    this.formula = formula;
    this.description = description;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final List<String> parameters() {
    return parameters;
  }

  @Override
  public final String formula() {
    return formula;
  }

  @Override
  public final List<double[]> guesses(double[] x, double[] y, double[] weights) {
    List<double[]> finite = new ArrayList<>();
    for (double[] guess : guesses(new StartingGrid(x, y, weights))) {
      if (Double.isFinite(Projection.norm(guess))) {
        finite.add(guess);
      }
    }
    return finite;
  }

  /** Returns parameter vectors to start from, the best first. They need not be finite. */
  abstract List<double[]> guesses(StartingGrid profile);
}
