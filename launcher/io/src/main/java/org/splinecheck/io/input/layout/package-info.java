/** Which rows are names, data, totals or notes. */
@NullMarked
package org.splinecheck.io.input.layout;

import org.jspecify.annotations.NullMarked;
