/** Results as JSON and CSV. */
@NullMarked
package org.splinecheck.io.output;

import org.jspecify.annotations.NullMarked;
