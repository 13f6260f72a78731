package org.splinecheck.engine.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.expression.Expression;
import org.splinecheck.spi.FitProblem;
import org.splinecheck.spi.NamedCurve;
import org.splinecheck.spi.NullModel;
import org.splinecheck.spi.Options;

/** Curves from their text to their fit by the taylor plugin, on simulated data. */
class CurveFittingTest {
  private static final int ROWS = 41;
  private static final Map<String, NamedCurve> CURVES =
      ServiceLoader.load(NamedCurve.class).stream()
          .map(ServiceLoader.Provider::get)
          .collect(Collectors.toMap(NamedCurve::name, curve -> curve));
  private static final NullModel TAYLOR =
      ServiceLoader.load(NullModel.class).stream()
          .map(ServiceLoader.Provider::get)
          .filter(model -> model.name().equals("taylor"))
          .findFirst()
          .orElseThrow();

  /** The noise is made orthogonal to the Jacobian at the truth, so the truth is the exact fit. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exponential(x) | 0 | 1e7 | 1e-9 3e-9 -5e-7
          exponential(x) | 1990 | 2020 | 5 1e-100 0.115
          power(x) | 0 | 1e-3 | 3e8 0.75
          power(x/2) | 1 | 9 | 3 -2
          michaelis_menten(x) | 0 | 1e-6 | 2e5 3e-8
          logistic4(x) | 0 | 1e-6 | 5 100 1e-7 1.2
          logistic4(10^x) | -2 | 5 | 5 100 300 -0.8
          gompertz(x) | 0 | 20 | 100 5 0.3
          gompertz(x) | 1990 | 2020 | 1e9 1e130 0.15
          nelson_siegel(x) | 30 | 9000 | 6 -2 0.003 0.001
          nelson_siegel_price(x) | 0 | 30 | 0.06 -0.02 0.01 0.4
          logistic(x) | 1990 | 2020 | 50 2005 -0.4
          logistic5(x) | 0 | 100 | 5 100 20 2 0.5
          logistic5(x) | 0 | 100 | 5 100 20 -2 3
          weibull(x) | 0 | 1e-6 | 100 5 4e-7 2.5
          asymptotic(x) | 2 | 50 | 1 9 0.1
          biexponential(x) | 0.25 | 8 | 3 4 1 0.5
          SSlogis(x, A, m, s) | 1990 | 2020 | 50 2005 3
          SSfpl(x, a, b, m, s) | -9 | -3 | 90 10 -6 0.4
          SSmicmen(x, V, K) | 0 | 10 | 7 2
          SSasymp(x, A, r0, l) | 2 | 50 | 9 1 -2
          SSgompertz(x, A, b, c) | 1 | 20 | 100 5 0.7
          SSweibull(x, A, d, l, p) | 2 | 20 | 160 110 -6 2.6
          SSbiexp(x, a, b, c, d) | 0.25 | 8 | 3 1 1 -1
          logistic4(x, bottom = 0, hill = 1) | 0 | 10 | 100 2
          k + SSmicmen(x, V, K) | 0 | 10 | 1 7 2
          A*exp(-C/(1.38e-23*x)) | 290 | 380 | 1e4 4e-20
          a/(1 + (6.02e23*k/x)^h) | 0 | 10 | 5 4e-24 2
          a*exp(-(x - 1e-9*m)^2/(1e12*v)) | 1 | 9 | 2 4e9 3e-12
          a*(1 - exp(-b*x)) | 70 | 800 | 240 0.0005
          a*exp(-b*x) + c*exp(-d*x) | 0 | 5 | 1 0.5 3 4
          a/(1 + exp(-(x - m)/s)) | 1990 | 2020 | 50 2005 3
          a + b*exp(-((x - m)/s)^2) | 5000 | 5100 | 1 2 5040 8
          a + b*sin(w*x + p) | 0 | 20 | 1 2 2.2 1
          (a + b*x)/(1 + c*x + d*x^2) | 0 | 400 | 2 0.3 0.01 0.0001
          """)
  void findsTheFitWithNoStart(String curve, double from, double to, String parameters) {
    double[] truth =
        Arrays.stream(parameters.split(" ")).mapToDouble(Double::parseDouble).toArray();
    Model model = Models.curve("y ~ " + curve, CURVES);
    for (double noise : new double[] {0, 0.005}) {
      double[] theta = fit(model, around(model, truth, from, to, noise), Map.of());

      for (int j = 0; j < truth.length; j++) {
        assertThat(theta[j]).isCloseTo(truth[j], withinPercentage(1e-4));
      }
    }
  }

  @Test
  void recoversFromBadStartsAndKeepsTheirLabelling() {
    Model model = Models.curve("y ~ a*exp(-b*x) + c*exp(-d*x)", CURVES);
    double[] truth = {3, 4, 1, 0.5};
    Table table = around(model, truth, 0, 5, 0.005);

    for (Map<String, Double> start :
        List.of(
            Map.of("a", 2.0, "b", 3.0, "c", 2.0, "d", 1.0),
            Map.of("a", 1.0, "b", 9e5, "c", 1.0, "d", 2e5),
            Map.of("a", 0.0, "b", 3.0, "c", 0.0, "d", -1e9),
            Map.of("b", 5.0))) {
      assertThat(fit(model, table, start)).containsExactly(truth, within(1e-7));
    }
  }

  @Test
  void acceptsABendThatFallsOnADataPoint() {
    // The dip at x = 4 pulls the bend onto it from both sides, where the fit has no derivative.
    Table table = table("pmax(x - 4, 0) - 0.3*(x == 4)", 0, 10);

    assertThat(fit(Models.curve("y ~ a + b*pmax(x - k, 0)", CURVES), table, Map.of())[2])
        .isCloseTo(4, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exponential(x) | 1 + 2*x
          michaelis_menten(x) | 2*x
          a*(1 - exp(-b^2*x)) | x^2
          logistic4(x) | (x > 0.51) - 0.01*cos(40*pi*x)
          """)
  void refusesAFitThatRunsAway(String curve, String truth) {
    assertThatThrownBy(
            () -> fit(Models.curve("y ~ " + curve, CURVES), table(truth, 0, 1), Map.of()))
        .isInstanceOf(ComputationException.class)
        .hasMessageContainingAll("did not converge", "--start");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g + scale*exp(b*x + shift) | The parameters scale, shift are confounded
          c + a*b*x | The parameters a, b are confounded
          a + b*(x > c) | The parameter c cannot be estimated
          a + b*t | names no column
          2*x | has no parameter
          a*y + x | both sides
          logistics(x) | logistic5, michaelis_menten
          a*e^(b*x) | Write exp(x)
          logistic4(x, 0) | which parameter
          c + power(x) | the whole right side
          logistic4(x - 1) | doses of 0 or more
          power(log(x)) | log(x) is -Infinity at row 1
          exponential(x + 1e6, scale = 1) | Subtract an origin
          """)
  void saysWhatIsWrongWithACurve(String curve, String message) {
    Table table = table("1 + exp(-x) + 0.01*sin(99*x)", 0, 1);

    assertThatThrownBy(() -> fit(Models.curve("y ~ " + curve, CURVES), table, Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void tellsParametersFromColumns() {
    Table table = table("x", 1, 2).with("rate", new double[ROWS]);
    Model loose = Models.curve("y ~ b + a*X^pi", CURVES);

    assertThat(loose.columns(table)).containsExactly("y", "x");
    assertThat(loose.bind(table).mean().parameters()).containsExactly("b", "a");
    assertThat(Models.curve("y ~ exponential(x)", CURVES).bind(table).mean().parameters())
        .containsExactly("offset", "scale", "rate");
    assertThatThrownBy(() -> fit(loose, table, Map.of("c", 1.0)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Its parameters are b, a");
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 40", "1e-14, 1e-9, 1e-13", "1e3, 1, 1700000040"})
  void differentiatesALambdaWhateverTheScaleOfItsParameters(double a, double b, double m) {
    Table table = table("x", m - 30, m + 30);
    double[] theta = {a, b, m, 8};
    Model lambda =
        Models.lambda(
            "y",
            List.of("x"),
            List.of("a", "b", "m", "s"),
            (x, p) -> p[0] + p[1] * Math.exp(-Math.pow((x[0] - p[2]) / p[3], 2)));
    Model typed = Models.curve("y ~ a + b*exp(-((x - m)/s)^2)", CURVES);
    double[][] numerical = lambda.bind(table).mean().jacobian(theta);
    double[][] exact = typed.bind(table).mean().jacobian(theta);

    for (int j = 0; j < theta.length; j++) {
      assertThat(numerical[j])
          .containsExactly(exact[j], within(1e-8 * Math.sqrt(dot(exact[j], exact[j]))));
    }
  }

  @Test
  void fitsALambdaThatRefusesSomeValues() {
    Model lambda =
        Models.lambda(
            "y",
            List.of("x"),
            List.of("a", "k"),
            (x, p) -> {
              if (p[1] <= 0) {
                throw new IllegalArgumentException("k must be positive");
              }
              return p[0] * x[0] / (p[1] + x[0]);
            });
    double[] truth = {20, 3};

    assertThat(fit(lambda, around(lambda, truth, 0, 10, 0.01), Map.of()))
        .containsExactly(truth, within(1e-7));
  }

  private static double[] fit(Model model, Table table, Map<String, Double> start) {
    BoundModel bound = model.bind(table.select(model.columns(table)));
    double[] weights = new double[ROWS];
    Arrays.fill(weights, 1);
    double[] theta =
        TAYLOR.expansionPoint(
            new FitProblem(
                bound.mean(),
                bound.response(),
                start,
                bound.guesses(weights),
                List.of(table.column("x").numbers()),
                bound::admits,
                bound.space()),
            Options.NONE);
    return IntStream.range(0, theta.length)
        .mapToObj(bound.coefficients(theta, List.of()))
        .mapToDouble(Estimand::value)
        .toArray();
  }

  private static Table table(String truth, double from, double to) {
    Table design =
        Table.of(
            "x",
            IntStream.range(0, ROWS)
                .mapToDouble(i -> from + (to - from) * i / (ROWS - 1))
                .toArray());
    return design.with("y", Expression.parse(truth).evaluate(design, Map.of()));
  }

  private static Table around(Model model, double[] truth, double from, double to, double share) {
    Table design = table("0", from, to);
    BoundCurve bound = (BoundCurve) model.bind(design);
    double[] y = bound.mean().values(bound.forFitting(truth));
    double[][] columns = bound.mean().jacobian(bound.forFitting(truth));
    Random random = new Random(1);
    double[] noise = IntStream.range(0, ROWS).mapToDouble(i -> random.nextGaussian()).toArray();
    for (int j = 0; j < columns.length; j++) {
      for (int k = 0; k < 2 * j; k++) {
        remove(columns[k % j], columns[j]);
      }
      remove(columns[j], noise);
    }
    double sd = share * Math.sqrt(dot(y, y) / ROWS);
    return design.with(
        "y", IntStream.range(0, ROWS).mapToDouble(i -> y[i] + sd * noise[i]).toArray());
  }

  private static void remove(double[] direction, double[] vector) {
    double multiple = dot(direction, vector) / dot(direction, direction);
    Arrays.setAll(vector, i -> vector[i] - multiple * direction[i]);
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }
}
