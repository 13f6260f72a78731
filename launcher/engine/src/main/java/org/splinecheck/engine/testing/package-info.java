/** The tests in one direction: the errors are estimated, and each statistic gets its p-value. */
@NullMarked
package org.splinecheck.engine.testing;

import org.jspecify.annotations.NullMarked;
