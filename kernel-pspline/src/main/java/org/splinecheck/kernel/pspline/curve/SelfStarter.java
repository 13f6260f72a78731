package org.splinecheck.kernel.pspline.curve;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** R's self-starting models, with R's parameters in R's order. Most start from a named curve. */
public final class SelfStarter {
  private SelfStarter() {}

  private static List<double[]> converted(
      BuiltInCurve curve, StartingGrid profile, UnaryOperator<double[]> conversion) {
    return curve.guesses(profile).stream().map(conversion).toList();
  }

  /** SSlogis. */
  public static final class Logis extends BuiltInCurve {
    /** Creates the curve. */
    public Logis() {
      super(
          "SSlogis",
          List.of("Asym", "xmid", "scal"),
          "Asym/(1 + exp((xmid - x)/scal))",
          "R's form of logistic");
    }

    @Override
    List<double[]> guesses(StartingGrid profile) {
      return converted(new Logistic(), profile, p -> new double[] {p[0], p[1], 1 / p[2]});
    }

    @Override
    public Map<String, String> rescaling() {
      return Map.of("xmid", "xmid + origin");
    }
  }

  /** SSfpl. As in R, it starts with scal above 0, so that A is the level on the left. */
  public static final class Fpl extends BuiltInCurve {
    /** Creates the curve. */
    public Fpl() {
      super(
          "SSfpl",
          List.of("A", "B", "xmid", "scal"),
          "A + (B - A)/(1 + exp((xmid - x)/scal))",
          "R's form of logistic4, for logarithms of doses");
    }

    @Override
    List<double[]> guesses(StartingGrid profile) {
      return StartingGrid.guesses(
          Sigmoid.inX(profile)
              .best(
                  Sigmoid::logistic,
                  1,
                  false,
                  shape ->
                      new double[] {shape.from(), shape.to(), shape.middle(), 1 / shape.slope()}));
    }

    @Override
    public Map<String, String> rescaling() {
      return Map.of("xmid", "xmid + origin");
    }
  }

  /** SSmicmen. */
  public static final class Micmen extends BuiltInCurve {
    /** Creates the curve. */
    public Micmen() {
      super("SSmicmen", List.of("Vm", "K"), "Vm*x/(K + x)", "R's form of michaelis_menten");
    }

    @Override
    List<double[]> guesses(StartingGrid profile) {
      return new MichaelisMenten().guesses(profile);
    }
  }

  /** SSasymp. */
  public static final class Asymp extends BuiltInCurve {
    /** Creates the curve. */
    public Asymp() {
      super(
          "SSasymp",
          List.of("Asym", "R0", "lrc"),
          "Asym + (R0 - Asym)*exp(-exp(lrc)*x)",
          "R's form of asymptotic");
    }

    @Override
    List<double[]> guesses(StartingGrid profile) {
      return converted(new Asymptotic(), profile, p -> new double[] {p[1], p[0], Math.log(p[2])});
    }

    @Override
    public Map<String, String> rescaling() {
      return Map.of("R0", "Asym + (R0 - Asym)*exp(exp(lrc)*origin)");
    }

    @Override
    public List<Derived> derived() {
      return List.of(new Derived("half_life", "log(2)/exp(lrc)", true));
    }
  }

  /** SSgompertz. */
  public static final class Gomp extends BuiltInCurve {
    /** Creates the curve. */
    public Gomp() {
      super(
          "SSgompertz", List.of("Asym", "b2", "b3"), "Asym*exp(-b2*b3^x)", "R's form of gompertz");
    }

    @Override
    List<double[]> guesses(StartingGrid profile) {
      return converted(new Gompertz(), profile, p -> new double[] {p[0], p[1], Math.exp(-p[2])});
    }

    @Override
    public boolean admits(double[] theta) {
      return theta[2] > 0;
    }

    @Override
    public Map<String, String> rescaling() {
      return Map.of("b2", "b2*b3^(-origin/unit)", "b3", "b3^(1/unit)");
    }
  }

  /** SSweibull. */
  public static final class Weib extends BuiltInCurve {
    /** Creates the curve. */
    public Weib() {
      super(
          "SSweibull",
          List.of("Asym", "Drop", "lrc", "pwr"),
          "Asym - Drop*exp(-exp(lrc)*x^pwr)",
          "R's form of weibull");
    }

    @Override
    List<double[]> guesses(StartingGrid profile) {
      return converted(
          new Weibull(),
          profile,
          p -> new double[] {p[1], p[1] - p[0], -p[3] * Math.log(p[2]), p[3]});
    }

    @Override
    public Map<String, String> rescaling() {
      return Map.of("lrc", "lrc - pwr*log(unit)");
    }
  }

  /** SSbiexp. */
  public static final class Biexp extends BuiltInCurve {
    /** Creates the curve. */
    public Biexp() {
      super(
          "SSbiexp",
          List.of("A1", "lrc1", "A2", "lrc2"),
          "A1*exp(-exp(lrc1)*x) + A2*exp(-exp(lrc2)*x)",
          "R's form of biexponential");
    }

    @Override
    List<double[]> guesses(StartingGrid profile) {
      return converted(
          new Biexponential(),
          profile,
          p -> new double[] {p[0], Math.log(p[1]), p[2], Math.log(p[3])});
    }

    @Override
    public Map<String, String> rescaling() {
      return Map.of("A1", "A1*exp(exp(lrc1)*origin)", "A2", "A2*exp(exp(lrc2)*origin)");
    }

    @Override
    public List<Derived> derived() {
      return List.of(
          new Derived("half_life1", "log(2)/exp(lrc1)", true),
          new Derived("half_life2", "log(2)/exp(lrc2)", true));
    }
  }
}
