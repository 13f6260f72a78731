/** What one cell says by itself: a number, a date, a word or nothing. */
@NullMarked
package org.splinecheck.io.input.cells;

import org.jspecify.annotations.NullMarked;
