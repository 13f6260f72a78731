package org.splinecheck.engine.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.spi.MeanFunction;

class ExpressionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -2^2 | -4
          2^3^2 | 512
          2**-1*4 | 2
          8/4/2 - 1 - 1 | -1
          .5 + 1e-3 + 2.E1 | 20.501
          1 + 2 > 2 | 1
          (1 <= 1) + (1 != 1) + (2 == 2) + (1 >= 2) + (1 < 1) | 2
          pmax(1, 5, 3) + pmin(2, -1) | 4
          cos(pi) + log10(1000) + sqrt(abs(-4)) | 4
          log2(2^29) == 29 | 1
          3 − 1 | 2
          """)
  void followsRsPrecedence(String text, double expected) {
    assertThat(Expression.parse(text).evaluate(Map.of())).isCloseTo(expected, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2x | An operator is missing (at character 2)
          a + * b | '*' is unexpected (at character 5)
          a*(b + c | never closed (at character 3)
          `a b | never closed (at character 1)
          a + | ends too soon
          a = b | Write ==
          1 < x < 2 | cannot be chained
          a:b | Write *
          a $ b | '$' has no meaning
          system(x) | The functions are exp, expm1
          exp(x, 2) | takes one argument
          log(x, bas = 2) | Its arguments are x, base
          ifelse(x, 1) | needs its argument no
          exp() | needs its argument x
          x + "a" | can only be compared
          a and b | Write & for and
          pow(x, 2) | x^2
          p[1] | name of one column
          pmax(x) | two arguments
          1e999 | too large
          max(x, 0) | Write pmax(x, 0)
          a(1 - x) | For a product write a*(...)
          x %in% seq(1, 5, -1) | must reach its end
          x %in% 1:1e9 | within 1000 values
          x %in% 1:n | must be given in numbers
          """)
  void pointsAtMistakes(String text, String message) {
    assertThatThrownBy(() -> Expression.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  /** The values are R's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1 | 0 & 0; 1
          !1 == 2; 1
          !0 & 0; 0
          (0/0 & 0) + (0/0 | 1); 1
          ifelse(2 > 1, 3, log(-1)); 3
          -7 %% 3 + (2 %in% c(1, 2)); 3
          log(81, 3) + ln(1) + log(base = 10, 100); 6
          pnorm(3, 1, 2); 0.841344746068543
          pnorm(20, lower.tail = FALSE); 2.75362411860623e-89
          qnorm(0.975, sd = 2); 3.91992796908011
          qnorm(1e-100); -21.2734535609653
          plogis(3, 1, 2) + qlogis(0.75); 1.82967086729811
          dnorm(3, 1, 2); 0.120985362259572
          expm1(1e-20); 1e-20
          stats::pnorm(0); 0.5
          (-1 %in% -2:2) + (3 %in% c(7, 4:2)) + (5 %in% 1:4); 2
          (6 %in% seq(0, 7, by = 2)) + (8 %in% seq(0, 7, 2)); 1
          cosh(1) - sinh(1); 0.367879441171442
          """)
  void hasRsFunctions(String text, double expected) {
    assertThat(Expression.parse(text).evaluate(Map.of()))
        .isCloseTo(expected, within(1e-12 * Math.abs(expected)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pnorm(x, a, b)",
        "qnorm(a, b) + qlogis(a*b)",
        "plogis(x, a, b) + dnorm(x, a, b)",
        "sinh(a)*cosh(b) + expm1(a*b)",
        "asin(a)*acos(b)",
        "log(a, b)",
        "ifelse(x < a, a*b, sqrt(-b))"
      })
  void hasTheSlopesThatDifferencesGive(String text) {
    MeanFunction f = function(text, "a", "b");
    double[][] slopes = f.jacobian(new double[] {0.3, 0.6});
    double inA =
        f.values(new double[] {0.300001, 0.6})[0] - f.values(new double[] {0.299999, 0.6})[0];
    double inB =
        f.values(new double[] {0.3, 0.600001})[0] - f.values(new double[] {0.3, 0.599999})[0];

    assertThat(slopes[0][0]).isCloseTo(inA / 2e-6, within(1e-7));
    assertThat(slopes[1][0]).isCloseTo(inB / 2e-6, within(1e-7));
  }

  @Test
  void summarizesTheCellsThatAreThere() {
    Table table = Table.of("x", new double[] {9, 2, Double.NaN, 4, 3});
    Expression all = Expression.parse("100*min(x) + 10*max(x) + median(x)").fixedOn(table);

    assertThat(all.function(List.of(), Map.of(), table).values(new double[0])).containsOnly(293.5);
  }

  @Test
  void comparesColumnsWithText() {
    Table table =
        Table.of(
            List.of(
                Column.ofText("site", new String[] {"A", "B", null}),
                Column.ofText("ok", new String[] {"true", "FALSE", "TRUE"}),
                Column.ofDays("day", new double[] {0, 1, 2})));
    Function<String, double[]> values = text -> Expression.parse(text).evaluate(table, Map.of());

    assertThat(values.apply("site == 'A'")).containsExactly(1, 0, Double.NaN);
    assertThat(values.apply("\"A\" != site & !ok")).containsExactly(0, 1, 0);
    assertThat(values.apply("site %in% c('B', 'C') | is.na(site)")).containsExactly(0, 1, 1);
    assertThat(values.apply("ok == TRUE & '1970-01-02' < day")).containsExactly(0, 0, 1);
    assertThatThrownBy(() -> values.apply("site < 'B'")).hasMessageContaining("holds text");
  }

  @Test
  void readsBarsAndPairsForTheFormulaLayer() {
    Parser.Sides sides = Parser.formula(new Source("cbind(a,b) ~ x+(0+x||id)+(1|a/b)"));

    assertThat(sides.left().text()).isEqualTo("cbind(a, b)");
    assertThat(sides.right().text()).isEqualTo("x + (0 + x || id) + (1 | a/b)");
  }

  @Test
  void refusesPastItsLimitsAndWorksUpToThem() {
    assertThat(Expression.parse("1" + "+1".repeat(4999)).evaluate(Map.of())).isEqualTo(5000);
    assertThat(Expression.parse("(".repeat(50) + "7" + ")".repeat(50)).evaluate(Map.of()))
        .isEqualTo(7);
    assertThatThrownBy(() -> Expression.parse("1" + "+1".repeat(5000)))
        .hasMessageContaining("the limit is 10000");
    for (String opening : List.of("(", "-", "2^", "exp(")) {
      assertThatThrownBy(() -> Expression.parse(opening.repeat(2000) + "1"))
          .hasMessageContaining("the limit is 50");
    }
  }

  @Test
  void takesConstantsBeforeColumnsAndKeepsWhatIsNotFinite() {
    Table table = Table.of("größe.cm", new double[] {0, 2}, "a", new double[] {9, 9});
    Expression expression = Expression.parse("a/größe.cm + 0*pi");

    assertThat(expression.names()).containsExactly("a", "größe.cm");
    assertThat(expression.evaluate(table, Map.of("a", 1.0)))
        .containsExactly(Double.POSITIVE_INFINITY, 0.5);
    assertThat(Expression.parse("3").evaluate(table, Map.of())).containsExactly(3, 3);
    assertThat(Expression.parse("(a)").evaluate(table, Map.of()))
        .isSameAs(table.column("a").numbers());
    assertThatThrownBy(() -> expression.evaluate(Map.of("a", 1.0))).hasMessageContaining("größe");
  }

  @Test
  void letsAColumnBeCalledPi() {
    Table table = Table.of("pi", new double[] {4});

    assertThat(Expression.parse("1/pi").columns(table)).containsExactly("pi");
    assertThat(Expression.parse("1/pi").evaluate(table, Map.of())).containsExactly(0.25);
  }

  @Test
  void worksAcrossBlocksOfRows() {
    double[] x = IntStream.range(0, 1300).asDoubleStream().toArray();
    MeanFunction f =
        Expression.parse("a*a*x + b").function(List.of("a", "b"), Map.of("x", x), 1300);
    double[] theta = {3, 1};

    assertThat(f.values(theta))
        .containsExactly(IntStream.range(0, 1300).mapToDouble(i -> 9 * i + 1).toArray());
    assertThat(f.derivative(theta, 0))
        .containsExactly(IntStream.range(0, 1300).mapToDouble(i -> 6 * i).toArray());
    assertThat(f.jacobian(theta)[1]).containsOnly(1);
  }

  @ParameterizedTest
  @CsvSource({"a*x^b, 0.5", "1/(1 + (a/x)^b), 0.5", "1/(1 + (a/x)^b), -2", "(x/a)^b, 0.5"})
  void hasZeroSlopesAtADoseOfZero(String text, double b) {
    double[][] jacobian = function(text, "a", "b").jacobian(new double[] {2, b});

    assertThat(Math.abs(jacobian[0][0]) + Math.abs(jacobian[1][0])).isZero();
  }

  @Test
  void findsTheLargestJointlyLinearSet() {
    assertThat(function("a + b*exp(c*x)", "a", "b", "c").linearParameters()).containsExactly(0, 1);
    assertThat(function("a*(b + c*x)", "a", "b", "c").linearParameters()).containsExactly(1, 2);
    assertThat(function("a + (b - a)/(c + x)", "a", "b", "c").linearParameters())
        .containsExactly(0, 1);
    assertThat(function("a*a*x + (x > b)", "a", "b").linearParameters()).isEmpty();
  }

  private static MeanFunction function(String text, String... parameters) {
    return Expression.parse(text).function(List.of(parameters), Map.of("x", new double[1]), 1);
  }
}
