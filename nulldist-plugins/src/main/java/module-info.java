/** The methods that turn a statistic into a p-value, the models of the errors, and the families. */
module org.splinecheck.nulldist {
  requires org.splinecheck.api;
  requires ejml.core;
  requires ejml.ddense;
  requires ejml.dsparse;
  requires hipparchus.core;
  requires hipparchus.optim;

  provides org.splinecheck.spi.ErrorCovariance with
      org.splinecheck.nulldist.errors.Autoregression,
      org.splinecheck.nulldist.errors.UnequalVariance,
      org.splinecheck.nulldist.errors.random.RandomEffects;
  provides org.splinecheck.spi.Family with
      org.splinecheck.nulldist.family.Gaussian,
      org.splinecheck.nulldist.family.Binomial,
      org.splinecheck.nulldist.family.QuasiBinomial,
      org.splinecheck.nulldist.family.Poisson,
      org.splinecheck.nulldist.family.QuasiPoisson,
      org.splinecheck.nulldist.family.NegativeBinomial,
      org.splinecheck.nulldist.family.GammaFamily;
  provides org.splinecheck.spi.NullMethod with
      org.splinecheck.nulldist.Auto,
      org.splinecheck.nulldist.MonteCarlo,
      org.splinecheck.nulldist.Importance,
      org.splinecheck.nulldist.Exact,
      org.splinecheck.nulldist.Mixture.Plain,
      org.splinecheck.nulldist.Mixture.Scaled,
      org.splinecheck.nulldist.Resampling.Permutation,
      org.splinecheck.nulldist.Resampling.WildBootstrap,
      org.splinecheck.nulldist.Resampling.ParametricBootstrap,
      org.splinecheck.nulldist.QuadraticMethod.ByDavies,
      org.splinecheck.nulldist.QuadraticMethod.BySaddlepoint,
      org.splinecheck.nulldist.QuadraticMethod.BySatterthwaite,
      org.splinecheck.nulldist.QuadraticMethod.ByRuben,
      org.splinecheck.nulldist.QuadraticMethod.ByLaguerre,
      org.splinecheck.nulldist.QuadraticMethod.ByPowerSeries;
}
