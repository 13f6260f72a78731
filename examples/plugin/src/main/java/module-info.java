module org.example.band {
  requires org.splinecheck.api;

  provides org.splinecheck.spi.Statistic with
      org.example.band.Band,
      org.example.band.Stute;
  provides org.splinecheck.spi.Kernel with
      org.example.band.Matern;
  provides org.splinecheck.spi.NamedCurve with
      org.example.band.Haldane;
  provides org.splinecheck.spi.Family with
      org.example.band.InverseGaussian;
}
