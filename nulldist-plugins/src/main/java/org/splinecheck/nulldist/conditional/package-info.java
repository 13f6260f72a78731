/**
 * Tail probabilities of suprema of ratios of quadratic forms, and of the least of their p-values,
 * from few draws.
 *
 * <p>Split a data set into a head, its first few z, and the rest. Under the null the head's share
 * of S = Σz² + R has a beta distribution, whatever the directions within the two. Those directions
 * are a line, along which a statistic passes its threshold once; so the probability on a line is a
 * beta tail. It is computed and not drawn, and is smooth enough in the line for scrambled Sobol
 * points to average it well. In the tail the lines come from exponential tilts, and are weighted.
 */
@NullMarked
package org.splinecheck.nulldist.conditional;

import org.jspecify.annotations.NullMarked;
