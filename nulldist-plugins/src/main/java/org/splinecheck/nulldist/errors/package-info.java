/** Models of the errors' covariance, each of which ends as a whitening. */
@NullMarked
package org.splinecheck.nulldist.errors;

import org.jspecify.annotations.NullMarked;
