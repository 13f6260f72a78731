/**
 * Random effects, in the manner of Bates, Mächler, Bolker and Walker's lme4. With the rows whitened
 * by their weights, the errors have covariance σ²(I + AΛΛ'A'): A is sparse, with a column for each
 * coefficient of each cluster, and Λ repeats one small triangle for each term.
 */
@NullMarked
package org.splinecheck.nulldist.errors.random;

import org.jspecify.annotations.NullMarked;
