/** The fit of the null model, which every direction shares. */
@NullMarked
package org.splinecheck.engine.nullfit;

import org.jspecify.annotations.NullMarked;
