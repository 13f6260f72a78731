package org.splinecheck.engine.study;

import java.io.Serializable;
import java.util.List;

/** Covariates of a design that come together, row by row. */
public sealed interface CovariateBlock extends Serializable permits Given, Spaced {
  /** Returns the covariates' names. */
  List<String> names();

  /** Returns the number of rows. */
  int n();
}
