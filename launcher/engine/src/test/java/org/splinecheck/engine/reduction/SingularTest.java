package org.splinecheck.engine.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The decomposition that records its vectors against EJML's, and against its own definition. */
class SingularTest {
  private final Random random = new Random(3);

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 5", "5, 1", "2, 2", "7, 7", "40, 9", "9, 40", "33, 34"})
  void decomposesAnyShapeAtAnyScale(int rows, int columns) {
    for (double scale : new double[] {1e-140, 1, 1e140}) {
      double[][] matrix = gaussian(rows, columns);
      Arrays.stream(matrix).forEach(column -> Vectors.scale(column, scale));
      assertDecomposes(matrix, scale);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void keepsTheSmallValuesOfASplineWithClosePairs(int order) {
    double[] t = random.doubles(60).sorted().toArray();
    for (int i = 1; i < t.length; i += 6) {
      t[i] = t[i - 1] + Math.pow(10, -4 - i / 6);
    }
    Span polynomials =
        Span.EMPTY.extend(order, j -> Arrays.stream(t).map(x -> Math.pow(x, j)).toArray(), 0);
    double[][] matrix = new double[t.length][];
    Arrays.setAll(
        matrix,
        j -> Arrays.stream(t).map(x -> x > t[j] ? Math.pow(x - t[j], order - 1) : 0).toArray());
    Arrays.stream(matrix).forEach(polynomials::remove);
    assertDecomposes(matrix, 1);
  }

  @Test
  void separatesEqualValuesAndPassesOverZeros() {
    double[][] block = gaussian(6, 4);
    double[][] thrice = new double[12][18];
    for (int j = 0; j < thrice.length; j++) {
      System.arraycopy(block[j % 4], 0, thrice[j], 6 * (j / 4), 6);
    }
    assertDecomposes(thrice, 1);
    for (int trial = 0; trial < 300; trial++) {
      double[][] sparse = new double[2 + trial % 7][];
      Arrays.setAll(sparse, j -> random.ints(6, -1, 7).mapToDouble(i -> i > 1 ? 0 : i).toArray());
      assertDecomposes(sparse, 1);
    }
  }

  @Test
  void givesTheSameBitsHoweverTheVectorsAreAskedFor() {
    double[][] matrix = gaussian(50, 45);
    SingularVectors atOnce = Singular.of(copy(matrix), 0, 45).left();
    SingularVectors byDegrees = Singular.of(copy(matrix), 0, 45).left();
    double[] before = byDegrees.coordinates(matrix[0]);
    IntStream.of(1, 3, 17).forEach(byDegrees::leading);
    assertThat(byDegrees.all()).isDeepEqualTo(atOnce.all());
    assertThat(byDegrees.coordinates(matrix[0])).containsExactly(before);
  }

  private void assertDecomposes(double[][] matrix, double scale) {
    DMatrixRMaj plain = new DMatrixRMaj(matrix);
    Vectors.scale(plain.data, 1 / scale);
    double[] expected = SingularOps_DDRM.singularValues(plain);
    double rounding = 1e-14 * expected[0] * scale;
    Singular singular = Singular.of(copy(matrix), 0, Integer.MAX_VALUE);
    assertThat(singular.values())
        .containsExactly(
            Arrays.stream(expected)
                .filter(value -> value > 1e-7 * expected[0])
                .map(value -> value * scale)
                .toArray(),
            within(rounding));
    double[][] left = singular.left().all();
    double[][] right = singular.right().all();
    for (int k = 0; k < left.length; k++) {
      double[] unit = new double[left.length];
      unit[k] = 1;
      assertThat(Vectors.apply(left, left[k])).containsExactly(unit, within(1e-14));
      assertThat(Vectors.apply(right, right[k])).containsExactly(unit, within(1e-14));
      assertThat(singular.left().coordinates(left[k])).containsExactly(unit, within(1e-14));
      assertThat(singular.left().vector(unit)).containsExactly(left[k], within(1e-14));
      double[] image = left[k].clone();
      Vectors.scale(image, singular.values()[k]);
      assertThat(Vectors.combine(right[k], matrix)).containsExactly(image, within(rounding));
    }
  }

  private double[][] gaussian(int rows, int columns) {
    double[][] matrix = new double[columns][];
    Arrays.setAll(
        matrix, j -> IntStream.range(0, rows).mapToDouble(i -> random.nextGaussian()).toArray());
    return matrix;
  }

  private static double[][] copy(double[][] matrix) {
    return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
  }
}
