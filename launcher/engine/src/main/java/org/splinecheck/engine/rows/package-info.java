/** From a table to the rows in use, with the model tied to them. */
@NullMarked
package org.splinecheck.engine.rows;

import org.jspecify.annotations.NullMarked;
