/** From the cells of a column to numbers, dates or labels, on the evidence of them all. */
@NullMarked
package org.splinecheck.io.input.columns;

import org.jspecify.annotations.NullMarked;
