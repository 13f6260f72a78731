package org.splinecheck.api;

/**
 * What is assumed of the errors, apart from any known weights. In lower case, each constant names a
 * built-in {@link org.splinecheck.spi.ErrorCovariance}; any other says which of them it resembles.
 */
public enum ErrorModel {
  /** Independent, with one variance. */
  IID,
  /** A first-order autoregression in the order of time. */
  AR1,
  /** Independent, with a variance that is modelled from the data. */
  UNEQUAL
}
