package org.splinecheck.engine.reduction;

/** Orthonormal coordinates for a space that holds PZ, so that its singular values can be taken. */
interface Frame {
  /** Returns PZ in these coordinates, an array for each column; it is asked for once. */
  double[][] takeProjectedBasis();

  /** Returns the Frobenius norm of Z, against which PZ may be mere rounding. */
  double basisNorm();

  /** Returns Q'Z, an array for each fixed direction. */
  double[][] fixedCrossProducts();

  /** Returns some F with F'F = Z'Z, an array for each column. */
  double[][] unprojectedBasis();

  /** Returns the coordinates of a vector that is orthogonal to the fixed columns. */
  double[] coordinates(double[] vector);

  /** Returns the vector with these coordinates. */
  double[] vector(double[] coordinates);
}
