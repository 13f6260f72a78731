/** Analyses as plain values, whether they come from arguments or from a pipeline. */
@NullMarked
package org.splinecheck.io.job;

import org.jspecify.annotations.NullMarked;
