package org.splinecheck.engine.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;

class LinearModelTest {
  private static final int ROWS = 24;
  private static final Table TABLE =
      Table.of("y", numbers(Math::sin), "x", numbers(i -> 1 + i))
          .with("z", numbers(i -> 2 + i * i % 7))
          .with(text("g", i -> List.of("b", "a", "c").get(i % 3)))
          .with(text("h", i -> i / 3 % 2 == 0 ? "u" : "v"))
          .with("k", numbers(i -> i / 6 % 2 == 0 ? 10 : 2));

  /** The names, and the sum of i·j·X[i, j], are those of R's model.matrix on the same table. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x | (Intercept); x | 10100
          1 | (Intercept) | 300
          0 + x | x | 4900
          ns(x, 4) | (Intercept); ns(x, 4)1; ns(x, 4)2; ns(x, 4)3; ns(x, 4)4 | 1117.8864858298
          ns(z, df = 2)*g | (Intercept); ns(z, df = 2)1; ns(z, df = 2)2; gb; gc; ns(z, df = 2)1:gb; ns(z, df = 2)2:gb; ns(z, df = 2)1:gc; ns(z, df = 2)2:gc | 2183.038593359
          ns(x, 1) | (Intercept); ns(x, 1) | 620.71349029491
          0 + ns(x, knots = c(4, 9), intercept = TRUE, Boundary.knots = c(3, 20)) | ns(x, knots = c(4, 9), intercept = TRUE, Boundary.knots = c(3, 20))1; ns(x, knots = c(4, 9), intercept = TRUE, Boundary.knots = c(3, 20))2; ns(x, knots = c(4, 9), intercept = TRUE, Boundary.knots = c(3, 20))3; ns(x, knots = c(4, 9), intercept = TRUE, Boundary.knots = c(3, 20))4 | 940.40840222595
          bs(x, 5) | (Intercept); bs(x, 5)1; bs(x, 5)2; bs(x, 5)3; bs(x, 5)4; bs(x, 5)5 | 1562.6997616504
          bs(log(x), degree = 1, knots = 2) | (Intercept); bs(log(x), degree = 1, knots = 2)1; bs(log(x), degree = 1, knots = 2)2 | 1076.1821773178
          scale(x) + I(scale(z, scale = FALSE)^2) | (Intercept); scale(x); I(scale(z, scale = FALSE)^2) | 2571.3316193458
          I(x - mean(x)):scale(z, FALSE) | (Intercept); I(x - mean(x)):scale(z, FALSE) | 2448.6573183416
          cut(x, 3) | (Intercept); cut(x, 3)(8.67,16.3]; cut(x, 3)(16.3,24] | 992
          cut(1000 * z, c(2000, 3000, 5000, Inf), include.lowest = TRUE) | (Intercept); cut(1000 * z, c(2000, 3000, 5000, Inf), include.lowest = TRUE)(3e+03,5e+03]; cut(1000 * z, c(2000, 3000, 5000, Inf), include.lowest = TRUE)(5e+03,Inf] | 717
          cut(x, c(0, 5, 5.5, 6, 30), right = FALSE) | (Intercept); cut(x, c(0, 5, 5.5, 6, 30), right = FALSE)[5,5.5); cut(x, c(0, 5, 5.5, 6, 30), right = FALSE)[6,30) | 1165
          x + offset(x) + offset(2*x) | (Intercept); x | 24800
          x - 1 | x | 4900
          -1 + x + 1 | (Intercept); x | 10100
          x*z | (Intercept); x; z; x:z | 92322
          z:x + x | (Intercept); x; z:x | 69062
          (x + z + g)^2 - x:z | (Intercept); x; z; gb; gc; x:gb; x:gc; z:gb; z:gc | 42784
          g*h | (Intercept); gb; gc; hv; gb:hv; gc:hv | 2100
          g:h | (Intercept); ga:hu; gb:hu; gc:hu; ga:hv; gb:hv; gc:hv | 1712
          0 + g:h | ga:hu; gb:hu; gc:hu; ga:hv; gb:hv; gc:hv | 1112
          0 + g + h | ga; gb; gc; hv | 1280
          0 + x + g:x | x; x:ga; x:gb; x:gc | 19808
          g/x | (Intercept); gb; gc; ga:x; gb:x; gc:x | 25516
          0 + g/x | ga; gb; gc; ga:x; gb:x; gc:x | 25316
          g/h/x | (Intercept); gb; gc; ga:hv; gb:hv; gc:hv; ga:hu:x; gb:hu:x; gc:hu:x; ga:hv:x; gb:hv:x; gc:hv:x | 49760
          g*x | (Intercept); gb; gc; x; gb:x; gc:x | 38604
          x + g:x | (Intercept); x; x:gb; x:gc | 21752
          g:x | (Intercept); ga:x; gb:x; gc:x | 15208
          x:g + x:h | (Intercept); x:ga; x:gb; x:gc; x:hv | 29708
          g:h + g:x | (Intercept); ga:hu; gb:hu; gc:hu; ga:hv; gb:hv; gc:hv; ga:x; gb:x; gc:x | 46020
          g*h*x - g:h:x | (Intercept); gb; gc; hv; x; gb:hv; gc:hv; gb:x; gc:x; hv:x | 83724
          (g + h)/x | (Intercept); gb; gc; hv; ga:hu:x; gb:hu:x; gc:hu:x; ga:hv:x; gb:hv:x; gc:hv:x | 39788
          factor(k)*x | (Intercept); factor(k)10; x; factor(k)10:x | 21428
          . | (Intercept); x; z; gb; gc; hv; k | 26206
          . - z - k | (Intercept); x; gb; gc; hv | 11648
          (. - g - h - k)^2 | (Intercept); x; z; x:z | 92322
          log(x)*z + I(x^2/2) + pmax(x - 3,0) | (Intercept); log(x); z; I(x^2/2); pmax(x - 3, 0); log(x):z | 225025.43903171
          x + I(x^2) + g*I(x^3) | (Intercept); x; I(x^2); gb; gc; I(x^3); gb:I(x^3); gc:I(x^3) | 19842708
          """)
  void givesRsColumns(String right, String names, double checksum) {
    BoundModel model = bind("y ~ " + right, TABLE);
    int size = model.mean().parameters().size();
    double[] raw = IntStream.rangeClosed(1, size).asDoubleStream().toArray();
    double[] values = model.mean().values(centred(model, raw));

    assertThat(String.join("; ", model.mean().parameters())).isEqualTo(names);
    assertThat(IntStream.range(0, ROWS).mapToDouble(i -> (i + 1) * values[i]).sum())
        .isCloseTo(checksum, within(1e-10 * checksum));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          poly(x, 4)
          I(x^2) + x + I(x*x*x)
          poly(x, degree = 2, raw = TRUE)*g
          0 + g/x
          g/h/x
          0 + g + x
          x*z + I(x^2)
          """)
  void hasTheSameColumnsWhereverXStarts(String right) {
    BoundModel near = bind("y ~ " + right, TABLE);
    BoundModel far = bind("y ~ " + right, TABLE.with("x", numbers(i -> 1.7e9 + i)));
    double[] zero = new double[near.mean().parameters().size()];

    assertThat(far.mean().jacobian(zero)).isDeepEqualTo(near.mean().jacobian(zero));
  }

  /** With w = 2x + 1, the centred square (x - 12.5)² is 168.75 - 12.5w + x². */
  @Test
  void passesAnAliasedColumnsShareToThoseThatSpanIt() {
    BoundModel model = bind("y ~ w + x + I(x^2)", TABLE.with("w", numbers(i -> 2 * i + 3)));
    double[][] matrix = model.reporting(List.of(0, 1, 3)).orElseThrow();

    assertThat(IntStream.range(0, 4).mapToDouble(j -> matrix[j][3]).toArray())
        .containsExactly(new double[] {168.75, -12.5, 0, 1}, within(1e-11));
  }

  @Test
  void leavesPowersRawWhenCentringWouldChangeTheModel() {
    for (String right : List.of("0 + x", "I(x^2)", "x + I(x^3)", "x:z", "g:x", "x + g:x")) {
      assertThat(bind("y ~ " + right, TABLE).reporting()).isEmpty();
    }
  }

  @Test
  void tellsNumbersFromFactorsAndPredictsWithTheSameCoding() {
    BoundModel model = bind("log(z) ~ poly(log(X),2) + g + factor(k) + I(x>3)", TABLE);
    double[] theta = {1, 2, 3, 4, 5, 6, 7};
    double[] fitted = model.mean().values(theta);
    Table others = TABLE.select(new int[] {7, 2}).select(model.covariates());

    assertThat(model.responseName()).isEqualTo("log(z)");
    assertThat(model.covariates()).containsExactly("x", "g", "k");
    assertThat(model.numericCovariates()).containsExactly("x");
    assertThat(model.mean().parameters()).contains("poly(log(X), 2)2", "I(x > 3)");
    assertThat(model.meanAt(others).values(theta)).containsExactly(fitted[7], fitted[2]);
    assertThatThrownBy(() -> model.meanAt(TABLE.with(text("g", i -> "new"))))
        .hasMessageContaining("'new' at row 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y ~ x + x^2 | Write I(x^2)
          y ~ 1/x | Write I(1/x)
          y ~ 2*x | I(2*x)
          y ~ x > 3 | I(x > 3)
          y ~ poly(x, 1.5) | degree from 1 to 30
          y ~ x*offset(z) | part of an interaction
          y ~ x - offset(z) | cannot be subtracted
          y ~ e^x | Write exp(x)
          y ~ s(x) | ns(x, 4)
          y ~ rcs(x, 5) | ns(x, k - 1)
          y ~ np.log(x) | Write log.
          y ~ x ~ z | one ~
          ~ x | needs a response
          y ~ (a+b+c+d+e+f+g+h+i+j+k+l)^12 | the limit is 2000
          """)
  void refusesBadFormulasBeforeSeeingData(String formula, String message) {
    assertThatThrownBy(() -> Models.linear(formula))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y ~ log(x - 1) | log(x - 1) is -Infinity at line 2, where x = 1
          sqrt(y) ~ x | sqrt(y) is undefined at line 6
          y ~ 0 + I(exp(20*x)^2) | is Infinity at line 19
          y ~ x + y | both sides
          y ~ . - w | no column 'w'
          y ~ log(g) | holds text
          y ~ factor(x > 0) | only one level
          y ~ factor(x):factor(x + 1):factor(x + 2) | the limit is 2000
          """)
  void refusesWhatTheDataDoNotAllow(String formula, String message) {
    assertThatThrownBy(() -> bind(formula, TABLE.withLines(row -> row + 2)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void limitsFactorLevels() {
    double[] many = IntStream.range(0, 1001).asDoubleStream().toArray();

    assertThatThrownBy(() -> bind("y ~ factor(x)", Table.of("x", many, "y", many)))
        .hasMessageContaining("the limit is 1000");
  }

  @Test
  void takesTwoColumnsWhateverTheirNames() {
    Table odd = Table.of(".", numbers(i -> i), "a `b` ~", numbers(Math::cos));
    BoundModel model = Models.firstTwoColumns(odd).bind(odd);

    assertThat(model.response()).containsExactly(numbers(Math::cos));
    assertThat(model.numericCovariates()).containsExactly(".");
    assertThatThrownBy(() -> Models.firstTwoColumns(TABLE))
        .hasMessageContainingAll("y, x, z, g, h, k", "--model");
  }

  private static BoundModel bind(String formula, Table table) {
    Model model = Models.linear(formula);
    return model.bind(table.select(model.columns(table)));
  }

  /** Solves Tθ = raw. T - I is nilpotent, so the iteration ends exactly. */
  private static double[] centred(BoundModel model, double[] raw) {
    double[] theta = raw.clone();
    double[][] reporting = model.reporting().orElse(new double[0][]);
    for (int sweep = 0; sweep < raw.length; sweep++) {
      for (int i = 0; i < reporting.length; i++) {
        double gap = raw[i];
        for (int j = 0; j < raw.length; j++) {
          gap -= reporting[i][j] * theta[j];
        }
        theta[i] += gap;
      }
    }
    return theta;
  }

  private static double[] numbers(IntToDoubleFunction cell) {
    return IntStream.range(0, ROWS).mapToDouble(cell).toArray();
  }

  private static Column text(String name, IntFunction<String> cell) {
    return Column.ofText(name, IntStream.range(0, ROWS).mapToObj(cell).toArray(String[]::new));
  }
}
