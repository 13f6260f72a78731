package org.splinecheck.kernel.pspline.curve;

/**
 * The linear least-squares problem at a point, reduced by J = QR to the size of θ.
 *
 * @param theta the point
 * @param order the parameter of each column of R
 * @param r the triangle R
 * @param along Q' times the residuals: what a step could still explain
 * @param rest the length of the remainder of the residuals
 * @param rounding the length that residuals would have from rounding alone
 * @param df the number of rows less the number of parameters
 */
record Tangent(
    double[] theta,
    int[] order,
    double[][] r,
    double[] along,
    double rest,
    double rounding,
    int df) {

  double rss() {
    return rest * rest + Projection.dot(along, along);
  }

  /** Returns whether the curve passes through the data. */
  boolean isExact() {
    return Math.sqrt(rss()) <= rounding;
  }

  /**
   * Returns Bates and Watts' relative offset: the distance to the tangent plane's minimum, over the
   * radius of the confidence region.
   */
  double offset() {
    return Projection.norm(along) / rest * Math.sqrt((double) df / along.length);
  }

  /** Returns whether the offset is this small, or as small as rounding lets it be. */
  boolean isStationary(double tolerance) {
    return offset() <= tolerance || Projection.norm(along) <= rounding / 8;
  }

  /** Returns whether a higher point is within a third of a standard error, and on the same bowl. */
  boolean isNear(Tangent other) {
    double squared = 0;
    for (int row = 0; row < order.length; row++) {
      double sum = 0;
      for (int k = row; k < order.length; k++) {
        sum += r[row][k] * (other.theta[order[k]] - theta[order[k]]);
      }
      squared += sum * sum;
    }
    return squared < 0.1 * rss() / df && Math.abs(other.rss() - rss() - squared) < 0.5 * squared;
  }

  /** Returns the length of a column of J. */
  double length(int column) {
    double[] entries = new double[column + 1];
    for (int k = 0; k <= column; k++) {
      entries[k] = r[k][column];
    }
    return Projection.norm(entries);
  }

  /** Returns the sine of the angle between a column of J and the span of those before it. */
  double independence(int column) {
    return r[column][column] == 0 ? 0 : r[column][column] / length(column);
  }

  /** Returns the number of columns that are at least this independent. */
  int rank(double tolerance) {
    int rank = 0;
    for (int column = 0; column < order.length; column++) {
      rank += independence(column) > tolerance ? 1 : 0;
    }
    return rank;
  }

  /** Returns the point that a share of the Gauss-Newton step leads to. */
  double[] stepped(double share) {
    double[] step = Projection.solve(r, along);
    double[] next = theta.clone();
    for (int column = 0; column < step.length; column++) {
      next[order[column]] += share * step[column];
    }
    return next;
  }
}
