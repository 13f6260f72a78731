/** The library's front door: wiring, formulas, the reduction and studies. */
@SuppressWarnings("requires-transitive-automatic") // Guice has a stable automatic name.
module org.splinecheck.engine {
  requires transitive org.splinecheck.api;
  requires transitive com.google.guice;
  requires com.google.common;
  requires ejml.core;
  requires ejml.ddense;
  requires hipparchus.core;
  requires jakarta.inject; // Guice needs it, and an automatic module cannot say so.

  exports org.splinecheck.engine;

  opens org.splinecheck.engine.wiring to
      com.google.guice;

  uses org.splinecheck.spi.ErrorCovariance;
  uses org.splinecheck.spi.Family;
  uses org.splinecheck.spi.Kernel;
  uses org.splinecheck.spi.NamedCurve;
  uses org.splinecheck.spi.NullMethod;
  uses org.splinecheck.spi.NullModel;
  uses org.splinecheck.spi.Statistic;

  provides org.splinecheck.spi.ErrorCovariance with
      org.splinecheck.engine.nullfit.IndependentErrors;
  provides org.splinecheck.spi.NullModel with
      org.splinecheck.engine.nullfit.LinearNull;
}
