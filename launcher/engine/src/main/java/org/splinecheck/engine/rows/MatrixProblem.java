package org.splinecheck.engine.rows;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.Matrices;
import org.splinecheck.engine.formula.BoundModel;
import org.splinecheck.engine.formula.Model;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.spi.Alternative;
import org.splinecheck.spi.Basis;
import org.splinecheck.spi.Covariance;
import org.splinecheck.spi.Covariates;
import org.splinecheck.spi.Kernel;
import org.splinecheck.spi.MeanFunction;
import org.splinecheck.spi.Options;

/** Raw matrices as a model and a kernel, whose one covariate is the row's number. */
public final class MatrixProblem implements Model, BoundModel, Kernel {
  private static final String ROW = "row";

  private final Matrices matrices;
  private final Table rows;

  /** Checks the matrices, and refuses the options that do not go with them. */
  public MatrixProblem(Matrices matrices, Specification specification) {
    for (OptionKey<?> key :
        List.of(
            OptionKey.MODEL,
            OptionKey.CURVE,
            OptionKey.PREDICTIONS,
            OptionKey.SMOOTH,
            OptionKey.KERNEL,
            OptionKey.WEIGHTS,
            OptionKey.ORDER,
            OptionKey.SUBSET,
            OptionKey.CLUSTER)) {
      if (specification.find(key).isPresent()) {
        throw new InputException(
            "The option "
                + key.name()
                + " does not go with raw matrices. Build it into them instead.");
      }
    }
    int n = matrices.response().length;
    if (n < 3) {
      throw new InputException("y has " + n + " rows, too few to test. Give more.");
    }
    check("y", new double[][] {matrices.response()}, 1);
    check("X", matrices.fixed(), n);
    check(matrices.isCovariance() ? "The covariance" : "Z", matrices.random(), n);
    if (matrices.isCovariance()) {
      checkSymmetric(matrices.random());
    }
    this.matrices = matrices;
    this.rows = Table.of(ROW, IntStream.rangeClosed(1, n).asDoubleStream().toArray());
  }

  private static void check(String name, double[][] matrix, int rows) {
    if (matrix.length != rows) {
      throw new InputException(
          name + " has " + matrix.length + " rows, but y has " + rows + ". Give an array per row.");
    }
    for (double[] row : matrix) {
      if (row.length != matrix[0].length || !Arrays.stream(row).allMatch(Double::isFinite)) {
        throw new InputException(
            name + " is ragged, or holds a value that is not finite. Give complete rows.");
      }
    }
  }

  private static void checkSymmetric(double[][] sigma) {
    double scale =
        Arrays.stream(sigma).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    for (int i = 0; i < sigma.length; i++) {
      for (int j = 0; j <= i; j++) {
        if (sigma[i].length != sigma.length || Math.abs(sigma[i][j] - sigma[j][i]) > 1e-9 * scale) {
          throw new InputException(
              "The covariance is not square and symmetric. For Z, use Matrices.withBasis.");
        }
      }
    }
  }

  /** Returns the rows, which hold only their numbers. */
  public Table rows() {
    return rows;
  }

  /** Returns the given matrix as a kernel. */
  public Choice<Kernel> kernel() {
    return new Choice<>(name(), this, Options.NONE);
  }

  @Override
  public String text() {
    return "y ~ X";
  }

  @Override
  public List<String> columns(Table table) {
    return covariates();
  }

  @Override
  public BoundModel bind(Table all) {
    return this;
  }

  @Override
  public String name() {
    return "matrix";
  }

  @Override
  public String description() {
    return "The given matrix";
  }

  @Override
  public Alternative prepare(Covariates covariates, Options options) {
    return matrices.isCovariance()
        ? new RawCovariance(matrices.random())
        : new RawBasis(matrices.random());
  }

  @Override
  public String responseName() {
    return "y";
  }

  @Override
  public double[] response() {
    return matrices.response();
  }

  @Override
  public List<String> covariates() {
    return List.of(ROW);
  }

  @Override
  public List<String> numericCovariates() {
    return covariates();
  }

  @Override
  public MeanFunction mean() {
    return new RawMean(matrices.fixed());
  }

  @Override
  public MeanFunction meanAt(Table at) {
    double[] numbers = at.column(ROW).numbers();
    if (!Arrays.stream(numbers)
        .allMatch(row -> row >= 1 && row <= rows.rows() && row == Math.rint(row))) {
      throw new InputException(
          "A fit from matrices has values only at its own rows. Give their numbers, from 1.");
    }
    return new RawMean(
        Arrays.stream(numbers)
            .mapToObj(row -> matrices.fixed()[(int) row - 1])
            .toArray(double[][]::new));
  }

  private record RawMean(double[][] x) implements MeanFunction {
    @Override
    public List<String> parameters() {
      return Arrays.stream(linearParameters()).mapToObj(j -> "X" + (j + 1)).toList();
    }

    @Override
    public double[] values(double[] theta) {
      return Vectors.apply(x, theta);
    }

    @Override
    public double[][] jacobian(double[] theta) {
      return IntStream.range(0, theta.length)
          .mapToObj(j -> derivative(theta, j))
          .toArray(double[][]::new);
    }

    @Override
    public double[] derivative(double[] theta, int parameter) {
      return Arrays.stream(x).mapToDouble(row -> row[parameter]).toArray();
    }

    @Override
    public int[] linearParameters() {
      return IntStream.range(0, x[0].length).toArray();
    }
  }

  private record RawBasis(double[][] z) implements Basis {
    @Override
    public int unpenalizedSize() {
      return 0;
    }

    @Override
    public void unpenalized(double[] point, double[] row) {}

    @Override
    public int size() {
      return z[0].length;
    }

    @Override
    public void evaluate(double[] point, int[] columns, double[] values) {
      System.arraycopy(z[(int) point[0] - 1], 0, values, 0, size());
    }
  }

  private record RawCovariance(double[][] sigma) implements Covariance {
    @Override
    public int unpenalizedSize() {
      return 0;
    }

    @Override
    public void unpenalized(double[] point, double[] row) {}

    @Override
    public double between(double[] a, double[] b) {
      return sigma[(int) a[0] - 1][(int) b[0] - 1];
    }

    @Override
    public int landmarks(int distinctPoints) {
      return distinctPoints;
    }
  }
}
