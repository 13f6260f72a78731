package org.splinecheck.nulldist.errors.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.splinecheck.api.RandomEffect;
import org.splinecheck.spi.RandomTerm;
import org.splinecheck.spi.Whitening;

/** The sparse whitening, against the covariance written out in full. */
class ClusterWhiteningTest {
  private static final int ROWS = 60;

  private final Random random = new Random(4);
  private final double[] weights = random.doubles(ROWS, 0.3, 3).toArray();

  private RandomTerm term(IntUnaryOperator label, int size) {
    Map<Integer, Integer> seen = new HashMap<>();
    int[] clusters =
        IntStream.range(0, ROWS)
            .map(label)
            .map(l -> seen.computeIfAbsent(l, k -> seen.size()))
            .toArray();
    // Exact zeros must not change the pattern.
    List<double[]> columns =
        Stream.generate(() -> random.ints(ROWS, 0, 4).asDoubleStream().toArray())
            .limit(size)
            .toList();
    return new RandomTerm(
        "g", clusters, seen.size(), List.of("a", "b", "c").subList(0, size), columns);
  }

  @Test
  void whitensSlopes() {
    check(term(row -> row * row % 11, 3));
  }

  @Test
  void whitensNestedTerms() {
    check(term(row -> row / 20, 2), term(row -> row / 4, 1), term(row -> row / 4, 1));
  }

  @Test
  void whitensCrossedTerms() {
    check(term(row -> row / 6, 2), term(row -> random.nextInt(5), 2), term(row -> row % 3, 1));
  }

  private void check(RandomTerm... terms) {
    RandomDesign design = new RandomDesign(List.of(terms), Whitening.ofWeights(weights));
    Lambda lambda = Lambda.identity(design.sizes()).map(entry -> 3 * random.nextGaussian());
    Whitening whitening = new ClusterWhitening(design, lambda);
    RealMatrix covariance = covariance(design, lambda);
    RealMatrix t = matrix(whitening::apply);
    assertSame(t.transpose().multiply(t), MatrixUtils.inverse(covariance));
    assertSame(matrix(whitening::applyTransposed), t.transpose());
    assertSame(matrix(whitening::undo), MatrixUtils.inverse(t));
    assertThat(whitening.logDeterminant())
        .isCloseTo(Math.log(new LUDecomposition(t).getDeterminant()), within(1e-9));
    RealMatrix listed = MatrixUtils.createRealMatrix(ROWS, ROWS);
    whitening.precision(
        ROWS,
        (sign, rows, values, length) -> {
          for (int i = 0; i < length; i++) {
            for (int j = 0; j < length; j++) {
              listed.addToEntry(rows[i], rows[j], sign * values[i] * values[j]);
            }
          }
        });
    assertSame(listed, MatrixUtils.inverse(covariance));
    assertSame(
        covariance(design, lambda.toward(lambda.map(entry -> 0), 0.75)),
        covariance(design, lambda.map(entry -> lambda.get(entry) / 2)));
  }

  /** Builds it from the given columns, and from the deviations and correlations as reported. */
  private RealMatrix covariance(RandomDesign design, Lambda lambda) {
    RealMatrix sum = MatrixUtils.createRealMatrix(ROWS, ROWS);
    IntStream.range(0, ROWS).forEach(row -> sum.setEntry(row, row, 1 / weights[row]));
    for (int t = 0; t < design.terms().size(); t++) {
      RandomTerm term = design.terms().get(t).term();
      List<RandomEffect> effects = design.terms().get(t).effects(lambda.triangles()[t], 1);
      for (int a = 0; a < effects.size(); a++) {
        for (int b = 0; b < effects.size(); b++) {
          double correlation =
              effects
                  .get(Math.max(a, b))
                  .correlations()
                  .getOrDefault(effects.get(Math.min(a, b)).name(), 1.0);
          double between = correlation * effects.get(a).sd() * effects.get(b).sd();
          for (int i = 0; i < ROWS; i++) {
            for (int j = 0; j < ROWS; j++) {
              if (term.clusters()[i] == term.clusters()[j]) {
                sum.addToEntry(i, j, between * term.columns().get(a)[i] * term.columns().get(b)[j]);
              }
            }
          }
        }
      }
    }
    return sum;
  }

  private static RealMatrix matrix(UnaryOperator<double[]> map) {
    double[][] units = MatrixUtils.createRealIdentityMatrix(ROWS).getData();
    return MatrixUtils.createRealMatrix(Arrays.stream(units).map(map).toArray(double[][]::new))
        .transpose();
  }

  private static void assertSame(RealMatrix found, RealMatrix expected) {
    assertThat(found.subtract(expected).getFrobeniusNorm())
        .isLessThan(1e-10 * expected.getFrobeniusNorm());
  }
}
