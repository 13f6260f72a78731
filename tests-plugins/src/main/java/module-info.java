/** The lack-of-fit statistics. */
module org.splinecheck.tests {
  requires org.splinecheck.api;
  requires hipparchus.fft;

  provides org.splinecheck.spi.Statistic with
      org.splinecheck.tests.Omnibus,
      org.splinecheck.tests.Lmp,
      org.splinecheck.tests.Gml,
      org.splinecheck.tests.Gcv,
      org.splinecheck.tests.Rlrt,
      org.splinecheck.tests.Lrt,
      org.splinecheck.tests.F1,
      org.splinecheck.tests.F2,
      org.splinecheck.tests.Skl,
      org.splinecheck.tests.residual.FanHuang,
      org.splinecheck.tests.residual.Mandel,
      org.splinecheck.tests.residual.HosmerLemeshow,
      org.splinecheck.tests.residual.PureError;
}
