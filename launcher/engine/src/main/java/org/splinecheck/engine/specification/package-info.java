/** What the user asked for: the options of an analysis, read and checked. */
@NullMarked
package org.splinecheck.engine.specification;

import org.jspecify.annotations.NullMarked;
