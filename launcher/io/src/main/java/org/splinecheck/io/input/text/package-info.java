/** From delimited text to rows. */
@NullMarked
package org.splinecheck.io.input.text;

import org.jspecify.annotations.NullMarked;
