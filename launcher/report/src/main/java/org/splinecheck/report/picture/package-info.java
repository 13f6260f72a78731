/** A report's figures as plain marks, for a client that cannot show SVG. It is no API. */
@NullMarked
package org.splinecheck.report.picture;

import org.jspecify.annotations.NullMarked;
