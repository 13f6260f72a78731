/** Results as text for a terminal. */
@NullMarked
package org.splinecheck.report.text;

import org.jspecify.annotations.NullMarked;
