/** The families: distributions of the response, with their links. */
@NullMarked
package org.splinecheck.nulldist.family;

import org.jspecify.annotations.NullMarked;
