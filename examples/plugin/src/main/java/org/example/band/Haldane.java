package org.example.band;

import java.util.Arrays;
import java.util.List;
import org.splinecheck.spi.NamedCurve;

/** Haldane's curve: a rate that rises with the substrate, and is then inhibited by it. */
public final class Haldane implements NamedCurve {
  @Override
  public String name() {
    return "haldane";
  }

  @Override
  public String description() {
    return "Michaelis-Menten with inhibition by the substrate";
  }

  @Override
  public List<String> parameters() {
    return List.of("vmax", "km", "ki");
  }

  @Override
  public String formula() {
    return "vmax*x/(km + x + x^2/ki)";
  }

  @Override
  public List<double[]> guesses(double[] x, double[] y, double[] weights) {
    double top = Arrays.stream(y).max().orElseThrow();
    double end = Arrays.stream(x).max().orElseThrow();
    return List.of(new double[] {2 * top, end / 10, end}, new double[] {top, end / 3, 10 * end});
  }
}
