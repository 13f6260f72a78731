package org.splinecheck.kernel.pspline.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splinecheck.spi.NamedCurve;

class NamedCurvesTest {
  @Test
  void guessesFollowTheWeightsOnALongTable() {
    double[] x = IntStream.range(0, 50_000).mapToDouble(i -> i / 1000.0).toArray();
    double[] y =
        IntStream.range(0, x.length).mapToDouble(i -> i % 2 == 0 ? x[i] / (3 + x[i]) : 9).toArray();
    double[] weights = IntStream.range(0, x.length).mapToDouble(i -> 1 - i % 2).toArray();

    double[] guess = new MichaelisMenten().guesses(x, y, weights).get(0);

    assertThat(guess[0]).isBetween(0.9, 1.1);
    assertThat(guess[1]).isBetween(2.0, 4.5);
  }

  @Test
  void everyCurveGuessesFiniteValuesOrNoneOnDegenerateData() {
    double[] ones = {1, 1, 1, 1, 1, 1};
    double[] steps = {0, 1, 2, 3, 4, 5};
    List<NamedCurve> curves =
        ServiceLoader.load(NamedCurve.class).stream().map(ServiceLoader.Provider::get).toList();

    assertThat(curves).hasSize(19);
    for (NamedCurve curve : curves) {
      for (double[] x : List.of(new double[6], ones, steps)) {
        for (double[] y : List.of(new double[6], ones, steps)) {
          assertThat(curve.guesses(x, y, ones))
              .as("%s on %s, %s", curve.name(), Arrays.toString(x), Arrays.toString(y))
              .allMatch(guess -> guess.length == curve.parameters().size())
              .allMatch(guess -> Arrays.stream(guess).allMatch(Double::isFinite));
        }
      }
    }
  }
}
