/** Penalized splines, and nonlinear curves by Taylor linearization. */
module org.splinecheck.kernel.pspline {
  requires org.splinecheck.api;
  requires hipparchus.core;
  requires hipparchus.optim;

  provides org.splinecheck.spi.Kernel with
      org.splinecheck.kernel.pspline.PSplineKernel;
  provides org.splinecheck.spi.NullModel with
      org.splinecheck.kernel.pspline.curve.TaylorModel;
  provides org.splinecheck.spi.NamedCurve with
      org.splinecheck.kernel.pspline.curve.Exponential,
      org.splinecheck.kernel.pspline.curve.PowerLaw,
      org.splinecheck.kernel.pspline.curve.MichaelisMenten,
      org.splinecheck.kernel.pspline.curve.Logistic4,
      org.splinecheck.kernel.pspline.curve.Gompertz,
      org.splinecheck.kernel.pspline.curve.NelsonSiegel,
      org.splinecheck.kernel.pspline.curve.NelsonSiegelPrice,
      org.splinecheck.kernel.pspline.curve.Logistic,
      org.splinecheck.kernel.pspline.curve.Logistic5,
      org.splinecheck.kernel.pspline.curve.Weibull,
      org.splinecheck.kernel.pspline.curve.Asymptotic,
      org.splinecheck.kernel.pspline.curve.Biexponential,
      org.splinecheck.kernel.pspline.curve.SelfStarter.Logis,
      org.splinecheck.kernel.pspline.curve.SelfStarter.Fpl,
      org.splinecheck.kernel.pspline.curve.SelfStarter.Micmen,
      org.splinecheck.kernel.pspline.curve.SelfStarter.Asymp,
      org.splinecheck.kernel.pspline.curve.SelfStarter.Gomp,
      org.splinecheck.kernel.pspline.curve.SelfStarter.Weib,
      org.splinecheck.kernel.pspline.curve.SelfStarter.Biexp;
}
