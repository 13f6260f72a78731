/** The alternatives that a model is tested against, and which of them a design suggests. */
@NullMarked
package org.splinecheck.engine.direction;

import org.jspecify.annotations.NullMarked;
