/** What the stages hand each other: rows of cells, warnings and limits. */
@NullMarked
package org.splinecheck.io.input.rows;

import org.jspecify.annotations.NullMarked;
