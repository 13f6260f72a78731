package org.splinecheck.kernel.polynomial;

import org.splinecheck.spi.Alternative;
import org.splinecheck.spi.Basis;
import org.splinecheck.spi.Covariates;
import org.splinecheck.spi.Kernel;
import org.splinecheck.spi.Options;

/**
 * The interaction of two covariates. With L₁ and L₂ the normalised Legendre polynomials of each on
 * its range, Z holds L₁L₁, L₁L₂/3 and L₂L₁/3: mostly a product of slopes, with some room to bend.
 * There is no U.
 */
public final class InteractionKernel implements Kernel {
  @Override
  public String name() {
    return "interaction";
  }

  @Override
  public String description() {
    return "The product of two covariates, with some room to bend in each";
  }

  @Override
  public Alternative prepare(Covariates covariates, Options options) {
    PolynomialKernel.requireTwo(name(), covariates, "as in --smooth x,z");
    return new Products(Interval.of(covariates.distinct(0)), Interval.of(covariates.distinct(1)));
  }

  private record Interval(double centre, double radius) {
    static Interval of(double[] ascending) {
      double radius = 0.5 * (ascending[ascending.length - 1] - ascending[0]);
      return new Interval(ascending[0] + radius, radius);
    }

    double scale(double x) {
      return (x - centre) / radius;
    }
  }

  private record Products(Interval first, Interval second) implements Basis {
    private static double linear(double u) {
      return Math.sqrt(3) * u;
    }

    private static double quadratic(double u) {
      return Math.sqrt(5) * (1.5 * u * u - 0.5);
    }

    @Override
    public int unpenalizedSize() {
      return 0;
    }

    @Override
    public void unpenalized(double[] point, double[] row) {}

    @Override
    public int size() {
      return 3;
    }

    @Override
    public void evaluate(double[] point, int[] columns, double[] values) {
      double u = first.scale(point[0]);
      double v = second.scale(point[1]);
      values[0] = linear(u) * linear(v);
      values[1] = linear(u) * quadratic(v) / 3;
      values[2] = quadratic(u) * linear(v) / 3;
    }
  }
}
