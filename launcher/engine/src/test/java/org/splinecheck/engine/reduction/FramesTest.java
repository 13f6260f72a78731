package org.splinecheck.engine.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinecheck.engine.parallel.Workers;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.engine.wiring.Found;
import org.splinecheck.engine.wiring.Kind;
import org.splinecheck.engine.wiring.Registry;
import org.splinecheck.spi.Alternative;
import org.splinecheck.spi.Basis;
import org.splinecheck.spi.Covariance;
import org.splinecheck.spi.Covariates;
import org.splinecheck.spi.Kernel;
import org.splinecheck.spi.Whitening;

/** The frames for many rows and for ties against the plain one that holds Z whole. */
class FramesTest {
  private static final int N = 900;

  private record Columns(double[][] all, int spannedPowers) implements Covariates {
    @Override
    public List<String> names() {
      return List.of("x", "z").subList(0, all.length);
    }

    @Override
    public double[] values(int covariate) {
      return all[covariate];
    }

    @Override
    public double[] distinct(int covariate) {
      return Arrays.stream(all[covariate]).sorted().distinct().toArray();
    }
  }

  /** Takes from each weighted row a share of the one seven before, with the default precision. */
  private record Differences(Whitening weights, double share) implements Whitening {
    @Override
    public double[] apply(double[] v) {
      weights.apply(v);
      for (int i = v.length - 1; i >= 7; i--) {
        v[i] -= share * v[i - 7];
      }
      return v;
    }

    @Override
    public double[] applyTransposed(double[] v) {
      for (int i = 7; i < v.length; i++) {
        v[i - 7] -= share * v[i];
      }
      return weights.apply(v);
    }

    @Override
    public double[] undo(double[] v) {
      for (int i = 7; i < v.length; i++) {
        v[i] += share * v[i - 7];
      }
      return weights.undo(v);
    }

    @Override
    public double weight(int row) {
      return weights.weight(row);
    }

    @Override
    public double logDeterminant() {
      return weights.logDeterminant();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "polynomial, 1, 1, 60, 0", "polynomial, 2, 1, 60, 0.7", "polynomial, 4, 1, 60, 0",
        "polynomial:rank=50, 3, 1, 100000, -0.4",
    "pspline, 1, 1, 1000, 0", "pspline, 4, 1, 1000, 0.5", "pspline, 2, 2, 1000, 0",
        "periodic:period=0.5, 1, 1, 60, 0",
    "thin-plate:rank=40, 2, 2, 1000, 0.3"
  })
  void agree(String kernel, int order, int covariates, int levels, double rho) {
    Random random = new Random(7);
    double[][] x = new double[covariates][];
    Arrays.setAll(
        x,
        j ->
            random
                .ints(N, 0, levels)
                .mapToDouble(i -> Math.pow(i / (double) levels, 1.5))
                .toArray());
    Choice<Kernel> choice = Registry.of(Found.installed(), List.of()).choose(Kind.KERNEL, kernel);
    Alternative alternative = choice.plugin().prepare(new Columns(x, order), choice.options());
    BasisRows basis =
        new BasisRows(
            alternative instanceof Covariance c ? CovarianceBasis.of(c, x) : (Basis) alternative,
            x);
    Whitening weights = Whitening.ofWeights(random.doubles(N, 0.2, 5).toArray());
    Whitening whitening = rho == 0 ? weights : new Differences(weights, rho);
    Span fixed =
        Span.EMPTY
            .extend(
                1,
                j -> whitening.apply(Arrays.stream(x[0]).map(t -> Math.log(t + 0.1)).toArray()),
                Span.ALIASED)
            .extend(
                alternative.unpenalizedSize(),
                j -> whitening.apply(basis.unpenalized(j)),
                Span.SPANNED);
    double[] y =
        whitening.apply(
            Arrays.stream(x[0]).map(t -> Math.sin(9 * t) + random.nextGaussian()).toArray());
    fixed.remove(y);

    Reduction plain = new Reduction(fixed, N, new RowFrame(basis, whitening, fixed));
    assertAgree(
        plain, new Reduction(fixed, N, new GramFrame(basis, whitening, fixed, Workers.SERIAL)), y);
    if (whitening.isDiagonal()) {
      // A column that varies within the ties, and one that does so only faintly.
      Span wider =
          fixed.extend(
              2,
              j ->
                  whitening.apply(
                      Arrays.stream(x[0])
                          .map(
                              t ->
                                  Math.cos(5 * j * t) + random.nextGaussian() * (j == 0 ? 1 : 1e-9))
                          .toArray()),
              Span.ALIASED);
      wider.remove(y);
      Reduction tied =
          new Reduction(wider, N, new TiedFrame(basis, basis.ties(), whitening, wider));
      assertAgree(new Reduction(wider, N, new RowFrame(basis, whitening, wider)), tied, y);
      assertThat(Vectors.apply(tied.eigenvectors().orElseThrow(), y))
          .containsExactly(tied.reduce(y).z(), within(1e-11));
    }
  }

  private static void assertAgree(Reduction plain, Reduction fast, double[] y) {

    double[] mu = plain.eigenvalues();
    for (int k = 0; k < mu.length && mu[k] > 1e-10 * mu[0]; k++) {
      assertThat(fast.eigenvalues()[k]).isCloseTo(mu[k], withinPercentage(1e-3));
    }
    assertThat(Arrays.stream(fast.unprojectedEigenvalues()).sum())
        .isCloseTo(Arrays.stream(plain.unprojectedEigenvalues()).sum(), withinPercentage(1e-6));
    assertThat(smoothed(fast, y, 1e5 / mu[0]))
        .containsExactly(smoothed(plain, y, 1e5 / mu[0]), within(1e-5));
    assertThat(fast.fixedCrossProducts()[0])
        .containsExactly(plain.fixedCrossProducts()[0], within(1e-8));
  }

  private static double[] smoothed(Reduction reduction, double[] y, double gamma) {
    double[] mu = reduction.eigenvalues();
    double[] z = reduction.reduce(y).z();
    return reduction.expand(
        IntStream.range(0, z.length)
            .mapToDouble(k -> z[k] * gamma * mu[k] / (1 + gamma * mu[k]))
            .toArray());
  }
}
