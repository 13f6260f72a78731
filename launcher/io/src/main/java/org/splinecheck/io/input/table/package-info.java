/** From rows to the tables of a file. */
@NullMarked
package org.splinecheck.io.input.table;

import org.jspecify.annotations.NullMarked;
