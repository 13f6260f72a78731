package org.splinecheck.kernel.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splinecheck.spi.Basis;
import org.splinecheck.spi.Covariates;
import org.splinecheck.spi.Options;

class TwoCovariateKernelsTest {
  private record Pair(double[] x, double[] z) implements Covariates {
    @Override
    public List<String> names() {
      return List.of("x", "z");
    }

    @Override
    public double[] values(int covariate) {
      return covariate == 0 ? x : z;
    }

    @Override
    public double[] distinct(int covariate) {
      return Arrays.stream(values(covariate)).sorted().distinct().toArray();
    }

    @Override
    public int spannedPowers() {
      return 2;
    }
  }

  private static double[] features(Basis basis, double... point) {
    int[] columns = IntStream.range(0, basis.width()).toArray();
    double[] values = new double[columns.length];
    basis.evaluate(point, columns, values);
    double[][] transform = basis.transform().orElse(null);
    return transform == null
        ? values
        : IntStream.range(0, transform[0].length)
            .mapToDouble(
                k -> values[0] * transform[columns[0]][k] + values[1] * transform[columns[1]][k])
            .toArray();
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
  }

  @Test
  void eachLevelIsABrownianMotionOfItsOwnFromItsLeastPoint() {
    double[] x = {0, 1, 4, 10, 2, 2, 7, 5};
    double[] g = {1, 1, 1, 1, 3, 3, 3, 8};
    double[] least = {0, 0, 0, 0, 2, 2, 2, 5};
    Basis basis = (Basis) new ByLevelKernel().prepare(new Pair(x, g), Options.NONE);
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < x.length; j++) {
        assertThat(dot(features(basis, x[i], g[i]), features(basis, x[j], g[j])))
            .isCloseTo(g[i] == g[j] ? (Math.min(x[i], x[j]) - least[i]) / 10 : 0, within(1e-14));
      }
    }
    assertThat(features(basis, 9, 3)).isEqualTo(features(basis, 7, 3));
    assertThat(features(basis, 0, 3)).isEqualTo(features(basis, 2, 3));
  }

  @Test
  void levelsOfOnePointEachAreRefused() {
    Pair nested = new Pair(new double[] {1, 1, 2, 3}, new double[] {1, 1, 2, 3});
    assertThatThrownBy(() -> new ByLevelKernel().prepare(nested, Options.NONE))
        .hasMessageContaining("x does not vary within any level of z");
  }

  @Test
  void theInteractionsColumnsAreOrthogonalWithLengthsOfOneAndAThird() {
    Basis basis =
        (Basis)
            new InteractionKernel()
                .prepare(new Pair(new double[] {2, 6}, new double[] {-5, 5}), Options.NONE);
    int steps = 200;
    double[][] gram = new double[3][3];
    for (int cell = 0; cell < steps * steps; cell++) {
      int across = cell / steps;
      double[] z =
          features(basis, 2 + 4 * (across + 0.5) / steps, -5 + 10 * (cell % steps + 0.5) / steps);
      for (int entry = 0; entry < 9; entry++) {
        gram[entry / 3][entry % 3] += z[entry / 3] * z[entry % 3] / (steps * steps);
      }
    }
    assertThat(gram[0]).containsExactly(new double[] {1, 0, 0}, within(1e-3));
    assertThat(gram[1]).containsExactly(new double[] {0, 1 / 9.0, 0}, within(1e-3));
    assertThat(gram[2]).containsExactly(new double[] {0, 0, 1 / 9.0}, within(1e-3));
  }
}
