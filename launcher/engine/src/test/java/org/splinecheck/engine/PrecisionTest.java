package org.splinecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinecheck.api.Column;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.api.PValue;
import org.splinecheck.api.Table;

class PrecisionTest {
  private final Table table =
      Simulated.table(Simulated.even(40), t -> 0.7 * t * t, 0.25, new Random(6));
  private final SplineCheck check = SplineCheck.create();

  private PValue first(SplineCheck settings) {
    return settings.run(table).tests().get(0).p();
  }

  @ParameterizedTest
  @CsvSource({
    "omnibus, auto, polynomial, 2e-4",
    "gcv, auto, pspline, 1e-4",
    "f1, auto, polynomial, 3e-4",
    "gml, monte-carlo, polynomial, 5e-4",
    "gml, importance, polynomial, 4e-4"
  })
  void theStandardErrorIsAsAsked(String test, String method, String kernel, double precision) {
    SplineCheck settings = check.tests(test).nullMethod(method).kernel(kernel);
    PValue usual = first(settings);
    PValue fine = first(settings.precision(precision));
    assertThat(usual.stdError().orElseThrow()).isGreaterThan(precision);
    assertThat(fine.stdError().orElseThrow()).isBetween(precision / 10, precision);
    assertThat(fine.value()).isCloseTo(usual.value(), within(4 * usual.stdError().orElseThrow()));
  }

  @Tag("slow")
  @Test
  void aScanReachesItAfterAdjustingForItsDirections() {
    Random random = new Random(3);
    Table two =
        Table.of(
            Stream.of("x", "z", "y")
                .map(name -> Column.ofNumbers(name, random.doubles(30).toArray()))
                .toList());
    Result result = check.model("y ~ x + z").precision(1e-3).run(two);
    assertThat(result.directions()).hasSizeGreaterThan(3);
    assertThat(result.tests().get(0).p().stdError().orElseThrow()).isLessThanOrEqualTo(1e-3);
  }

  @Test
  void threadsChangeNothing() {
    SplineCheck settings = check.tests("omnibus").precision(2e-4);
    assertThat(first(settings.threads(3))).isEqualTo(first(settings.threads(1)));
  }

  @ParameterizedTest
  @CsvSource({"f1", "gcv"})
  void whatCannotBeReachedIsRefusedEarly(String test) {
    assertThatThrownBy(() -> first(check.tests(test).precision(1e-9)))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining(test)
        .hasMessageContaining("--precision");
  }

  @Test
  void itIsAPositiveNumberAndExcludesDraws() {
    assertThatThrownBy(() -> check.precision(0)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> first(check.precision(1e-3).draws(1000)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--draws");
  }
}
