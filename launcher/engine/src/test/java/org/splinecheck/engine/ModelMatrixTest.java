package org.splinecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;

/** Given columns against the formula that makes them. */
class ModelMatrixTest {
  private static final SplineCheck CHECK = SplineCheck.create().tests("lmp");
  private static final double[] X = IntStream.range(0, 40).mapToDouble(i -> 1 + i % 20).toArray();
  private static final Table DATA =
      Table.of(
          "x",
          X,
          "y",
          IntStream.range(0, 40).mapToDouble(i -> Math.sqrt(X[i]) + Math.sin(i * i) / 3).toArray());
  private static final Table BETWEEN = Table.of("x", new double[] {1.25});

  private static double[] of(DoubleUnaryOperator f) {
    return Arrays.stream(X).map(f).toArray();
  }

  private static Result run(String variable, Table columns) {
    ModelMatrix matrix =
        new ModelMatrix(
            DATA,
            List.of(
                new ModelMatrix.Term(List.of(), List.of(), Table.of("one", of(x -> 1)), false),
                new ModelMatrix.Term(List.of(variable), List.of("x"), columns, false)));
    return CHECK.model("y ~ " + variable, matrix).run(DATA);
  }

  private static double estimate(Result result, int j) {
    return result.model().coefficients().get(j).estimate().orElseThrow();
  }

  @Test
  void aTermThatNoFormulaSaysIsExactAtTheDataAndInterpolatedBetween() {
    Result plain = CHECK.model("y ~ log(x)").run(DATA);
    Result given = run("`f(x)`", Table.of("f", of(Math::log)));
    assertThat(given.fit().direction()).isEqualTo("x");
    assertThat(given.test("lmp").p().value())
        .isCloseTo(plain.test("lmp").p().value(), within(1e-9));
    assertThat(given.fit().predict(BETWEEN).model()[0])
        .isCloseTo(estimate(plain, 0) + estimate(plain, 1) * Math.log(2) / 4, within(1e-9));
  }

  @Test
  void theSameSpanGivesTheFormulasTestWithTheGivenCoefficients() {
    Result plain = CHECK.model("y ~ log(x)").run(DATA);
    Result given = run("log(x)", Table.of("doublings", of(x -> Math.log(x) / Math.log(2))));
    assertThat(given.test("lmp").p().value()).isEqualTo(plain.test("lmp").p().value());
    assertThat(given.model().coefficients().get(1).name()).isEqualTo("doublings");
    assertThat(estimate(given, 1)).isCloseTo(estimate(plain, 1) * Math.log(2), within(1e-12));
  }

  @Test
  void partOfAFormulasSpanIsExactBetweenTheData() {
    Result plain = CHECK.model("y ~ I(x^2)").run(DATA);
    Result given = run("poly(x, 2)", Table.of("square", of(x -> x * x)));
    assertThat(given.model().df()).isEqualTo(38);
    assertThat(given.fit().predict(BETWEEN).model()[0])
        .isCloseTo(plain.fit().predict(BETWEEN).model()[0], within(1e-9));
  }

  @Test
  void aColumnThatIsNoFunctionOfItsCovariatesIsRefused() {
    Table rows = Table.of("row", IntStream.range(0, 40).asDoubleStream().toArray());
    assertThatThrownBy(() -> run("x", rows))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("differs between rows");
  }
}
