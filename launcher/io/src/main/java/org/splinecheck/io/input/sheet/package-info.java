/** From a sheet of an xlsx workbook to rows. */
@NullMarked
package org.splinecheck.io.input.sheet;

import org.jspecify.annotations.NullMarked;
