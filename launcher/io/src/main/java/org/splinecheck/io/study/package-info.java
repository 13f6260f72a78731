/** The keys of a study file. */
@NullMarked
package org.splinecheck.io.study;

import org.jspecify.annotations.NullMarked;
