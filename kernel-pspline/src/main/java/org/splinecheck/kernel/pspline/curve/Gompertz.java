package org.splinecheck.kernel.pspline.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.splinecheck.spi.FitProblem;
import org.splinecheck.spi.MeanFunction;

/** The curve top·exp(-shift·exp(-rate·x)). */
public final class Gompertz extends BuiltInCurve {
  /** Creates the curve. */
  public Gompertz() {
    super(
        "gompertz",
        List.of("top", "shift", "rate"),
        "top*exp(-shift*exp(-rate*x))",
        "Growth to a plateau, with an early inflection");
  }

  @Override
  List<double[]> guesses(StartingGrid profile) {
    double middle = (profile.min + profile.max) / 2;
    List<StartingGrid.Point> line = new ArrayList<>();
    for (double rate : StartingGrid.bothSigns(0.5 / profile.range(), 40 / profile.range(), 5)) {
      double[] decay = new double[profile.x.length];
      for (int i = 0; i < decay.length; i++) {
        decay[i] = Math.exp(-rate * (profile.x[i] - middle));
      }
      List<StartingGrid.Point> shifts = new ArrayList<>();
      double reach = Math.exp(Math.abs(rate) * profile.range() / 2);
      for (double shift : StartingGrid.geometric(0.3 / reach, 3 * reach, 9)) {
        shifts.add(at(profile, decay, shift, rate));
      }
      shifts.add(at(profile, decay, -1 / reach, rate));
      line.add(StartingGrid.lowest(shifts));
    }
    List<StartingGrid.Point> refined = new ArrayList<>();
    for (double[] guess : StartingGrid.guesses(StartingGrid.valleys(line, true))) {
      refined.add(new Centred(profile, middle).refined(guess));
    }
    List<double[]> guesses = StartingGrid.guesses(refined);
    for (double[] guess : guesses) {
      guess[1] *= Math.exp(guess[2] * middle);
    }
    return Origin.checked(name(), guesses, profile);
  }

  @Override
  public Map<String, String> rescaling() {
    return Map.of("shift", "shift*exp(rate*origin)");
  }

  @Override
  public List<Derived> derived() {
    return List.of(
        new Derived("inflection", "origin + log(shift)/rate", false),
        new Derived("max_slope", "top*rate/exp(1)", false));
  }

  private static StartingGrid.Point at(
      StartingGrid profile, double[] decay, double shift, double rate) {
    double[] shape = new double[decay.length];
    for (int i = 0; i < shape.length; i++) {
      shape[i] = Math.exp(-shift * decay[i]);
    }
    return profile.solve(new double[][] {shape}, shift, rate);
  }

  /**
   * The curve with x measured from its middle. From a distant origin, as with years, shift and rate
   * lie along a valley too narrow and bent to descend from a point of the grid.
   */
  private record Centred(StartingGrid profile, double middle) implements MeanFunction {
    StartingGrid.Point refined(double[] guess) {
      double[] response = profile.y.clone();
      for (int i = 0; i < response.length; i++) {
        response[i] *= profile.roots[i];
      }
      FitProblem problem =
          new FitProblem(this, response, Map.of(), List.of(), List.of(), theta -> true);
      Tangent end =
          Descent.run(
              new Objective(problem, new int[] {0}), guess, 100, point -> point.isStationary(1e-6));
      return end == null
          ? new StartingGrid.Point(guess, Double.POSITIVE_INFINITY)
          : new StartingGrid.Point(end.theta(), end.rss());
    }

    @Override
    public List<String> parameters() {
      return List.of("top", "shift", "rate");
    }

    @Override
    public double[] values(double[] theta) {
      double[] values = jacobian(theta)[0];
      for (int i = 0; i < values.length; i++) {
        values[i] *= theta[0];
      }
      return values;
    }

    @Override
    public double[][] jacobian(double[] theta) {
      double[][] jacobian = new double[3][profile.x.length];
      for (int i = 0; i < profile.x.length; i++) {
        double t = profile.x[i] - middle;
        double decay = Math.exp(-theta[2] * t);
        jacobian[0][i] = profile.roots[i] * Math.exp(-theta[1] * decay);
        jacobian[1][i] = -theta[0] * jacobian[0][i] * decay;
        jacobian[2][i] = -theta[1] * t * jacobian[1][i];
      }
      return jacobian;
    }
  }
}
