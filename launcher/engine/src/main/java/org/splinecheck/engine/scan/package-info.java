/** The first test, taken in every direction under one level. */
@NullMarked
package org.splinecheck.engine.scan;

import org.jspecify.annotations.NullMarked;
