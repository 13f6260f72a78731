package org.splinecheck.engine;

import org.splinecheck.api.PValue;

/**
 * A rejection, tried again without one of its assumptions.
 *
 * @param name such as {@code level-means}, {@code unequal-variance}, {@code without-outlier} or
 *     {@code ar1}
 * @param p the p-value there, adjusted as in the scan, and only precise enough to fall on the right
 *     side of the level
 */
public record CrossCheck(String name, PValue p) {}
