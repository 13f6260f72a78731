/** Polynomial, periodic and thin-plate smoothing spline kernels. */
module org.splinecheck.kernel.polynomial {
  requires org.splinecheck.api;

  provides org.splinecheck.spi.Kernel with
      org.splinecheck.kernel.polynomial.ByLevelKernel,
      org.splinecheck.kernel.polynomial.InteractionKernel,
      org.splinecheck.kernel.polynomial.PolynomialKernel,
      org.splinecheck.kernel.polynomial.PeriodicKernel,
      org.splinecheck.kernel.polynomial.ThinPlateKernel;
}
